// The work that every custom element entrant does.
import React from 'react';
import { check } from './timing.js';

const SIZE = 1000;
let committed = 0;
let onAllCommitted;

function Row({ index, label, count }) {
  React.useLayoutEffect(() => void (++committed === SIZE && onAllCommitted()), [label, count]);
  return <span>{`${index} ${label} ${count}`}</span>;
}

/** The time until React has committed every element, which a peer leaves to a later task. */
async function timedToCommit(work) {
  await new Promise((resolve) => setTimeout(resolve));
  committed = 0;
  const done = new Promise((resolve) => (onAllCommitted = resolve));
  const start = performance.now();
  work();
  await done;
  return performance.now() - start;
}

export function enter(toClass) {
  customElements.define('bench-row', toClass(Row, { props: { index: 'number', label: 'string', count: 'number' } }));
  const indexes = [...Array(SIZE).keys()];

  async function cycle(record) {
    const list = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
    const html = indexes.map((index) => `<bench-row index="${index}" label="pass 0" count="0"></bench-row>`).join('');
    const expectPass = (step, pass) =>
      check(
        step,
        'span',
        indexes.map((index) => `${index} pass ${pass} ${pass}`),
      );
    record('mount', await timedToCommit(() => (list.innerHTML = html)));
    expectPass('mount', 0);
    const elements = [...list.children];
    for (const pass of [1, 2, 3]) {
      record(
        'update',
        await timedToCommit(() =>
          elements.forEach((element) => Object.assign(element, { label: `pass ${pass}`, count: pass })),
        ),
      );
      expectPass('update', pass);
    }
    list.remove();
    await new Promise((resolve) => setTimeout(resolve));
    window.gc();
  }

  window.cycles = { warmUp: () => cycle(() => {}), elements: cycle };
}
