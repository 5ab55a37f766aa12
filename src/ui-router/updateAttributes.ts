import type { Props } from '../core/props/component.js';

/** The props of a `<UIView>` that are no attributes, and names that would make code of their text. */
const NOT_ATTRIBUTE = /^(name|children|render|wrap|className|class|style|on.*)$/i;

const classesOf = (props: Props): string[] => `${props.className || ''} ${props.class || ''}`.match(/\S+/g) ?? [];

function attributesOf(props: Props): Record<string, string> {
  const shown = Object.entries(props).filter(
    ([name, value]) => !NOT_ATTRIBUTE.test(name) && /string|number|boolean/.test(typeof value),
  );
  // `hidden={false}` is no attribute, but `aria-busy={false}` is one.
  return Object.fromEntries(
    shown.filter(([name, value]) => value !== false || name.includes('-')).map(([name, value]) => [name, `${value}`]),
  );
}

function stylesOf(props: Props): Record<string, string> {
  return Object.fromEntries(
    Object.entries(props.style ?? {}).map(([key, value]) => {
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      const isLength = typeof value === 'number' && !CSS.supports(name, `${value}`);
      return [name, isLength ? `${value}px` : `${value ?? ''}`];
    }),
  );
}

function forChanges(
  before: Record<string, string>,
  after: Record<string, string>,
  change: (name: string, value?: string) => void,
): void {
  for (const name of Object.keys({ ...before, ...after })) if (before[name] !== after[name]) change(name, after[name]);
}

/** Brings an element from one set of a `<UIView>`'s props to the next. What other code has set on it stays. */
export function updateAttributes(element: HTMLElement, before: Props, after: Props): void {
  const [had, has] = [classesOf(before), classesOf(after)];
  for (const name of had) if (!has.includes(name)) element.classList.remove(name);
  for (const name of has) if (!had.includes(name)) element.classList.add(name);
  forChanges(stylesOf(before), stylesOf(after), (name, value = '') => element.style.setProperty(name, value));
  forChanges(attributesOf(before), attributesOf(after), (name, value) =>
    value === undefined ? element.removeAttribute(name) : element.setAttribute(name, value),
  );
}
