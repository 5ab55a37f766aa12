import { checkComponent, propTypeNames, type AnyComponent } from '../core/props/component.js';
import { describe, fault } from '../core/errors.js';
import { dashed } from '../core/props/names.js';
import { ALL_PROPS, parseAllProps, parseLoosely, parserFor, spellings, type Parser } from './attributes.js';
import type { ElementOptions } from './options.js';
import { Styles } from './Styles.js';

export type EventMaker = (...args: unknown[]) => Event | null;

/** A component and its options, checked and in the form that elements use. */
export interface Definition {
  component: AnyComponent;
  options: ElementOptions;
  parsers: Map<string, Parser>;
  /** The prop that each observed attribute sets. */
  attributes: Map<string, string>;
  events: Map<string, EventMaker>;
  /** Every name that is a property of the element. */
  properties: string[];
  styles: Styles;
}

const OPTIONS =
  'props events shadow styles methods extends formAssociated modelProps wrapper errorFallback strictMode'.split(' ');

const MODEL_NAMES = ['value', 'onChange', 'onBlur', 'disabled'];

/** As properties, these would hide what the DOM or React needs. */
const RESERVED = ['children', 'key', 'ref'];

/** `onPickItem` dispatches `pick-item`. */
export const eventTypeOf = (prop: string): string => dashed(prop.replace(/^on(?=[A-Z])/, ''));

function defaultEvent(prop: string): EventMaker {
  const type = eventTypeOf(prop);
  return (detail) => new CustomEvent(type, { detail, bubbles: true, composed: true });
}

function toMap<Value>(
  option: string,
  given: unknown,
  listed: (name: string) => Value,
  mapped: (name: string, value: unknown) => Value,
): Map<string, Value> {
  if (Array.isArray(given)) return new Map(given.map((name: string) => [name, listed(name)]));
  if (typeof given !== 'object')
    throw fault(`the option ${option} is ${describe(given)}. Pass a list of names, or a map.`);
  return new Map(Object.entries(given!).map(([name, value]) => [name, mapped(name, value)]));
}

function checkOptions(options: ElementOptions): void {
  for (const key in options) {
    if (!OPTIONS.includes(key)) throw fault(`an element has no option "${key}". Use ${OPTIONS.join(', ')}.`);
  }
  const { shadow, styles, methods, wrapper, errorFallback } = options;
  if (wrapper) checkComponent(wrapper, 'wrapper');
  if (errorFallback) checkComponent(errorFallback, 'errorFallback');
  if (shadow && ![true, 'open', 'closed'].includes(shadow))
    throw fault(`shadow is ${describe(shadow)}. Use true, "open" or "closed".`);
  if (styles && !shadow)
    throw fault('styles are for a shadow root. Add shadow: true, or style the element from the page.');
  if (methods && !Array.isArray(methods)) throw fault(`methods is ${describe(methods)}. Pass a list of names.`);
  if (options.extends && options.formAssociated)
    throw fault('a built-in element cannot be formAssociated. Leave out extends.');
  if (options.modelProps) checkModelProps(options);
}

function checkModelProps({ modelProps, formAssociated }: ElementOptions): void {
  if (!formAssociated) throw fault('modelProps are for a form control. Add formAssociated: true.');
  if (typeof modelProps !== 'object' || Array.isArray(modelProps))
    throw fault(`modelProps is ${describe(modelProps)}. Pass an object, as in { value: 'checked' }.`);
  for (const [key, given] of Object.entries(modelProps)) {
    if (key === 'empty' || given === undefined) continue;
    if (key !== 'read' && !MODEL_NAMES.includes(key))
      throw fault(`modelProps has no "${key}". Use ${MODEL_NAMES.join(', ')}, empty or read.`);
    const [type, remedy] = key === 'read' ? ['function', 'a function'] : ['string', 'the name of a prop'];
    if (typeof given !== type) throw fault(`modelProps.${key} is ${describe(given)}. Pass ${remedy}.`);
  }
}

export function createDefinition(Component: unknown, options: ElementOptions): Definition {
  const component = checkComponent(Component, 'what was given for a custom element');
  checkOptions(options);
  const events = toMap('events', options.events ?? [], defaultEvent, (name, maker) => {
    if (typeof maker === 'function') return maker as EventMaker;
    throw fault(`the event "${name}" is ${describe(maker)}. Pass a function that returns an event or null.`);
  });
  // The element's own `style` is CSS, which a component's is not.
  const props = options.props ?? propTypeNames(component).filter((name) => name !== 'style');
  const parsers = toMap('props', props, () => parseLoosely, parserFor);
  if (options.formAssociated && !(options.props && parsers.has('value')))
    parsers.set('value', parserFor('value', 'string'));
  for (const name of [...RESERVED, ...events.keys()]) parsers.delete(name);
  const properties = [...parsers.keys(), ...events.keys()];
  const attributes = new Map(
    [...parsers.keys()].flatMap((name) => spellings(name).map((form) => [form, name] as const)),
  );
  parsers.set(ALL_PROPS, parseAllProps);
  attributes.set(ALL_PROPS, ALL_PROPS);
  return {
    component,
    options,
    parsers,
    attributes,
    events,
    properties,
    styles: new Styles([options.styles ?? []].flat()),
  };
}
