import type { Container } from '../core/dom/container.js';
import { shared } from '../core/shared.js';
import { listenUnzoned } from '../core/timing/zones.js';
import { onArrival } from './onArrival.js';
import { isFromChildren } from './OwnEvents.js';

/** The inputs of which a form with no submit button may have only one, if Enter is to submit it. */
const TEXT_TYPE = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** The inputs in which Enter does something else. */
const BUTTON_TYPE = /^(button|submit|reset|image|file|color)$/;

/** Where each of our form controls has its inputs. */
const containers = shared('form control containers', new WeakMap<Element, Container>());

/**
 * Has Enter submit the element's form from an input that the browser does not tie to it, as in a shadow root.
 * There is no `keypress` for a key that an input method takes, or whose `keydown` was prevented.
 */
export function submitOnEnter(
  element: HTMLElement,
  container: Container,
  internals: ElementInternals,
  endEdit: () => void,
): void {
  containers.set(element, container);
  const onKeyPress = (event: Event): void => {
    const [input] = event.composedPath();
    if ((event as KeyboardEvent).key !== 'Enter' || !event.isTrusted || isFromChildren(event, container)) return;
    if (!(input instanceof HTMLInputElement) || BUTTON_TYPE.test(input.type)) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      endEdit();
      if (internals.form && !input.form) submit(internals.form);
    });
  };
  listenUnzoned(container, 'keypress', onKeyPress, true);
}

/** The timer is for an event whose propagation is stopped, which does not cancel it. */
function afterListeners(event: Event, task: () => void): void {
  const timer = setTimeout(task);
  onArrival(event, event.composedPath().pop()!, () => {
    clearTimeout(timer);
    task();
  });
}

function submit(form: HTMLFormElement): void {
  // `form.elements` leaves out image buttons.
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
  const button = [...controls].find((control) => control.form === form && /^(submit|image)$/.test(control.type));
  // A disabled button ignores the click, and so blocks the submission.
  if (button) button.click();
  else if (textInputsOf(form).size <= 1) form.requestSubmit();
}

function textInputsOf(form: HTMLFormElement): Set<Element> {
  const controls = [...form.elements].flatMap((control) => [
    ...(containers.get(control)?.querySelectorAll('input') ?? [control]),
  ]);
  return new Set(controls.filter((control) => control instanceof HTMLInputElement && TEXT_TYPE.test(control.type)));
}
