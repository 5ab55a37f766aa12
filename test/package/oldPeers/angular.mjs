import 'zone.js';
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { createElement } from 'react';
import { createReactElement, ReactComponent, useSignal } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import { messageOf } from './messageOf.mjs';

const count = signal(1);
const Count = () => createElement('b', null, `Count ${useSignal(count)}`);

const App = Component({
  selector: 'app-root',
  standalone: true,
  imports: [FormsModule, ReactComponent, ReactValueAccessor],
  template: '<react-component [component]="Step" [ngModel]="count()" (ngModelChange)="count.set($event)" />',
})(
  class {
    count = count;
    Step = ({ value, onChange }) => createElement('button', { onClick: () => onChange(value + 1) }, `From ${value}`);
  },
);

async function start() {
  document.body.innerHTML = '<app-root></app-root><x-count></x-count>';
  const { injector } = await bootstrapApplication(App);
  customElements.define('x-count', createReactElement(Count, { injector }));
}

window.messages = Promise.all([messageOf(start)]);
