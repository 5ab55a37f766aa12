import { expectCaretKept, startTemplate as start } from '../../../test/karma/angularTemplate';
import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { disabled, form } from '@angular/forms/signals';
import React from 'react';
import { recorder } from '../../../test/karma/components';
import { until } from '../../../test/karma/console';

describe('<react-component> as a form control', () => {
  const field = () =>
    recorder(({ value = '', onChange, onBlur, disabled }) => <input {...{ value, onChange, onBlur, disabled }} />);

  it('works in a reactive form', async () => {
    const control = new FormControl('ac', Validators.minLength(4));
    const app = await start('<react-component [component]="View" [formControl]="control" />', {
      View: field(),
      control,
    });
    const input = app.find('input');
    await expectCaretKept(input);
    input.focus();
    input.blur();
    expect([control.value, control.valid, control.dirty, control.touched]).toEqual(['abc', false, true, true]);
    app.set(() => (control.reset(), control.disable()));
    expect([input.value, input.disabled]).toEqual(['', true]);
  });

  it('works with ngModel, under other prop names', async () => {
    const View = recorder();
    const app = await start(
      `{{ on }}<react-component [component]="View" [(ngModel)]="on" [modelProps]="{ value: 'checked', onChange: 'onToggle' }" />`,
      { View, on: true },
    );
    await until(() => View.props.checked);
    View.props.onToggle(false);
    await app.settled();
    expect([app.text(), View.props.checked]).toEqual(['false', false]);
  });

  it('works with the [formField] of Signal Forms', async () => {
    const model = signal({ name: 'ac', locked: false });
    const app = await start('@if (part) { <react-component [component]="View" [formField]="part.name" /> }', {
      View: field(),
    });
    const rules = (path) => disabled(path.name, () => model().locked);
    app.set({ part: form(model, rules, { injector: app.injector }) });
    const input = app.find('input');
    await expectCaretKept(input);
    app.root.part.name().focusBoundControl();
    input.blur();
    expect([model().name, app.root.part.name().touched()]).toEqual(['abc', true]);
    model.set({ name: 'Io', locked: true });
    await app.settled();
    expect([input.value, input.disabled]).toEqual(['Io', true]);
  });

  it('takes the name for disabled, what an empty model arrives as, and a reader', async () => {
    const [View, control] = [recorder(), new FormControl('Io')];
    const app = await start('<react-component [component]="View" [formControl]="control" [modelProps]="names" />', {
      View,
      control,
      names: { disabled: 'isDisabled', empty: [], read: (_event, { value }) => value },
    });
    View.props.onChange(new Event('click'), { value: 0 });
    await app.settled();
    expect([control.value, View.props.value]).toEqual([0, 0]);
    app.set(() => (control.reset(), control.disable()));
    expect([View.props.value, View.props.isDisabled, 'disabled' in View.props]).toEqual([[], true, false]);
  });

  it('reports an event from no control, keeps its value, and still calls the onChange in [props]', async () => {
    const [control, onChange] = [new FormControl('Io'), jasmine.createSpy('onChange')];
    const app = await start('<react-component [component]="View" [formControl]="control" [props]="{ onChange }" />', {
      View: ({ onChange }) => <li onClick={onChange} />,
      control,
      onChange,
    });
    app.find('li').click();
    await app.settled();
    expect([control.value, control.dirty, onChange.calls.count()]).toEqual(['Io', false, 1]);
    expect(app.takeErrors()).toEqual([jasmine.stringMatching('"click" event that holds no .* read:')]);
  });
});
