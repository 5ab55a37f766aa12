import '../../test/karma/angularApp';
import {
  Component,
  destroyPlatform,
  InjectionToken,
  NgModule,
  NgZone,
  provideZoneChangeDetection,
} from '@angular/core';
import { BrowserModule, platformBrowser } from '@angular/platform-browser';
import { downgradeComponent, downgradeModule, setAngularJSGlobal, UpgradeModule } from '@angular/upgrade/static';
import angular from 'angular';
import React from 'react';
import { AngularTemplate, useService } from 'ngreact-islands';
import { provideReact, ReactComponent, useInject } from 'ngreact-islands/angular';
import { nextTask, until } from '../../test/karma/console';
import { startAfterIslands } from '../../test/karma/crowd';
import { newTag } from '../../test/karma/elementSpecs';
import { run } from '../../test/karma/run';

const UNIT = new InjectionToken('unit');
const Store = React.createContext();
const LEGACY = '<react-component name="View" props="props" watch-depth="value"></react-component>';
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

let stops = [];

/** Starts a hybrid app. `<ng-side>` shows `View` in an Angular template. */
async function startHybrid(kind, html, View, { wrapper, props } = {}) {
  const element = Object.assign(document.body.appendChild(document.createElement('div')), { innerHTML: html });
  class Side {
    View = View;
  }
  Component({ selector: newTag(), imports: [ReactComponent], template: '<react-component [component]="View" />' })(
    Side,
  );
  class App {
    ngDoBootstrap() {}
  }
  NgModule({
    imports: [BrowserModule, kind === 'UpgradeModule' ? UpgradeModule : []],
    providers: [provideZoneChangeDetection(), provideReact({ wrapper }), { provide: UNIT, useValue: 'kg' }],
  })(App);

  let moduleRef;
  const startAngular = async (extra) => (moduleRef = await platformBrowser(extra).bootstrapModule(App));
  setAngularJSGlobal(angular);
  const lazy = kind === 'downgradeModule' ? [downgradeModule(startAngular)] : [];
  const { name } = angular
    .module(newTag(), ['react', ...lazy])
    .value({ View, greeting: 'hello' })
    .directive('ngSide', downgradeComponent({ component: Side }))
    .config(['reactConfigProvider', (react) => react.configure({ wrapper })])
    .run(['$rootScope', (root) => (root.props = props)]);
  if (lazy.length) angular.bootstrap(element, [name]);
  else (await startAngular()).injector.get(UpgradeModule).bootstrap(element, [name]);

  const root = angular.element(element).injector().get('$rootScope');
  stops.push(() => {
    root.$destroy();
    moduleRef?.destroy();
    angular.element(element).remove();
  });
  // UpgradeModule joins the two change detections after a timer.
  await pause();
  const apply = (expression) =>
    lazy.length ? root.$apply(expression) : moduleRef.injector.get(NgZone).run(() => root.$apply(expression));
  return { element, root, apply, destroyAngular: () => (moduleRef.destroy(), (moduleRef = undefined)) };
}

function createWrapper() {
  function Wrapper({ children }) {
    React.useLayoutEffect(() => (Wrapper.mounted++, () => void Wrapper.mounted--), []);
    return <Store.Provider value={React.useState(0)}>{children}</Store.Provider>;
  }
  Wrapper.mounted = 0;
  return Wrapper;
}

function Count() {
  const [count, setCount] = React.useContext(Store);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

// @angular/upgrade needs zone.js.
if (run.ZONE)
  describe('a hybrid app', () => {
    beforeEach(destroyPlatform);
    afterEach(() => {
      stops.forEach((stop) => stop());
      stops = [];
      destroyPlatform();
    });

    for (const kind of ['UpgradeModule', 'downgradeModule']) {
      describe(`under ${kind}`, () => {
        it('lets one component use useService and useInject, on either side', async () => {
          const Both = () => `${useService('greeting')} ${useInject(UNIT)};`;
          const { element } = await startHybrid(kind, `${LEGACY}<ng-side></ng-side>`, Both);
          await until(() => element.textContent === 'hello kg;hello kg;');
          expect(element.querySelectorAll('react-component').length).toBe(2);
        });

        for (const [first, html] of [
          ['AngularJS', `${LEGACY}<ng-side ng-if="later"></ng-side>`],
          ['Angular', `<ng-side></ng-side><p ng-if="later">${LEGACY}</p>`],
        ]) {
          it(`mounts one wrapper for both sides, where ${first} comes first, until both have gone`, async () => {
            const wrapper = createWrapper();
            const { element, root, apply, destroyAngular } = await startHybrid(kind, html, Count, { wrapper });
            await until(() => element.textContent === '0');
            element.querySelector('button').click();
            apply('later = true');
            await until(() => element.textContent === '11');
            element.querySelectorAll('button')[1].click();
            await until(() => element.textContent === '22');
            destroyAngular();
            expect(wrapper.mounted).toBe(1);
            root.$destroy();
            await nextTask();
            expect(wrapper.mounted).toBe(0);
          });
        }
      });
    }

    it('shares no wrapper with another app', async () => {
      const wrapper = createWrapper();
      await startHybrid('UpgradeModule', '<ng-side></ng-side>', Count, { wrapper });
      await startHybrid('UpgradeModule', LEGACY, Count, { wrapper });
      expect(wrapper.mounted).toBe(2);
    });

    it('has useInject wait for Angular, and does not start it', async () => {
      const html = `${LEGACY}|<ng-side ng-if="later"></ng-side>`;
      const { element, apply } = await startHybrid('downgradeModule', html, () => useInject(UNIT));
      expect(element.textContent).toBe('|');
      apply('later = true');
      await until(() => element.textContent === 'kg|kg');
    });

    it("starts no digest for React's timers and listeners, and comes to rest with an island that is always compared", async () => {
      function View() {
        const [count, setCount] = React.useState(0);
        React.useEffect(() => void (count < 10 && setTimeout(() => setCount(count + 1), 10)), [count]);
        return <b>{count}</b>;
      }
      const { element, root } = await startHybrid('UpgradeModule', LEGACY, View, { props: { rows: [new Date()] } });
      const watcher = jasmine.createSpy('watcher');
      root.$watch(watcher);
      await until(() => element.textContent === '10');
      element.querySelector('b').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
      await pause();
      expect(watcher).not.toHaveBeenCalled();
    });

    it("runs callbacks, templates and the digests that React code causes in Angular's zone", async () => {
      const inZone = {};
      const note = (name) => void (inZone[name] = NgZone.isInAngularZone());
      function View({ onPick }) {
        const [$q, [open, setOpen]] = [useService('$q'), React.useState(false)];
        const handleClick = () => {
          note('handler');
          onPick('callback');
          $q.resolve('promise').then(note);
          setOpen(true);
        };
        React.useLayoutEffect(() => onPick('effect'), []);
        const template = <AngularTemplate template={`<i ng-init="note('template')"></i>`} locals={{ note }} />;
        return <button onClick={handleClick}>{open && template}</button>;
      }
      const { element } = await startHybrid('UpgradeModule', LEGACY, View, { props: { onPick: note } });
      element.querySelector('button').click();
      await until(() => Object.keys(inZone).length === 5);
      expect(inZone).toEqual({ effect: true, handler: false, callback: true, promise: true, template: true });
    });

    // Earlier Reacts' listeners are never deferred.
    if (run.react >= 18)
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
