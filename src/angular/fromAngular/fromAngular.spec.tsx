import { startAngular } from '../../../test/karma/angularApp';
import { ChangeDetectionStrategy, Component, EventEmitter, inject, InjectionToken, Input, Output } from '@angular/core';
import React from 'react';
import { AngularProvider, fromAngular, provideReact, ReactComponent } from 'ngreact-islands/angular';
import { until } from '../../../test/karma/console';
import { renderInto } from '../../../test/karma/reactRoot';

const UNIT = new InjectionToken('unit');
const Theme = React.createContext('none');
let alive = 0;

@Component({
  selector: 'app-stepper',
  imports: [ReactComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template:
    '<button (click)="stepped.emit(count + 1)">{{ count }}{{ unit }}{{ note }}</button><ng-content /><react-component [component]="Themed" />',
})
class StepperComponent {
  @Input() count = 0;
  @Input('label') note = '.';
  @Output() stepped = new EventEmitter();
  unit = inject(UNIT);
  Themed = () => React.useContext(Theme);
  constructor() {
    alive++;
  }
  ngOnDestroy() {
    alive--;
  }
}

const Stepper = fromAngular(StepperComponent);

@Component({
  imports: [ReactComponent],
  providers: [{ provide: UNIT, useValue: 'kg' }],
  template: '<react-component [component]="View" />',
})
class Root {
  View = null;
}

describe('fromAngular', () => {
  for (const strictMode of [false, true]) {
    it(`binds inputs and outputs, projects children, lets context through and is destroyed${strictMode ? ' under StrictMode' : ''}`, async () => {
      function View() {
        const [count, setCount] = React.useState(1);
        return (
          <Theme.Provider value="dark">
            <Stepper count={count} label={count > 1 ? '!' : undefined} onStepped={setCount}>
              <i>[{count}]</i>
            </Stepper>
          </Theme.Provider>
        );
      }
      const app = await startAngular(Root, [provideReact({ strictMode })]);
      app.set({ View });
      await until(() => app.text() === '1kg.[1]dark');
      app.find('button').click();
      await until(() => app.text() === '2kg![2]dark');
      expect(alive).toBe(1);
      app.set({ View: null });
      await app.settled();
      expect([alive, app.text(), app.appRef.viewCount]).toEqual([0, '', 1]);
    });
  }

  for (const strictMode of [false, true]) {
    it(`gives a ref the instance, for as long as it lives${strictMode ? ' under StrictMode' : ''}`, async () => {
      const ref = React.createRef();
      const app = await startAngular(Root, [provideReact({ strictMode })]);
      app.set({ View: () => <Stepper ref={ref} count={4} /> });
      expect([ref.current instanceof StepperComponent, ref.current.count]).toEqual([true, 4]);
      app.set({ View: null });
      expect(ref.current).toBe(null);
    });
  }

  it("works in a root of the user's own, under an AngularProvider", async () => {
    function Shell() {
      const [count, setCount] = React.useState(1);
      return (
        <Theme.Provider value="own">
          <Stepper count={count} onStepped={setCount} />
        </Theme.Provider>
      );
    }
    const app = await startAngular(undefined, [{ provide: UNIT, useValue: 'm' }]);
    const shell = renderInto(
      app.element,
      <AngularProvider injector={app.injector}>
        <Shell />
      </AngularProvider>,
    );
    await until(() => app.text() === '1m.own');
    app.find('button').click();
    await until(() => app.text() === '2m.own');
    shell.render(null);
    await app.settled();
    expect([alive, app.appRef.viewCount]).toEqual([0, 0]);
  });

  it('refuses what is no component', () => expect(() => fromAngular(class {})).toThrowError(/no Angular component/));
});
