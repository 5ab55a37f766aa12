import { hasHandler } from '../../angularjs/privateApi.js';
import { hasReactHandler } from '../../core/internals/reactHandlers.js';
import { labelOf } from '../perceive/readFacts.js';
import { classesOf } from '../perceive/readMarkup.js';
import { roleOf } from '../perceive/roleOf.js';
import { letters, squeeze, textOf } from '../perceive/text.js';
import { isInvisible, isRemoved } from '../perceive/visibility.js';

/** Something that a person can use. */
export interface Control {
  element: Element;
  /** `element` for one that only has a handler. */
  role: string;
  name: string;
  /** Its place among those with the same role and name, from 0. */
  nth: number;
  title: string;
}

const ROLES =
  /^(button|link|checkbox|radio|switch|tab|menuitem.*|treeitem|textbox|searchbox|spinbutton|combobox|slider)$/;

/** The names of each gesture's events, in jqLite and in React. */
const GESTURES = {
  press: { click: 'onClick', mousedown: 'onMouseDown' },
  doubleClick: { dblclick: 'onDoubleClick' },
  hover: { mouseenter: 'onMouseEnter', mouseover: 'onMouseOver' },
};

export type Gesture = keyof typeof GESTURES;

export function visibleElements(nodes: Node[]): Element[] {
  return nodes.flatMap((node) => {
    if (!(node instanceof Element) || isRemoved(node)) return [];
    return [...(isInvisible(node) ? [] : [node]), ...visibleElements(Array.from(node.children))];
  });
}

/** The gestures for which the element has a handler of its own. */
export const gesturesOf = (element: Element): Gesture[] =>
  (Object.keys(GESTURES) as Gesture[]).filter((gesture) =>
    Object.entries(GESTURES[gesture]).some(
      ([type, prop]) => hasHandler(element, type) || hasReactHandler(element, prop),
    ),
  );

function controlRole(element: Element): string | undefined {
  const role = roleOf(element) ?? '';
  if (ROLES.test(role)) return role;
  return gesturesOf(element).length > 0 ? 'element' : undefined;
}

/** All that an element may be called, best first. */
export const namesOf = (element: Element): string[] =>
  [
    labelOf(element),
    squeeze(textOf(element)),
    element.getAttribute('placeholder'),
    element.getAttribute('title'),
  ].filter((name): name is string => !!name);

/** A control with no text is known to its author by its tag and class. */
function titleOf(element: Element, role: string, name: string): string {
  if (name) return `the ${role} "${name.slice(0, 60)}"`;
  const classes = classesOf(element);
  if (classes) return `the <${element.localName} class="${classes}">`;
  return role === 'element' ? `the <${element.localName}>` : `the ${role}`;
}

/** The controls among the nodes, in the order of the page. The first node is the side's root. */
export function findControls([root, ...added]: Node[]): Control[] {
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.set(key, (counts.get(key) ?? -1) + 1).get(key)!;
  return visibleElements([...Array.from(root.childNodes), ...added]).flatMap((element) => {
    const role = controlRole(element);
    if (!role) return [];
    const [name = ''] = namesOf(element);
    const nth = count(`${role} ${letters(name)}`);
    const title = titleOf(element, role, name);
    const namesakes = count(title);
    return [{ element, role, name, nth, title: namesakes > 0 ? `${title} (number ${namesakes + 1})` : title }];
  });
}

/** The innermost elements that show just this text. A press there reaches a handler on any element around it. */
export function findByText(nodes: Node[], text: string): Element[] {
  const all = visibleElements(nodes).filter((element) => letters(textOf(element)) === letters(text));
  return all.filter((outer) => !all.some((inner) => inner !== outer && outer.contains(inner)));
}
