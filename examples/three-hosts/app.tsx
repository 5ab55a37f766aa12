// A CLI build compiles ahead of time, and needs no compiler in the page.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { ReactComponent } from 'ngreact-islands/angular';
import { defineElement } from 'ngreact-islands/element';
import { Counter } from './Counter';

// AngularJS
angular
  .module('app', [ngReact.name])
  .directive('stockCounter', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(Counter, ['count', ['onStep', { binding: '&' }]]),
  ]);
angular.bootstrap(document.getElementById('legacy')!, ['app'], {
  strictDi: true,
});

// Angular
@Component({
  selector: 'app-root',
  imports: [ReactComponent],
  template: `
    <react-component
      [component]="Counter"
      [props]="{ count: nuts(), onStep: step }"
    />
    <small>The signal has {{ nuts() }}.</small>
  `,
})
class App {
  Counter = Counter;
  nuts = signal(2);
  step = (count: number) => this.nuts.set(count);
}
bootstrapApplication(App);

// No framework
defineElement('plain-counter', Counter, {
  props: { count: 'number' },
  events: ['onStep'],
});
document.addEventListener('step', (event) => {
  const { detail } = event as CustomEvent<number>;
  Object.assign(event.target!, { count: detail });
  document.querySelector('output')!.value = String(detail);
});
