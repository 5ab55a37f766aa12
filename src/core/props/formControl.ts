import { describe, fault } from '../errors.js';

/** How a component's props differ from those that a form feeds its control. */
export interface ModelProps<Name extends string = string> {
  value?: Name;
  onChange?: Name;
  onBlur?: Name;
  disabled?: Name;
  /** What an empty model arrives as. */
  empty?: unknown;
  /** Gives the value, from the arguments of `onChange`. */
  read?: (...args: never[]) => unknown;
}

/** An element, or what a library has put in its place. */
type Control = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'>>;

/** Fields, and custom elements. A list item or a progress bar has a `value` too, which is no one's choice. */
const CONTROL_TAG = /^(input|select|textarea|option)$|-/;

const isEvent = (given: unknown): given is Event => !!(given as Event | undefined)?.preventDefault;

export type PropNames = Record<'value' | 'onChange' | 'onBlur' | 'disabled', string>;

/** The names under which a control gets the four props of a form. */
export const propNames = ({ value, onChange, onBlur, disabled }: ModelProps): PropNames => ({
  value: value ?? 'value',
  onChange: onChange ?? 'onChange',
  onBlur: onBlur ?? 'onBlur',
  disabled: disabled ?? 'disabled',
});

/** The prop for a model's value. AngularJS starts a view value as `NaN`. */
export function valueForProp({ empty }: ModelProps, value: unknown): unknown {
  const isEmpty = value === undefined || value === null || Number.isNaN(value);
  return isEmpty && empty !== undefined ? empty : value;
}

/** The value that a call of `onChange` means. Throws where that cannot be known. */
export function valueForModel({ read }: ModelProps, args: unknown[]): unknown {
  if (typeof read === 'function') return read(...(args as never[]));
  if (read)
    throw fault(`modelProps.read is ${describe(read)}. Pass a function from onChange's arguments to the value.`);
  const [given, extra] = args;
  if (!isEvent(given)) return given;
  if (!holdsValue(given, extra)) {
    throw fault(
      `onChange got a "${given.type}" event that holds no control's value, so the model is unchanged. ` +
        'Say where the value is, as in modelProps: { read: (event, value) => value }.',
    );
  }
  const control = given.target as Control;
  if (control.type === 'select-multiple') return Array.from(control.selectedOptions!, (option) => option.value);
  return control.type === 'checkbox' ? control.checked : control.value;
}

function holdsValue({ type, target }: Event, extra: unknown): boolean {
  const control = target as Control | null;
  if (!control || !('value' in control || 'checked' in control)) return false;
  if (!control.localName) return true;
  // A key or a click that comes with more has picked something, and a field then holds only the text of a search.
  if (extra !== undefined && type !== 'change' && type !== 'input') return false;
  return control.localName === 'button' ? control.hasAttribute!('value') : CONTROL_TAG.test(control.localName);
}
