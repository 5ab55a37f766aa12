// A root of ours that shows nothing. Through it, React's public API does two things that it has no name for.
import { createElement, type ReactElement } from 'react';
import { createRoot } from '../react/reactDom.js';

interface SpareRoot {
  readonly container: Element;
  readonly root: { render(node: ReactElement): void };
  readonly button: ReactElement;
}

let spare: SpareRoot | undefined;
let waiting: (() => void) | undefined;

function runWaiting(): void {
  const update = waiting;
  waiting = undefined;
  update?.();
}

function createSpare(): SpareRoot {
  const container = document.createElement('div');
  return { container, root: createRoot!(container), button: createElement('button', { onClick: runWaiting }) };
}

/** Gives the spare root something to commit. It needs React 18 or later. */
export function renderSpareRoot(): void {
  spare ??= createSpare();
  spare.root.render(spare.button);
}

/**
 * Runs `update` in a React click handler, so that the state it sets is urgent even if the caller is in a transition
 * or a `mousemove`. `flushSync` would do that too, but would commit in the middle of the caller's handler.
 */
export function asInClick(update: () => void): void {
  waiting = update;
  spare?.container.firstChild?.dispatchEvent(new Event('click', { bubbles: true }));
  // React hears no event while it changes the DOM. What is set then is urgent anyway.
  runWaiting();
}
