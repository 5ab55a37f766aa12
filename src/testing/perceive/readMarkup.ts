import type { Facts } from './readFacts.js';

/** The attribute that marks the element under comparison. */
export const HOST = 'data-compared';

const hasMadeUpTag = (element: Element): boolean =>
  element instanceof HTMLUnknownElement || (element.localName.includes('-') && !customElements.get(element.localName));

/** An element that only holds a component or its content. A port that uses its children directly has none. */
export const isWrapper = (element: Element): boolean => hasMadeUpTag(element) && !classesOf(element);

/** Directives, and what the facts of a field or a link already say in a way that suits both frameworks. */
const PASSED_OVER =
  /^((data-|x-)?(ng|ui)[-:].*|class|style|value|checked|selected|href|src|label|autofocus|data-reactroot)$/;
const NAMES_AN_ID = /^(id|for|name|list|form|headers|aria-(labelledby|describedby|controls|owns|activedescendant))$/;
/** An id from `$id`, a counter or `useId`. */
const GENERATED = /\d|[:«_]r_?[a-z]+[:»_]/;
const FLAGS = /^(disabled|required|readonly|multiple|novalidate|open|download|controls|autoplay|loop)$/;

/** The classes that ng-model and forms derive from validators also start with `ng-`. */
export const classesOf = (element: Element): string =>
  Array.from(element.classList)
    .filter((name) => !name.startsWith('ng-'))
    .sort()
    .join(' ');

function styleOf(element: Element): string {
  const { style } = element as HTMLElement;
  const rules = Array.from(style ?? [], (name) => `${name}: ${style.getPropertyValue(name)}`);
  return rules.sort().join('; ');
}

/** What a style sheet can select an element by. */
export function readMarkup(element: Element): Facts {
  const facts: Facts = { tag: element.localName, class: classesOf(element), style: styleOf(element) };
  // The attributes of a component's element are its bindings.
  const attributes = element.hasAttribute(HOST) || hasMadeUpTag(element) ? [] : Array.from(element.attributes);
  for (const { name, value } of attributes.filter(({ name }) => !PASSED_OVER.test(name))) {
    if (NAMES_AN_ID.test(name) && GENERATED.test(value)) continue;
    facts[`attribute ${name}`] = FLAGS.test(name) ? 'true' : value.trim();
  }
  return facts;
}
