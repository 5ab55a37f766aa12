import { startAngular } from './angularApp';
import { ChangeDetectionStrategy, Component, InjectionToken } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import { ReactComponent } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import { type } from './components';

export const UNIT = new InjectionToken('unit');

let lastId = 0;

/** Shows the template in an OnPush component that has the given fields, and provides `UNIT`. */
export function startTemplate(template, fields, providers, metadata) {
  class Root {
    constructor() {
      Object.assign(this, fields);
    }
  }
  Component({
    selector: `spec-root-${++lastId}`,
    template,
    imports: [ReactComponent, ReactValueAccessor, FormsModule, ReactiveFormsModule, FormField],
    providers: [{ provide: UNIT, useValue: 'kg' }],
    changeDetection: ChangeDetectionStrategy.OnPush,
    ...metadata,
  })(Root);
  return startAngular(Root, providers);
}

/** Types a "b" into the middle of "ac". */
export function expectCaretKept(input) {
  input.addEventListener('input', () => input.setSelectionRange(2, 2), true);
  type(input, 'abc');
  return Promise.resolve().then(() => expect([input.value, input.selectionStart]).toEqual(['abc', 2]));
}
