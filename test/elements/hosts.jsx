import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue/dist/vue.esm-browser.prod.js';
import { defineElement } from 'ngreact-islands/element';
import { nextTask } from './form';

function Picker({ onPickItem, onChange, onClick, onClose, ...props }) {
  window.props = props;
  return (
    <>
      <input onChange={({ target }) => onChange(target.value)} />
      <button onClick={() => [onPickItem, onClick, onClose].forEach((callback) => callback(1))}>Pick</button>
    </>
  );
}

const Field = ({ value = '', onChange, disabled }) => <input value={value} onChange={onChange} disabled={disabled} />;

const note = (name) => (event) => window.log.push(`${name} ${(event.nativeEvent ?? event).detail}`);

let reactRoot;

/** Renders the element with handlers that log under `name`, or with none. */
window.renderInReact = (name) => {
  const handlers = ['onPickItem', 'onChange', 'onClick', 'onclose'].map((key) => [key, note(`${name} ${key}`)]);
  reactRoot ??= createRoot(document.querySelector('main'));
  flushSync(() => reactRoot.render(<x-picker count="3" open {...(name && Object.fromEntries(handlers))} />));
  return nextTask();
};

window.renderInVue = () => {
  const app = createApp({
    data: () => ({ text: 'a' }),
    methods: { note: note('Vue') },
    template: `<x-picker count="3" open range="[1, 2]" code="007" @pick-item="note" @change="note" />
      <form><x-field name="q" required :disabled="text === 'ab'" v-model="text" /></form><output>{{ text }}</output>`,
  });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
  app.mount('main');
  return nextTask();
};

window.show = ({ shadow }) => {
  defineElement('x-picker', Picker, {
    shadow,
    props: { count: 'number', open: 'boolean', range: 'json', code: 'string' },
    events: ['onPickItem', 'onChange', 'onClick', 'onClose'],
  });
  defineElement('x-field', Field, { shadow, formAssociated: true });
  document.body.innerHTML = '<main></main>';
};
