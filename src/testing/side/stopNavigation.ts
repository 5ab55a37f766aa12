import type { Recorder } from '../record/Recorder.js';

/**
 * Makes a capture listener that keeps a click or a submit from leaving the page. It cancels the event only after the
 * last handler, since routers pass over one that is cancelled, and a form that nobody cancels is a fault to report.
 */
export const stopNavigation =
  (recorder: Recorder, root: Element) =>
  (event: Event): void => {
    const target = event.target as Element;
    const isSubmit = event.type === 'submit';
    const link = target.closest?.('a[href], area[href]');
    if (isSubmit ? target.getAttribute('method') === 'dialog' : !link) return;

    // `$location` cancels a click at the root, but only to follow the link itself.
    let isHandled = false;
    const { preventDefault } = event;
    event.preventDefault = () => {
      isHandled ||= event.currentTarget !== root;
      preventDefault.call(event);
    };

    const path = event.composedPath();
    const cancel = (): void => {
      if (isSubmit && !event.defaultPrevented) {
        const action = target.getAttribute('action');
        recorder.note('let the browser submit a form', `let the browser submit a form${action ? ` to ${action}` : ''}`);
      }
      if (!isSubmit && !isHandled && /^#?$/.test(link!.getAttribute('href')!)) {
        recorder.note('follow an empty link', 'followed an empty link, for want of preventDefault()');
      }
      // Not the event's own method, which `ui-sref` has replaced with one that cancels its transition.
      preventDefault.call(event);
      for (const stop of path) stop.removeEventListener(event.type, cancelIfLast);
    };
    const cancelIfLast = (heard: Event): void => {
      if (heard === event && (event.cancelBubble || event.currentTarget === path[path.length - 1])) cancel();
    };
    for (const stop of path) stop.addEventListener(event.type, cancelIfLast);

    // After either of these, no listener of ours would be called.
    const { stopPropagation, stopImmediatePropagation } = event;
    event.stopImmediatePropagation = () => {
      stopImmediatePropagation.call(event);
      cancel();
    };
    event.stopPropagation = () => {
      stopPropagation.call(event);
      if (event.eventPhase === event.CAPTURING_PHASE) cancel();
    };
  };
