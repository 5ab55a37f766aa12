import React from 'react';
import { Hello } from '../components';

export function describeOptions({ onPage, define, show, makeClass }) {
  let page;
  onPage((element) => (page = element));

  it('styles its shadow root, and nothing else', async () => {
    await show(define(Hello, { shadow: true, styles: 'b { color: rgb(1, 2, 3) }' }), '<x-x></x-x><b></b>');
    const colours = [page.firstChild.shadowRoot.firstChild, page.lastChild].map((node) => getComputedStyle(node).color);
    expect(colours).toEqual(['rgb(1, 2, 3)', 'rgb(0, 0, 0)']);
  });

  it('forwards methods to the ref, from the first tick on', () => {
    const View = React.forwardRef(
      ({ n }, ref) => (React.useImperativeHandle(ref, () => ({ add: (m) => n + m })), null),
    );
    const element = document.createElement(define(View, { props: ['n'], methods: ['add', 'absent'] }));
    expect(() => element.add(1)).toThrowError(/cannot call add\(\). Add the element to the page first/);
    page.append(Object.assign(element, { n: 2 }));
    expect(element.add(1)).toBe(3);
    expect(() => element.absent()).toThrowError(/Expose it on the component's ref/);
  });

  it('extends a built-in element', async () => {
    const element = await show(
      define(Hello, { props: ['name'], extends: 'button' }),
      '<button is="x-x" name="Io" disabled></button>',
    );
    expect([element instanceof HTMLButtonElement, element.disabled, element.textContent]).toEqual([
      true,
      true,
      'Hello Io',
    ]);
  });

  it('says what is wrong with its options', () => {
    const cases = [
      [{ prop: [] }, /no option "prop". Use props/],
      [{ props: { a: 'text' } }, /"a" has the type "text". Use string, boolean, json, number or a function/],
      [{ props: 'a' }, /Pass a list of names, or a map/],
      [{ events: { onA: 'a' } }, /Pass a function that returns an event or null/],
      [{ styles: 'b {}' }, /Add shadow: true/],
      [{ modelProps: {} }, /Add formAssociated: true/],
      [{ formAssociated: true, modelProps: 'checked' }, /Pass an object/],
      [{ formAssociated: true, modelProps: { change: 'onPick' } }, /no "change". Use value, onChange/],
      [{ formAssociated: true, modelProps: { read: 'value' } }, /read is "value". Pass a function/],
      [{ extends: 'nothing' }, /no built-in element/],
    ];
    for (const [options, message] of cases) expect(() => makeClass(Hello, options)).toThrowError(message);
    expect(() => makeClass(undefined, {})).toThrowError(/is undefined, not a component/);
  });
}
