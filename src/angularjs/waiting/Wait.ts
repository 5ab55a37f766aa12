import { createElement, Suspense, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { focusIn } from '../../core/dom/moveInto.js';
import type { Cancel, DueTime } from '../../core/due/times.js';
import { whenDue, whenHeard } from '../../core/due/whenDue.js';
import { holdSizeless } from '../../core/due/whenVisible.js';
import { later } from '../../core/timing/later.js';
import { waitingIslands, type Observed } from '../../core/tree/observer.js';
import type { Arriver } from '../scheduling/Checker.js';

const CONTROLS = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

/** An island, as far as its wait needs to know it. */
export interface Waiter extends Arriver, Observed {
  readonly placeholder?: HTMLElement;
}

/** Keeps the placeholder, and with it the page's layout, while a `lazy` component loads. */
function Loading({ wait }: { wait: Wait }): null {
  useLayoutEffect(() => {
    const { container, placeholder } = wait.island;
    const release = holdSizeless();
    if (placeholder) container.appendChild(placeholder);
    return () => {
      placeholder?.remove();
      release();
      later(() => wait.passFocus());
    };
  }, []);
  return null;
}

/** One island's wait for its `react-when`. Meanwhile its element is a tab stop, in place of the controls to come. */
export class Wait {
  private readonly element: HTMLElement;
  private cancels?: (Cancel | undefined)[];
  private isTabStop = false;
  /** Whether the focus came from further down the page. */
  private backwards = false;

  constructor(
    readonly island: Waiter,
    private readonly time: DueTime,
    readonly watch: () => void,
  ) {
    this.element = island.container as HTMLElement;
    waitingIslands.set(island, time);
  }

  /** Has `wake` called when the island is due, or gets the focus. */
  listen(wake: () => void): void {
    const { element, time } = this;
    const onFocus = (event: Event): void => {
      const from = (event as FocusEvent).relatedTarget as Node | null;
      this.backwards = !!from && !!(element.compareDocumentPosition(from) & Node.DOCUMENT_POSITION_FOLLOWING);
      wake();
    };
    this.isTabStop = !element.hasAttribute('tabindex');
    if (this.isTabStop) element.tabIndex = 0;
    this.cancels = [whenHeard(element, ['focusin'], onFocus), whenDue(time, element, wake)];
  }

  end(): void {
    const { element } = this;
    for (const cancel of this.cancels ?? []) cancel?.();
    waitingIslands.delete(this.island);
    if (!this.isTabStop) return;
    if (!focusIn(element)) return this.leaveTabOrder();
    // The placeholder is about to go, and must not take the focus with it.
    element.focus({ preventScroll: true });
    element.addEventListener('blur', () => this.leaveTabOrder(), { once: true });
  }

  around(content: ReactNode): ReactElement {
    return createElement(Suspense, { fallback: createElement(Loading, { wait: this }) }, content);
  }

  /** Takes the focus from the element to where the Tab key would have put it. */
  passFocus(): void {
    const { element } = this;
    if (!this.isTabStop || focusIn(element) !== element) return;
    const controls = [...element.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) => control.tabIndex >= 0 && !this.island.placeholder?.contains(control),
    );
    // One that is disabled or hidden does not take it.
    for (const control of this.backwards ? controls.reverse() : controls)
      if (focusIn(element) === element) control.focus();
  }

  private leaveTabOrder(): void {
    this.isTabStop = false;
    this.element.removeAttribute('tabindex');
  }
}
