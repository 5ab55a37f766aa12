import '@angular/compiler';
import { Component, createComponent, provideExperimentalZonelessChangeDetection, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createReactElement, ReactComponent, useSignal } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import { messageOf } from './messageOf.mjs';

const Form = Component({
  standalone: true,
  imports: [FormsModule, ReactComponent, ReactValueAccessor],
  template: '<react-component [component]="null" ngModel />',
})(class {});
const Count = () => useSignal(signal(1));

window.messages = createApplication({ providers: [provideExperimentalZonelessChangeDetection()] }).then(
  ({ injector }) =>
    Promise.all([
      messageOf(() => createComponent(Form, { environmentInjector: injector })),
      messageOf(() => createReactElement(Count, { injector })),
      messageOf(() => renderToString(createElement(Count))),
    ]),
);
