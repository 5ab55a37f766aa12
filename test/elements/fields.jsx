import React from 'react';
import { defineElement } from 'ngreact-islands/element';
import { nextTask, showForm } from './form';

const FIELDS = {
  input: ({ value = '', onChange }) => <input value={value} onChange={onChange} />,
  capitals: ({ value = '', onChange }) => (
    <input value={value} onChange={({ target }) => onChange(target.value.toUpperCase())} />
  ),
  textarea: ({ value = '', onChange }) => <textarea value={value} onChange={onChange} />,
  select: ({ value = 'a', onChange }) => (
    <select value={value} onChange={onChange}>
      <option>a</option>
      <option>b</option>
    </select>
  ),
  checkbox: ({ value = false, onChange }) => <input type="checkbox" checked={value} onChange={onChange} />,
  lazy: ({ onChange }) => <input name="inner" onBlur={({ target }) => onChange(target.value)} />,
  debounced: ({ onChange }) => (
    <input name="inner" onChange={({ target: { value } }) => (window.settle = () => onChange(value))} />
  ),
  unreported: () => <input name="inner" />,
};

const Editor = ({ text, onChange }) => <input value={text} onChange={({ target }) => onChange(target.value)} />;

/** An element that the page controls, in `depth` shadow roots of someone else's. */
window.showEditor = async (shadow, depth) => {
  const tag = `x-editor-${shadow}-${depth}`;
  defineElement(tag, Editor, { shadow, props: { text: 'string' }, events: ['onChange'] });
  let parent = document.body;
  for (let level = 0; level < depth; level++)
    parent = parent.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
  const editor = parent.appendChild(Object.assign(document.createElement(tag), { text: 'ac' }));
  editor.addEventListener('change', ({ detail }) => window.log.push((editor.text = detail)));
  await nextTask();
  const input = (shadow ? window.root : editor).querySelector('input');
  input.focus();
  input.setSelectionRange(1, 1);
};

window.show = ({ field = 'input', shadow, ...markup }) => showForm(FIELDS[field], { shadow }, markup);
