import { optionText } from '../perceive/readFacts.js';
import { classesOf } from '../perceive/readMarkup.js';
import { letters } from '../perceive/text.js';
import { findByText, gesturesOf, visibleElements, type Control } from './findControls.js';
import {
  actOn,
  choose,
  doubleClick,
  hit,
  hover,
  leave,
  press,
  type,
  type Action,
  type Locate,
  type Move,
} from './Move.js';
import { isTextField, type User } from './User.js';

/** What is typed into each type of field. The single letter matches in a filter, and fails a check of length. */
const SAMPLES: Record<string, string[]> = {
  text: ['Test & try 42', 'a'],
  email: ['ada@example.com', 'a'],
  url: ['https://example.com/a', 'a'],
  tel: ['5550142'],
  number: ['7', '0'],
  range: ['7', '0'],
  color: ['#336699'],
  date: ['2021-03-04'],
  'datetime-local': ['2021-03-04T15:06'],
  month: ['2021-03'],
  week: ['2021-W09'],
  time: ['15:06'],
};

/** `ng-model` trims what is typed, and React does not. */
const typePadded: Action = { ...type(' b '), isLast: true };

const samplesFor = (field: Element): string[] => SAMPLES[(field as HTMLInputElement).type] ?? SAMPLES.text;

/** The first two and the last stand for a long list. */
const fewOf = <Item>(items: Item[]): Item[] =>
  items.length > 6 ? [items[0], items[1], items[items.length - 1]] : items;

/** Finds the control again, on either side. */
function locate({ element, role, name, nth }: Control, all: Control[]): Locate {
  const ofRole = (controls: Control[]): Control[] => controls.filter((control) => control.role === role);
  const [place, count] = [ofRole(all).findIndex((control) => control.element === element), ofRole(all).length];
  const classes = classesOf(element);
  return (controls, nodes) => {
    const peers = ofRole(controls);
    const named = peers.filter((control) => letters(control.name) === letters(name))[nth]?.element;
    // A wrong name has been reported, and need not hide what the control does.
    const placed = peers.length === count ? peers[place].element : undefined;
    if (role !== 'element') return named ?? placed;
    // Each side may have its handler on another of the elements around the text, or show no sign of it.
    if (name) return (named ? (findByText([named], name)[0] ?? named) : findByText(nodes, name)[nth]) ?? placed;
    return named ?? visibleElements(nodes).filter((other) => classes && classesOf(other) === classes)[nth];
  };
}

function actionsFor({ element, role }: Control, user: User): Action[] {
  const heard = gesturesOf(element);
  const pointing = heard.flatMap((gesture) => (gesture === 'press' ? [] : { doubleClick, hover }[gesture]));
  if (element instanceof HTMLSelectElement) {
    const others = Array.from(element.options).filter((option) => !option.selected && !option.disabled);
    return fewOf(others.map(optionText).filter(Boolean)).map(choose);
  }
  if (!isTextField(element)) return [...(role !== 'element' || heard.includes('press') ? [press] : []), ...pointing];
  const samples = samplesFor(element);
  const clearing = (element as HTMLInputElement).value ? [type('')] : [];
  // Every field of AngularJS's may listen for keys, so only one that was just used gets them.
  const keys = user.focused === element ? [hit('Enter'), leave, hit('Escape')] : [];
  // One sample in the place of another leads where it would have led alone.
  if (user.typedIn === element) return [...keys, ...clearing];
  return [...keys, ...samples.map(type), ...clearing, ...(samples === SAMPLES.text ? [typePadded] : []), ...pointing];
}

/** A form shows what it does only when it is complete, which would take more steps than are tried. */
function fillIn(fields: Move[]): Move {
  return {
    order: 'fill in every field',
    told: 'filling in every field',
    async make(side) {
      for (const field of fields) {
        await field.make(side);
        await side.page.rest();
      }
      return true;
    },
  };
}

/** The same place in a repeated template has the same tags above it. */
const shapeOf = (element: Element | null): string =>
  element ? `${shapeOf(element.parentElement)}>${element.localName}` : '';

/** Each field gets a text of its own, so that two that are mixed up show. */
function complete(control: Control, index: number, user: User): Action[] {
  const { element } = control;
  if (element.matches('input[type=checkbox]:required:not(:checked)')) return [press];
  if (element instanceof HTMLSelectElement) return actionsFor(control, user).slice(0, 1);
  if (!isTextField(element)) return [];
  const [sample] = samplesFor(element);
  const isFree = sample === SAMPLES.text[0] && !element.matches('[type=password]');
  return [type(isFree ? `${sample}${index}` : sample)];
}

/** What a person could do next. */
export function findMoves(all: Control[], user: User): Move[] {
  const usable = all.filter(({ element }) => !element.matches(':disabled'));
  const toMoves = (control: Control, actions: Action[]): Move[] =>
    actions.map((action) => actOn(action, control.title, locate(control, all)));

  const groups = new Map<string, Control[]>();
  for (const control of usable) {
    const { element } = control;
    const key = `${shapeOf(element)} ${classesOf(element)} ${element.getAttribute('ng-click') ?? element.getAttribute('ng-model') ?? ''}`;
    groups.set(key, [...(groups.get(key) ?? []), control]);
  }
  const chosen = new Set([...groups.values()].flatMap(fewOf));
  const fields = usable.flatMap((control, index) => toMoves(control, complete(control, index, user)));
  // After typing, a button is the likeliest next step.
  const rank = ({ role }: Control): number => Number(role !== 'button');
  const singles = usable
    .filter((control) => chosen.has(control))
    .sort((one, other) => rank(one) - rank(other))
    .flatMap((control) => toMoves(control, actionsFor(control, user)));
  return fields.length > 1 ? [fillIn(fields), ...singles] : singles;
}
