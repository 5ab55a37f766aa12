import '@angular/compiler';
import { Component, createComponent, ViewEncapsulation } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import angular from 'angular';
import 'ngreact-islands';
import { createReactElement, provideReact, ReactComponent } from 'ngreact-islands/angular';
import { defineElement } from 'ngreact-islands/element';
import './look';
import { Order } from './Order';

window.log = [];

const instant = { defaultProps: { transitionDuration: 0 } };
const theme = createTheme({
  palette: { primary: { main: 'rgb(0, 100, 0)' } },
  components: { MuiDialog: instant, MuiMenu: instant, MuiButtonBase: { defaultProps: { disableRipple: true } } },
});
const options = {
  wrapper: ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider>,
  strictMode: process.env.NODE_ENV === 'development',
};

/** A script cannot ask an element for its closed root. */
const shadowRoots = new WeakMap();
const { attachShadow } = Element.prototype;
Element.prototype.attachShadow = function (init) {
  shadowRoots.set(this, attachShadow.call(this, init));
  return shadowRoots.get(this);
};

const angularApp = createApplication({ providers: [provideReact(options)] });

let lastTag = 0;
/** Ends the last host, where leaving the page does not. */
let destroy;

function plainElement(shadow) {
  const tag = `x-order-${++lastTag}`;
  defineElement(tag, Order, { ...options, shadow });
  return document.createElement(tag);
}

async function angularElement(shadow) {
  const { injector } = await angularApp;
  const tag = `x-order-${++lastTag}`;
  customElements.define(tag, createReactElement(Order, { injector, shadow }));
  return document.createElement(tag);
}

async function angularComponent() {
  const Shell = Component({
    selector: 'x-shell',
    imports: [ReactComponent],
    encapsulation: ViewEncapsulation.ShadowDom,
    template: '<react-component [component]="Order" />',
  })(
    class {
      Order = Order;
    },
  );
  const app = await angularApp;
  const shell = createComponent(Shell, { environmentInjector: app.injector });
  app.attachView(shell.hostView);
  destroy = () => shell.destroy();
  return shell.location.nativeElement;
}

/** It renders while it is detached, and only then gets into the shadow root. */
function angularJSIsland() {
  const app = document.createElement('div');
  app.innerHTML = '<react-component name="Order"></react-component>';
  angular
    .module('app', ['react'])
    .value('Order', Order)
    .config(['reactConfigProvider', (provider) => provider.configure(options)]);
  const injector = angular.bootstrap(app, ['app']);
  destroy = () => injector.get('$rootScope').$destroy();
  const host = document.createElement('div');
  host.attachShadow({ mode: 'open' }).append(app);
  return host;
}

const hosts = {
  'an open element': () => plainElement(true),
  'a closed element': () => plainElement('closed'),
  'an element with no shadow root': () => plainElement(false),
  "Angular's open element": () => angularElement(true),
  "Angular's closed element": () => angularElement('closed'),
  'an Angular component with ShadowDom': angularComponent,
  'an AngularJS island in a shadow root': angularJSIsland,
};

/** Makes this the element that `root` belongs to. */
window.lookAt = (host) => Object.assign(window, { host, root: shadowRoots.get(host) ?? document });

window.mount = async (kind) => {
  destroy?.();
  destroy = undefined;
  // Places that would clip a popup, or shift one that counts from the page's corner.
  const style = 'position: relative; overflow: hidden; float: left; width: 300px; height: 240px; margin: 40px';
  document.body.innerHTML = `<main style="${style}"></main><aside style="${style}"></aside>`;
  window.lookAt(await hosts[kind]());
  document.querySelector('main').append(window.host);
};
