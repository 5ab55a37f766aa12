import React from 'react';
import { type } from '../components';
import { nextTask } from '../console';
import { run } from '../run';

function pick(field) {
  if (field.localName === 'select') field.selectedIndex = 1;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

const FIELDS = {
  text: [
    (props) => <input {...props} />,
    (field) => (type(field, 'a'), field.dispatchEvent(new Event('change', { bubbles: true }))),
  ],
  file: [(props) => <input type="file" {...props} />, pick],
  checkbox: [(props) => <input type="checkbox" {...props} />, (field) => field.click()],
  select: [
    (props) => (
      <select {...props}>
        <option>a</option>
        <option>b</option>
      </select>
    ),
    pick,
  ],
};

export function describeFields({ define, show }) {
  function hear(target) {
    const seen = [];
    for (const name of ['input', 'change'])
      target.addEventListener(name, (event) => seen.push(`${name} ${event.target.id}`));
    return seen;
  }

  /** Shows a field that calls `onChange` and one that does not. Among many elements, React's listeners come late. */
  async function showPair(Field, options, count = 1) {
    const handled = jasmine.createSpy();
    const Pair = ({ onChange }) => (
      <>
        <Field id="main" onChange={() => onChange('new')} />
        <Field id="side" onChange={handled} />
      </>
    );
    const form = await show(define(Pair, options), `<form>${'<x-x id="own"></x-x>'.repeat(count)}</form>`);
    const element = form.lastChild;
    const [main, side] = (element.shadowRoot ?? element).children;
    return { form, element, main, side, handled };
  }

  describe('with fields inside,', () => {
    for (const [kind, [Field, edit]] of Object.entries(FIELDS)) {
      // React 16 hears no events from a shadow root.
      for (const shadow of parseInt(React.version) > 16 ? [false, true] : [false]) {
        it(`lets a form hear each edit of a ${kind} field once, with shadow: ${shadow}`, async () => {
          const { form, main, side, handled } = await showPair(Field, { shadow, formAssociated: true }, 40);
          const seen = hear(form);
          edit(main);
          expect(seen.splice(0)).toEqual(['input own', 'change own']);
          edit(side);
          // The spec's `type` sends an event that stays in a shadow root.
          const throughShadow = kind === 'text' ? [] : ['input own'];
          expect(seen.splice(0)).toEqual(shadow ? throughShadow : ['input side', 'change side']);
          await nextTask();
          expect([seen, handled.calls.count()]).toEqual([[], 1]);
        });
      }

      it(`keeps a ${kind} field's change from those who expect the component's, but not from a form`, async () => {
        const { form, element, main, side, handled } = await showPair(Field, { events: ['onChange'] });
        const seen = [hear(form), hear(element)];
        [main, side].forEach(edit);
        await nextTask();
        const [atForm, atElement] = seen.map((events) => events.filter((event) => event.startsWith('change')));
        expect([atForm, handled.calls.count()]).toEqual([['change own', 'change side'], 1]);
        if (run.internals) expect(atElement).toEqual(['change own']);
      });
    }

    it("sends on a select's input that no change follows", async () => {
      const { form, side } = await showPair(FIELDS.select[0], { formAssociated: true });
      const seen = hear(form);
      side.dispatchEvent(new Event('input', { bubbles: true }));
      await nextTask();
      expect(seen).toEqual(['input side']);
    });
  });
}
