// One app for the server and the browser. A request names its template and its providers.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideReact, ReactComponent } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import * as components from './components';

class Panel {
  Card = components.Card;
}
Component({
  selector: 'x-panel',
  imports: [ReactComponent],
  template: '<react-component [component]="Card"><ng-content /></react-component>',
})(Panel);

export function createApp({ template, hydrate = true, user = 'Ann', wrapper = 'Wrapper', text }) {
  class Root {
    text = text;
    count = signal(0);
    name = new FormControl('Shed');
    onServer = signal(typeof window === 'undefined');

    constructor() {
      Object.assign(this, components);
      globalThis.root = this;
    }
  }
  const imports = [ReactComponent, ReactValueAccessor, ReactiveFormsModule, Panel];
  Component({ selector: 'x-root', imports, template })(Root);
  const providers = [
    { provide: components.USER, useValue: user },
    provideReact({ wrapper: components[wrapper] }),
    hydrate ? provideClientHydration(withIncrementalHydration()) : [],
  ];
  return { Root, providers };
}
