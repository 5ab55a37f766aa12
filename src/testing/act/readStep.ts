import { fault } from '../../core/errors.js';
import type { Props } from '../../core/props/component.js';
import type { CompareStep } from '../options.js';
import { letters } from '../perceive/text.js';
import { writeValue } from '../record/writeValue.js';
import { findByText, namesOf } from './findControls.js';
import {
  actOn,
  broadcast,
  choose,
  doubleClick,
  giveProps,
  hit,
  hover,
  leave,
  press,
  type,
  type Action,
  type Move,
} from './Move.js';

function onNamed(action: Action, name: string, nth = 1): Move {
  return actOn(action, `"${name}"${nth > 1 ? ` (number ${nth})` : ''}`, (controls, nodes) => {
    const isCalled = (element: Element): boolean =>
      [...namesOf(element), element.getAttribute('name') ?? ''].some((own) => letters(own) === letters(name));
    // Which plain elements have a handler cannot be told alike on both sides, so those go by their text.
    const proper = controls.filter(({ role }) => role !== 'element');
    const matches = [
      proper.filter(({ element }) => isCalled(element)).map(({ element }) => element),
      findByText(nodes, name),
      controls.filter(({ element, role }) => role === name || isCalled(element)).map(({ element }) => element),
    ];
    return matches.find((elements) => elements.length > 0)?.[nth - 1];
  });
}

const wait = (time: number): Move => ({
  order: `wait ${time} ms`,
  told: `waiting ${time} ms`,
  make: (side) => side.page.pass(time).then(() => true),
});

/** Turns one of the option `steps` into a move. */
export function readStep(step: CompareStep, index: number): Move {
  const { nth, args, ...rest } = step as { nth?: number; args?: unknown[] };
  const fields: Record<string, string> = rest;
  const shape = Object.entries(fields).map(([key, value]) => `${key}:${value === null ? 'null' : typeof value}`);
  switch (
    shape
      .sort()
      .join(' ')
      .replace(/:string/g, '')
  ) {
    case 'press':
      return onNamed(press, fields.press, nth);
    case 'doubleClick':
      return onNamed(doubleClick, fields.doubleClick, nth);
    case 'hover':
      return onNamed(hover, fields.hover, nth);
    case 'leave':
      return onNamed(leave, fields.leave, nth);
    case 'into type':
      return onNamed(type(fields.type), fields.into, nth);
    case 'choose in':
      return onNamed(choose(fields.choose), fields.in, nth);
    case 'in key':
      return onNamed(hit(fields.key), fields.in, nth);
    case 'broadcast':
      return broadcast(fields.broadcast, args);
    case 'props:object':
      return giveProps((step as { props: Props }).props, `the props of steps[${index}]`);
    case 'wait:number':
      return wait(Number(fields.wait));
    default:
      throw fault(
        `steps[${index}] is ${writeValue(step)}, which is no step. Write { press }, { type, into }, { choose, in }, ` +
          '{ key, in }, { leave }, { hover }, { doubleClick } or { broadcast } with text, or { props } or { wait }.',
      );
  }
}
