import { createElement, Fragment, StrictMode, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { createRenderer } from './createRenderer.js';
import { captureProps } from './reactEvents.js';
import { View, type Branch } from './views.js';

/** A React root outside the document, which tells when React has committed and which events pass through it. */
export class Root implements Branch {
  view?: View;
  private readonly render = createRenderer();
  private readonly element: ReactElement;
  private readonly afterMount: (() => void)[] = [];

  /** Mounts `content`. `onEvent` hears an event before any component's handler does. */
  constructor(content: ReactNode, onEvent: (event: SyntheticEvent) => void, strictMode = false) {
    // React passes a portal's events through the elements around it, wherever they are in the DOM.
    this.element = createElement('div', captureProps(onEvent), content);
    this.render(createElement(strictMode ? StrictMode : Fragment, null, createElement(View, { branch: this })));
  }

  unmount(): void {
    this.render(null);
  }

  /** Runs `task` when the updates that React has been given so far are in the DOM. */
  afterCommit(task: () => void): void {
    if (this.view) this.view.forceUpdate(task);
    else this.afterMount.push(task);
  }

  draw(): ReactNode {
    return this.element;
  }

  onMount(): void {
    for (const task of this.afterMount.splice(0)) task();
  }
}
