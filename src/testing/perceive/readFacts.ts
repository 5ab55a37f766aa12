import { squeeze, textOf } from './text.js';

/** What a person can tell of an element besides its text. An empty fact is the same as none. */
export type Facts = Record<string, string | undefined>;

const ARIA_STATES = ['checked', 'current', 'disabled', 'expanded', 'invalid', 'pressed', 'readonly', 'required'];
const ARIA_VALUES = ['selected', 'sort', 'level', 'valuenow', 'valuemin', 'valuemax', 'valuetext'];

const flag = (isSet: boolean): string => (isSet ? 'true' : '');

function readUrl(element: Element, name: string): string {
  const url = element.getAttribute(name)?.trim() ?? '';
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** Where a link leads. Each framework has its own way to write one that only runs a handler. */
export const destinationOf = (link: Element): string =>
  readUrl(link, 'href').replace(/^(#|(unsafe:)?javascript:.*)$/, '');

const textOfIds = (element: Element, name: string): string =>
  (element.getAttribute(name)?.split(/\s+/) ?? [])
    .map((id) => document.getElementById(id))
    .map((label) => (label ? textOf(label) : ''))
    .join(' ');

/** The name that an element has from something other than its content. */
export function labelOf(element: Element): string {
  const names = [
    textOfIds(element, 'aria-labelledby'),
    element.getAttribute('aria-label'),
    Array.from((element as HTMLInputElement).labels ?? [], textOf).join(' '),
    element.getAttribute('alt'),
    element.matches('input[type=submit], input[type=button], input[type=reset]') ? element.getAttribute('value') : '',
    element.matches('optgroup') ? element.getAttribute('label') : '',
  ];
  return names.map((name) => squeeze(name ?? '')).find(Boolean) ?? '';
}

/** An option's value is passed over: `ng-options` writes such as `string:a` there. */
export const optionText = (option: HTMLOptionElement): string => squeeze(option.getAttribute('label') || option.text);

function readField(field: Element): Facts {
  if (field instanceof HTMLSelectElement) {
    const chosen = Array.from(field.options).filter((option) => option.selected);
    return { value: chosen.map(optionText).join(', '), multiple: flag(field.multiple), required: flag(field.required) };
  }
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return {};
  if (/^(button|submit|reset|image)$/.test(field.type)) return {};
  const required = flag(field.required);
  if (field instanceof HTMLInputElement && /^(checkbox|radio)$/.test(field.type)) {
    return { checked: field.indeterminate ? 'mixed' : flag(field.checked), required };
  }
  const limits = ['placeholder', 'min', 'max', 'maxlength'].map((name) => [name, field.getAttribute(name)]);
  return {
    value: field.value,
    type: field.type,
    readonly: flag(field.readOnly),
    required,
    ...Object.fromEntries(limits),
  };
}

function readAria(element: Element): Facts {
  const states = [...ARIA_STATES, ...ARIA_VALUES].map((name) => [name, element.getAttribute(`aria-${name}`)]);
  return Object.fromEntries(states.filter(([, value]) => value !== 'false'));
}

export function readFacts(element: Element): Facts {
  const native: Facts = {
    ...readField(element),
    name: labelOf(element),
    description: squeeze(textOfIds(element, 'aria-describedby')),
    tooltip: squeeze(element.getAttribute('title') ?? ''),
    disabled: flag(element.matches(':disabled')),
    level: /^h([1-6])$/.exec(element.localName)?.[1],
    source: readUrl(element, 'src'),
    ...(element.matches('a') && { destination: destinationOf(element), target: element.getAttribute('target') ?? '' }),
    ...(element.matches('progress, meter') && { value: readUrl(element, 'value'), max: readUrl(element, 'max') }),
    ...(element.matches('ol') && { numbered: 'true' }),
  };
  const facts = [...Object.entries(readAria(element)), ...Object.entries(native)];
  return Object.fromEntries(facts.filter(([, value]) => value));
}
