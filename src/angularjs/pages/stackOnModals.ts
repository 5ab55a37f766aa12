import type { Injector } from '../App.js';

/** What UI Bootstrap keeps of an open modal. */
interface UibModal {
  keyboard: boolean;
}

/** The last key press that was not for the open `$uibModal`. */
let keyAbove: Event | undefined;

const isShown = (modal: Element): boolean => modal.getClientRects().length > 0;

/**
 * UI Bootstrap hears Escape on the document, as many dialogs do, so the event cannot be stopped. Its default cannot be
 * prevented either, since that closes a `<dialog>`. So the modal has no `keyboard` for as long as the event lasts.
 */
function ignoreKeysAbove(modal: UibModal): void {
  if (Object.getOwnPropertyDescriptor(modal, 'keyboard')?.get) return;
  let { keyboard } = modal;
  Object.defineProperty(modal, 'keyboard', {
    get: () => keyboard && !keyAbove?.eventPhase,
    set: (value: boolean) => (keyboard = value),
  });
}

/** Bootstrap gives the focus back only to a `data-toggle`, and in version 3 tells only jQuery that a modal is hidden. */
function refocusWhenHidden(modal: Element, opener: HTMLElement): void {
  const observer = new MutationObserver(() => {
    if (isShown(modal)) return;
    observer.disconnect();
    if (document.activeElement === document.body || modal.contains(document.activeElement)) opener.focus();
  });
  observer.observe(modal, { attributes: true });
}

/**
 * Keeps the Bootstrap and UI Bootstrap modals that are open now from a new dialog's focus and keys, and brings the focus
 * back from later ones. A dialog may be in a portal, so all that is outside any modal counts as its own. Returns the undoing.
 */
export function stackOnModals(injector: Injector): () => void {
  const below = [...document.querySelectorAll('.modal')].filter(isShown);
  const isAbove = ({ target }: Event): boolean =>
    below.some(isShown) && !below.some((modal) => modal.contains(target as Node));
  const topUibModal = (): UibModal | undefined =>
    below.length > 0 && injector.has('$uibModalStack')
      ? injector.get<{ getTop(): { value: UibModal } | undefined }>('$uibModalStack').getTop()?.value
      : undefined;
  const uibModal = topUibModal();

  const onKey = (event: Event): void => {
    if (!uibModal || uibModal !== topUibModal() || !isAbove(event)) return;
    ignoreKeysAbove(uibModal);
    keyAbove = event;
  };
  // Bootstrap's trap listens on the document.
  const hideFocus = (event: Event): void => {
    if (isAbove(event)) event.stopPropagation();
  };
  const onFocus = (event: FocusEvent): void => {
    const modal = (event.target as Element).closest('.modal');
    const from = event.relatedTarget as HTMLElement | null;
    if (modal && from && !below.includes(modal) && !modal.contains(from)) refocusWhenHidden(modal, from);
    hideFocus(event);
  };

  const page = document.documentElement;
  // Before 3.7, jQuery makes up a `focusin` of its own, which only its own handlers can stop.
  const jQueryPage = (window as { jQuery?: (node: Node) => JQLite }).jQuery?.(page);
  window.addEventListener('keydown', onKey, true);
  page.addEventListener('focusin', onFocus);
  jQueryPage?.on('focusin', hideFocus as never);
  return () => {
    window.removeEventListener('keydown', onKey, true);
    page.removeEventListener('focusin', onFocus);
    jQueryPage?.off('focusin', hideFocus as never);
  };
}
