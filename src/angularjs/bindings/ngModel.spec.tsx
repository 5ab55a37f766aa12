import React from 'react';
import { useNgModel } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { recorder, type } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';

describe('ng-model on an island', () => {
  function start(
    attributes = '',
    {
      draw = ({ value = '', onChange, onBlur }) => <input value={value} onChange={onChange} onBlur={onBlur} />,
      args = [['other']],
      scope,
      setup,
    } = {},
  ) {
    const Field = recorder(draw);
    const app = startApp(
      `<form name="form"><my-field name="field" ng-model="m.value" ${attributes}></my-field></form>`,
      {
        scope: { m: { value: 'start' }, ...scope },
        directives: { myField: [Field, ...args] },
        setup,
      },
    );
    return { app, Field, input: app.find('input'), model: app.scope.form.field, value: () => app.scope.m.value };
  }
  const blur = (input) => (input.focus(), input.blur());

  it('feeds disabled from ng-disabled', () => {
    const { app, Field } = start('ng-disabled="m.locked"');
    app.set(({ m }) => (m.locked = 'yes'));
    app.set(({ m }) => (m.locked = 0));
    expect(Field.renders.map(({ disabled }) => disabled)).toEqual([false, true, false]);
  });

  it('feeds value in one render, and follows the model', () => {
    const { app, Field, input, model } = start();
    expect([input.value, Field.renders.length]).toEqual(['start', 1]);
    app.set(({ m }) => (m.value = 'next'));
    expect([input.value, model.$dirty]).toEqual(['next', false]);
    expect(Field.renders[1].onChange).toBe(Field.renders[0].onChange);
  });

  it('takes a change event or a value, runs ng-change, and makes the form dirty', () => {
    const changed = jasmine.createSpy();
    const { app, Field, input, value } = start('ng-change="changed(m.value)"', { scope: { changed } });
    type(input, 'typed');
    Field.props.onChange({ target: 'a value with a target' });
    expect(changed.calls.allArgs()).toEqual([['typed'], [{ target: 'a value with a target' }]]);
    expect([value().target, app.scope.form.$dirty]).toEqual(['a value with a target', true]);
  });

  it('reads a checkbox and a multiple select', () => {
    const { app, value } = start('', {
      draw: ({ onChange }) => (
        <>
          <input type="checkbox" onChange={onChange} />
          <select multiple defaultValue={['a', 'c']} onChange={onChange}>
            {[...'abc'].map((name) => (
              <option key={name} value={name} />
            ))}
          </select>
        </>
      ),
    });
    app.find('input').click();
    expect(value()).toBe(true);
    app.find('select').dispatchEvent(new Event('change', { bubbles: true }));
    expect(value()).toEqual(['a', 'c']);
  });

  it('runs parsers and formatters', () => {
    const { app, input, model, value } = start();
    model.$parsers.push((text) => text.toUpperCase());
    model.$formatters.push((text) => `<${text}>`);
    type(input, 'low');
    expect([value(), input.value]).toEqual(['LOW', 'low']);
    app.set(({ m }) => (m.value = 'set'));
    expect(input.value).toBe('<set>');
  });

  it('keeps an invalid draft on screen', () => {
    const { app, input, value } = start('ng-minlength="3" required');
    type(input, 'ab');
    app.set({});
    expect([input.value, value(), app.scope.form.$valid]).toEqual(['ab', undefined, false]);
    type(input, 'abc');
    expect([value(), app.scope.form.$valid]).toEqual(['abc', true]);
  });

  it('is touched at blur, which runs ng-blur once', () => {
    const { app, input, model } = start('ng-blur="m.blurs = m.blurs + 1"');
    blur(input);
    expect([model.$touched, app.scope.m.blurs, app.find('my-field').matches('.ng-touched')]).toEqual([true, 1, true]);
  });

  it("commits at blur under updateOn: 'blur', and can roll back", () => {
    const { app, input, model, value } = start(`ng-model-options="{ updateOn: 'blur' }"`);
    type(input, 'dropped');
    app.set(() => model.$rollbackViewValue());
    expect(input.value).toBe('start');
    type(input, 'draft');
    expect([input.value, value()]).toEqual(['draft', 'start']);
    blur(input);
    expect(value()).toBe('draft');
  });

  it('debounces', async () => {
    const { input, value } = start('ng-model-options="{ debounce: 1 }"');
    type(input, 'draft');
    expect([input.value, value()]).toEqual(['draft', 'start']);
    await until(() => value() === 'draft');
  });

  it('uses the names from the directive, and from the element over those', () => {
    const { Field, value } = start(`model-props="{ onChange: 'onToggle' }"`, {
      draw: () => null,
      args: [null, { modelProps: { value: 'checked', onChange: 'onPick' } }],
    });
    Field.props.onToggle(false);
    expect([value(), Field.props.checked, Field.props.onPick, Field.props.modelProps]).toEqual([
      false,
      false,
      undefined,
      undefined,
    ]);
  });

  it('takes the name for disabled, what an empty model arrives as, and a reader', () => {
    const { Field, value } = start(`ng-disabled="true" model-props="{ disabled: 'isDisabled', empty: null }"`, {
      draw: () => null,
      args: [null, { modelProps: { read: (_event, picked) => picked } }],
    });
    Field.props.onChange(new Event('click'), 0);
    expect([value(), Field.props.value, Field.props.isDisabled, Field.props.disabled]).toEqual([0, 0, true, undefined]);
    Field.props.onChange(new Event('click'), undefined);
    expect([value(), Field.props.value]).toEqual([undefined, null]);
  });

  it('reports an event from no control, and keeps the model', async () => {
    const { app, value } = start('', { draw: ({ onChange }) => <li onClick={onChange} /> });
    app.find('li').click();
    await nextTask();
    expect([value(), app.takeErrors()]).toEqual(['start', [jasmine.stringMatching('"click" event that holds no')]]);
  });

  it("still calls the element's own on-change", () => {
    const own = jasmine.createSpy();
    const { Field, value } = start('on-change="own"', { args: [['value', 'onChange']], scope: { own } });
    Field.props.onChange('new', 2);
    expect([value(), Field.props.value, own.calls.allArgs()]).toEqual(['new', 'new', [['new', 2]]]);
  });

  it('works on <react-component>, where `component` frees `name` for the form', () => {
    const Field = recorder();
    const app = startApp('<form name="form"><react-component component="Field" name="size" ng-model="size">', {
      scope: { Field },
    });
    Field.props.onChange(3);
    expect(app.scope.form.size.$modelValue).toBe(3);
  });

  it('lets the component read and set validity', () => {
    let state;
    const { app, Field } = start('required', {
      draw: ({ value }) => {
        state = useNgModel();
        React.useLayoutEffect(() => state.setValidity('taken', value !== 'start'), [value]);
        return null;
      },
    });
    expect([app.scope.form.$valid, state.valid, state.errors, state.dirty]).toEqual([
      false,
      false,
      { taken: true },
      false,
    ]);
    Field.props.onChange('');
    Field.props.onBlur();
    expect([state.errors, state.dirty, state.touched]).toEqual([{ required: true }, true, true]);
    Field.props.onChange('free');
    expect([app.scope.form.$valid, state.valid, app.scope.m.value]).toEqual([true, true, 'free']);
  });

  it(
    'is asked for by useNgModel where it is missing',
    throwing(() => {
      const app = startApp('<my-field>', { directives: { myField: [() => useNgModel()] } });
      expect(app.takeErrors()).toEqual([jasmine.stringMatching("Put ng-model on the island's element")]);
    }, /no form control/),
  );
});
