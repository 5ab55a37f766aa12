import './angularApp';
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
import 'ngreact-islands';
import { provideReact, ReactComponent } from 'ngreact-islands/angular';
import { newTag } from './elementSpecs';

export const UNIT = new InjectionToken('unit');
export const LEGACY = '<react-component name="View" props="props" watch-depth="value"></react-component>';
export const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

let stops = [];

/** Starts a hybrid app. `<ng-side>` shows `View` in an Angular template. */
export async function startHybrid(kind, html, View, { wrapper, props, outsideZone } = {}) {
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
    .config(['reactConfigProvider', (react) => react.configure({ wrapper, outsideZone })])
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

/** Call this in a `describe` whose specs start hybrid apps. */
export function cleanUpHybrids() {
  beforeEach(destroyPlatform);
  afterEach(() => {
    stops.forEach((stop) => stop());
    stops = [];
    destroyPlatform();
  });
}
