import type { SyntheticEvent } from 'react';
import type { Props } from '../../core/props/component.js';
import { listenUnzoned, runInReactZone } from '../../core/timing/zones.js';

type Handler = (event: unknown) => void;
type Entry = [name: string, value: string];

const ATTRIBUTE = /^(id|role|title|tabIndex|slot|lang|dir|hidden|ngProjectAs|[a-z]\w*(-\w+)+)$/;

/** The events that React hears from elements that it did not make. */
const HEARD_BY_REACT =
  /^on((Aux|Double)?Click|ContextMenu|Focus|Blur|Input|Submit|Reset|Copy|Cut|Paste|Drop|Drag|Wheel|(Mouse|(Got|Lost)?Pointer|Touch|Key|Drag|Composition|Animation|Transition)[A-Z][a-z]+)(Capture)?$/;

const handlersIn = (props: Props): [string, Handler][] =>
  Object.entries(props).filter(
    (entry): entry is [string, Handler] => /^on[A-Z]/.test(entry[0]) && typeof entry[1] === 'function',
  );

/** Handlers for React's element around the host. They take their turn among React's, and see the host as theirs. */
export function reactHandlers(props: Props, host: () => Element | undefined): Props {
  const heard = handlersIn(props).filter(([name]) => HEARD_BY_REACT.test(name));
  return Object.fromEntries(
    heard.map(([name, handler]) => [
      name,
      (event: SyntheticEvent) => handler(Object.assign(event, { currentTarget: host() })),
    ]),
  );
}

export function attributesIn(props: Props): Entry[] {
  return Object.entries(props).flatMap(([name, value]): Entry[] => {
    if (!ATTRIBUTE.test(name) || !/string|number|boolean/.test(typeof value)) return [];
    if (typeof value === 'boolean' && !/^(aria|data)-/.test(name)) return value ? [[name.toLowerCase(), '']] : [];
    return [[name.toLowerCase(), String(value)]];
  });
}

/** Shorthands are taken apart, so that dropping `margin` can give the component its `margin-top` back. */
function declarationsIn(style: unknown): Entry[] {
  return Object.entries(style && typeof style === 'object' ? style : {}).flatMap(([key, given]): Entry[] => {
    if (given === '' || !/string|number/.test(typeof given)) return [];
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    const value = typeof given === 'number' && !CSS.supports(name, `${given}`) ? `${given}px` : `${given}`;
    const parsed = document.createElement('div').style;
    parsed.setProperty(name, value);
    const longhands = Array.from(parsed, (longhand): Entry => [longhand, parsed.getPropertyValue(longhand)]);
    // A shorthand with a `var()` has no parts yet.
    return longhands.every(([, part]) => part) ? longhands : [[name, value]];
  });
}

/** Returns a function that lays values over the component's own, which come back when ours are dropped. */
function overlay(
  read: (name: string) => string | null,
  write: (name: string, value: string | null) => void,
): (entries: Entry[]) => void {
  const laid = new Map<string, { own: string | null; ours: string | null }>();
  return (entries) => {
    const wanted = new Map(entries);
    for (const [name, { own, ours }] of laid) {
      if (wanted.has(name)) continue;
      if (read(name) === ours) write(name, own);
      laid.delete(name);
    }
    for (const [name, value] of wanted) {
      const [last, current] = [laid.get(name), read(name)];
      if (current !== value) write(name, value);
      laid.set(name, { own: last?.ours === current ? last.own : current, ours: read(name) });
    }
  };
}

/** Returns a function that sets our classes. A class stays for as long as either we or the component want it. */
function shareClasses({ classList }: Element): (className: unknown) => void {
  const [add, remove] = [classList.add.bind(classList), classList.remove.bind(classList)];
  const own = new Set(classList);
  let ours: string[] = [];
  // The element cannot tell who asked for a class, so Angular's requests are noted as they come.
  classList.add = (...names) => {
    add(...names);
    for (const name of names) own.add(name);
  };
  classList.remove = (...names) => {
    remove(...names.filter((name) => !ours.includes(name)));
    for (const name of names) own.delete(name);
  };
  return (className) => {
    const last = ours;
    ours = (typeof className === 'string' && className.match(/\S+/g)) || [];
    for (const name of last) if (!ours.includes(name) && !own.has(name)) remove(name);
    for (const name of ours) if (!classList.contains(name)) add(name);
  };
}

/** Puts props on a component's host element, beside what its own host bindings put there. */
export class HostElement {
  private readonly setAttributes;
  private readonly setStyle;
  private setClasses?: (className: unknown) => void;
  private readonly heard = new Set<string>();
  private props: Props = {};

  constructor(readonly element: HTMLElement) {
    this.setAttributes = overlay(
      (name) => element.getAttribute(name),
      (name, value) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, value)),
    );
    this.setStyle = overlay(
      (name) => element.style.getPropertyValue(name),
      (name, value) => element.style.setProperty(name, value),
    );
  }

  update(props: Props): void {
    this.props = props;
    if (props.className) this.setClasses ??= shareClasses(this.element);
    this.setClasses?.(props.className);
    this.setStyle(declarationsIn(props.style));
    this.setAttributes(attributesIn(props));
    for (const [name] of handlersIn(props)) if (!HEARD_BY_REACT.test(name) && !this.heard.has(name)) this.listen(name);
  }

  private listen(name: string): void {
    const [, type, capture] = /^on(.+?)(Capture)?$/s.exec(name)!;
    const listener = (event: Event): void => {
      const handler = this.props[name];
      if (typeof handler === 'function') runInReactZone(() => handler(event));
    };
    this.heard.add(name);
    listenUnzoned(this.element, type.toLowerCase(), listener, !!capture);
  }
}
