// The everyday case: a few islands on a page that is mostly still AngularJS.
import React from 'react';
import { startApp } from './startApp.js';
import { check, painted, timed } from './timing.js';

const [ISLANDS, OTHER_ROWS, CELLS] = [50, 1000, ['a', 'b', 'c', 'd', 'e']];

const NOTE = {
  name: 'noteField',
  props: ['index', 'text', 'onEdit'],
  View: ({ index, text, onEdit }) => (
    <label>
      <input value={text} onChange={(event) => onEdit(index, event.target.value)} />
      <output>{text}</output>
    </label>
  ),
  template: `<label><input ng-model="$ctrl.text" ng-change="$ctrl.onEdit($ctrl.index, $ctrl.text)"><output>{{ $ctrl.text }}</output></label>`,
};

const HTML = `
  <div ng-repeat="note in notes" ng-init="noteScopes.push(this)">
    <note-field index="note.index" text="note.text" on-edit="edit"></note-field>
  </div>
  <p ng-repeat="other in others">${CELLS.map((cell) => `<b>{{ other.${cell} }}</b>`).join('')}</p>`;

/** React takes a value that is set through the element's own property for one that it knows of. */
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

function type(input, text) {
  setValue.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}

/**
 * Warms up on the app that it times, as a real page has one. With several apps in a page, one pass of AngularJS's own
 * digest differs twofold from page to page, which hides all else.
 */
async function timedWarm(work, times) {
  await timed((index) => work(-1 - index), times);
  return timed(work, times);
}

/** `options` are those of `reactConfigProvider`. */
export async function busyCycle(entrant, record, options) {
  const { scope, element, stop } = startApp(entrant, NOTE, HTML, options);
  const notes = Array.from({ length: ISLANDS }, (_, index) => ({ index, text: '' }));
  const others = Array.from({ length: OTHER_ROWS }, (_, id) => Object.fromEntries(CELLS.map((cell) => [cell, id])));
  const setText = (index, text) => (notes[index].text = text);
  const edit = entrant.appliesByHand ? (index, text) => scope.$apply(() => setText(index, text)) : setText;
  const noteScopes = [];
  scope.$apply(() => Object.assign(scope, { notes, others, edit, noteScopes }));
  await painted();

  const input = element.querySelectorAll('input')[ISLANDS - 1];
  const KEYS = 300;
  record('keystroke', await timedWarm((index) => type(input, `key ${index}`), KEYS));
  check('keystroke', 'output', [...Array(ISLANDS - 1).fill(''), `key ${KEYS - 1}`]);

  const digestEach = (pass) =>
    noteScopes.forEach((noteScope, index) => {
      setText(index, `pass ${pass}`);
      noteScope.$digest();
    });
  const PASSES = 60;
  record('local', await timedWarm(digestEach, PASSES));
  check('local', 'output', Array(ISLANDS).fill(`pass ${PASSES - 1}`));
  stop();
}
