import React from 'react';
import { Hello, recorder, type } from '../components';
import { nextTask } from '../console';
import { newTag } from './newTag';

export function describeForms({ define, show, takeErrors }) {
  describe('as a form control', () => {
    async function showForm(attributes, options) {
      const Field = recorder(({ value = '', onChange, disabled }) => (
        <input value={value} onChange={onChange} disabled={disabled} />
      ));
      const form = await show(
        define(Field, { formAssociated: true, ...options }),
        `<form><fieldset><x-x name="size" ${attributes}></x-x></fieldset></form>`,
      );
      return {
        form,
        Field,
        element: form.elements.size,
        input: form.querySelector('input'),
        submitted: () => new FormData(form).get('size'),
      };
    }

    it('submits its value, typed or set, and resets', async () => {
      const { form, element, input, submitted } = await showForm('value="10"');
      expect([submitted(), element.form]).toEqual(['10', form]);
      type(input, '12');
      expect([submitted(), element.value, input.value]).toEqual(['12', '12', '12']);
      element.value = [1];
      expect(submitted()).toBe('[1]');
      form.reset();
      await nextTask();
      expect([submitted(), input.value]).toEqual(['10', '10']);
    });

    it('sends input and change once for each edit', async () => {
      const { form, Field, input } = await showForm('');
      const seen = [];
      for (const name of ['input', 'change']) form.addEventListener(name, () => seen.push(name));
      type(input, 'a');
      Field.props.onChange('b');
      expect(seen).toEqual(['input', 'input', 'change']);
    });

    it('is validated and disabled', async () => {
      const { form, element, input } = await showForm('required');
      expect([form.checkValidity(), element.validity.valueMissing]).toEqual([false, true]);
      type(input, 'a');
      expect(form.checkValidity()).toBe(true);
      element.setCustomValidity('Taken');
      expect([element.checkValidity(), element.validationMessage]).toEqual([false, 'Taken']);
      form.firstChild.disabled = true;
      await nextTask();
      expect(input.disabled).toBe(true);
    });

    it("leaves change to the component's event, if it has one", async () => {
      const { form, input } = await showForm('', { events: ['onChange'] });
      const seen = [];
      form.addEventListener('change', ({ detail }) => seen.push(detail));
      type(input, 'a');
      input.dispatchEvent(new Event('change', { bubbles: true }));
      expect(seen).toEqual(['a']);
    });

    for (const props of [[], ['name', 'disabled', 'required']]) {
      it(`reflects name, disabled and required, with the props [${props}]`, async () => {
        const { form, element, Field } = await showForm('value="1"', { props });
        expect([element.name, element.disabled, element.required, element.willValidate]).toEqual([
          'size',
          false,
          false,
          true,
        ]);
        Object.assign(element, { name: '2', required: true });
        expect([[...new FormData(form)], element.hasAttribute('required')]).toEqual([[['2', '1']], true]);
        element.disabled = true;
        await nextTask();
        expect([[...new FormData(form)], element.willValidate, Field.props.disabled]).toEqual([[], false, true]);
        expect([Field.props.name, Field.props.required]).toEqual(props.length ? ['2', true] : [undefined, undefined]);
      });
    }

    it('counts a name that was set before the tag was defined, and knows its labels', async () => {
      const tag = newTag();
      const form = await show(tag, '<form><label><x-x value="1"></x-x></label></form>');
      form.querySelector(tag).name = 'early';
      define(Hello, { formAssociated: true }, tag);
      expect([new FormData(form).get('early'), [...form.elements.early.labels]]).toEqual(['1', [form.firstChild]]);
    });

    it('does not parse the text that is typed, even if the page hands it back', async () => {
      const { element, input } = await showForm('', { props: { value: 'number' } });
      element.addEventListener('input', () => Object.assign(element, { value: element.value }));
      type(input, '1.');
      expect(input.value).toBe('1.');
    });

    it('gives its props the names in modelProps', async () => {
      const View = recorder();
      const modelProps = {
        value: 'picked',
        onChange: 'onPick',
        onBlur: 'onLeave',
        disabled: 'off',
        empty: null,
        read: (a, b) => a + b,
      };
      const element = await show(define(View, { formAssociated: true, modelProps, events: ['onPick', 'onLeave'] }));
      const callback = jasmine.any(Function);
      expect(View.props).toEqual({ picked: null, off: false, onPick: callback, onLeave: callback });
      const seen = [];
      for (const name of ['input', 'pick', 'change', 'leave']) element.addEventListener(name, () => seen.push(name));
      View.props.onPick(1, 2);
      View.props.onLeave();
      await nextTask();
      expect([View.props.picked, element.value, seen]).toEqual([3, 3, ['input', 'pick', 'change', 'leave']]);
    });

    it('reports an event that holds no value, and keeps its own', async () => {
      const { element, Field } = await showForm('value="1"');
      Field.props.onChange(new Event('click'));
      expect([element.value, takeErrors()]).toEqual(['1', [jasmine.stringMatching(/> keeps its value.*read/)]]);
    });
  });
}
