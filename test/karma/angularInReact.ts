import { startAngular } from './angularApp';
import { Component } from '@angular/core';
import { fromAngular, provideReact, ReactComponent } from 'ngreact-islands/angular';

const Root = Component({
  imports: [ReactComponent],
  template: '<react-component [component]="View" [props]="props" />',
})(
  class {
    View = ({ children }) => children ?? null;
    props = {};
  },
);

let count = 0;

/** A React component made of an Angular component with this template. */
export const define = (template, more, type = class {}) =>
  fromAngular(Component({ selector: `app-box${count++}`, template, ...more })(type));

/** Starts an Angular app whose `show` renders React elements in its one island. */
export async function start(strictMode = false) {
  const app = await startAngular(Root, [provideReact({ strictMode })]);
  return { ...app, show: (children) => app.set({ props: { children } }) };
}
