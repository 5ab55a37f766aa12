import angular from 'angular';
import { withoutWarnings } from '../../core/react/warnings.js';
import { guardHandlers } from '../../core/internals/reactHandlers.js';
import { SENT_EVENTS } from '../act/User.js';
import type { Network } from '../record/Network.js';
import type { Recorder } from '../record/Recorder.js';
import { Clock } from './Clock.js';
import { flushEffects } from './flushEffects.js';
import { nextTask } from './nextTask.js';
import { stopNavigation } from './stopNavigation.js';

/** Ends the wait for a timer that starts itself again without delay, or a render that never rests. */
const MOST_TIMERS = 2000;
const MOST_TASKS = 50;

/** Storage is barred on a page without an origin, as jsdom's is by default. */
function findStores(): [string, Storage][] {
  try {
    return Object.entries({ localStorage: window.localStorage, sessionStorage: window.sessionStorage });
  } catch {
    return [];
  }
}

/** Lends the page to one side, and puts it back as it was. */
export class Page {
  readonly root = document.createElement('div');
  private readonly clock: Clock;
  private readonly present = new Set<Node>(Array.from(document.body.childNodes));
  private readonly undo: (() => void)[] = [];
  private hasChanged = false;

  constructor(
    private readonly recorder: Recorder,
    network: Network,
    now: number,
  ) {
    this.clock = new Clock(now);
    const dialog = (name: string, answer?: unknown) => (text: unknown) => (recorder.noteCall(name, [text]), answer);
    this.replaceGlobals({
      ...this.clock.standIns(),
      fetch: network.fetch,
      alert: dialog('alert'),
      confirm: dialog('confirm', true),
      prompt: dialog('prompt', 'Test'),
      open: dialog('window.open', null),
      IS_REACT_ACT_ENVIRONMENT: false,
    });
    this.listen('click', stopNavigation(recorder, this.root));
    this.listen('submit', stopNavigation(recorder, this.root));
    this.listen('error', (event) => event instanceof ErrorEvent && this.takeError(event, event.error ?? event.message));
    this.listen('unhandledrejection', (event) => this.takeError(event, (event as PromiseRejectionEvent).reason));
    for (const type of SENT_EVENTS) {
      // A test runner listens at the window before we do, and would fail the spec in place of a difference.
      this.listen(type, (event) =>
        event.composedPath().forEach((target) => guardHandlers(target, (error) => recorder.noteError(error))),
      );
    }
    this.restoreLater();
    this.observe();
    document.body.append(this.root);
  }

  /** The root, and what the side has added to the body, such as a dialog. */
  get nodes(): Node[] {
    return Array.from(document.body.childNodes).filter((node) => !this.present.has(node));
  }

  get stored(): Record<string, unknown> {
    return Object.fromEntries(findStores().map(([name, store]) => [name, { ...store }]));
  }

  /** Lets that much time pass on the side's clock, and waits for all that comes of it. Says if a timer ran. */
  async pass(time: number): Promise<boolean> {
    const end = this.clock.now + time;
    let count = 0;
    for (let task; count < MOST_TIMERS && (task = this.clock.next(end)); count++) {
      try {
        // Under Jest, React 16 and 17 expect `act` around a timer's update. A side waits for React by itself.
        withoutWarnings(/not wrapped in act/, task);
      } catch (error) {
        this.recorder.noteError(error);
      }
      await this.rest();
    }
    this.clock.now = end;
    return count > 0;
  }

  close(): void {
    for (const node of this.nodes) angular.element(node as Element).remove();
    for (const undo of this.undo.reverse()) undo();
  }

  /** Waits for all that needs no time to pass. A render takes one task, and its effects another. */
  async rest(): Promise<void> {
    for (let count = 0, calm = 0; calm < 2 && count < MOST_TASKS; count++) {
      // What has just been changed is heard of in a microtask, and is no sign of more to come.
      await Promise.resolve();
      this.hasChanged = false;
      flushEffects();
      await nextTask();
      calm = this.hasChanged ? 0 : calm + 1;
    }
  }

  private observe(): void {
    const observer = new MutationObserver(() => (this.hasChanged = true));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    this.undo.push(() => observer.disconnect());
  }

  private replaceGlobals(standIns: Record<string, unknown>): void {
    for (const owner of new Set<object>([globalThis, window])) {
      for (const [name, value] of Object.entries(standIns)) {
        const real = Object.getOwnPropertyDescriptor(owner, name);
        if (real && !real.configurable) continue;
        Object.defineProperty(owner, name, { value, configurable: true, writable: true });
        this.undo.push(() => (real ? Object.defineProperty(owner, name, real) : Reflect.deleteProperty(owner, name)));
      }
    }
  }

  private listen(type: string, listener: (event: Event) => void): void {
    window.addEventListener(type, listener, true);
    this.undo.push(() => window.removeEventListener(type, listener, true));
  }

  private takeError(event: Event, error: unknown): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    this.recorder.noteError(error);
  }

  private restoreLater(): void {
    const { title, body } = document;
    const attributes = ['class', 'style'].map((name) => [name, body.getAttribute(name)] as const);
    const stores = findStores().map(([, store]) => [store, { ...store }] as const);
    this.undo.push(() => {
      if (document.title !== title) document.title = title;
      for (const [name, value] of attributes) {
        if (value === null) body.removeAttribute(name);
        else body.setAttribute(name, value);
      }
      for (const [store, items] of stores) {
        for (const key of Object.keys(store)) if (!(key in items)) store.removeItem(key);
        for (const [key, value] of Object.entries(items)) if (store.getItem(key) !== value) store.setItem(key, value);
      }
    });
  }
}
