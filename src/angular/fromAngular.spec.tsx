import { startAngular } from '../../test/karma/angularApp';
import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  importProvidersFrom,
  inject,
  InjectionToken,
  Input,
  Output,
} from '@angular/core';
import { setAngularJSGlobal, UpgradeModule } from '@angular/upgrade/static';
import angular from 'angular';
import React from 'react';
import { useService } from 'ngreact-islands';
import { fromAngular, provideReact, ReactComponent, useInject } from 'ngreact-islands/angular';
import { startAfterIslands } from '../../test/karma/crowd';
import { until } from '../../test/karma/console';
import { run } from '../../test/karma/run';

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

  it('refuses what is no component', () => expect(() => fromAngular(class {})).toThrowError(/no Angular component/));
});

// UpgradeModule needs zone.js.
if (run.ZONE)
  describe('under @angular/upgrade', () => {
    const Both = () => `${useService('greeting')} ${useInject(UNIT)};`;

    it('one component uses useService and useInject, in either host', async () => {
      const app = await startAngular(Root, [importProvidersFrom(UpgradeModule), { provide: UNIT, useValue: 'root' }]);
      const legacy = document.body.appendChild(document.createElement('div'));
      legacy.innerHTML = '<react-component name="Both"></react-component>';
      angular.module('hybrid', ['react']).value('greeting', 'hello').value('Both', Both);
      setAngularJSGlobal(angular);
      app.injector.get(UpgradeModule).bootstrap(legacy, ['hybrid']);
      app.set({ View: Both });
      expect([legacy.textContent, app.text()]).toEqual(['hello root;', 'hello kg;']);
      app.stop();
      angular.element(legacy).injector().get('$rootScope').$destroy();
      angular.element(legacy).remove();
    });

    it("an island's waiting listeners are unknown to zone.js, and leave the document with it", () => {
      const app = startAfterIslands(32, '<hello></hello>', { directives: { hello: [() => 'hello'] } });
      const isHeard = () => {
        const event = new MouseEvent('mousemove');
        const reads = spyOn(event, 'composedPath').and.callThrough();
        document.dispatchEvent(event);
        return reads.calls.any();
      };
      expect([isHeard(), document.eventListeners('mousemove'), app.find('hello').eventListeners('click')]).toEqual([
        true,
        [],
        [],
      ]);
      app.stop();
      expect(isHeard()).toBe(false);
    });
  });
