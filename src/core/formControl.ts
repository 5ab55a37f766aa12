/** Other names for the props that a form feeds its control. */
export interface ModelProps<Name extends string = string> {
  value?: Name;
  onChange?: Name;
  onBlur?: Name;
}

/** What `onChange` was given, or where that is an event, what its control holds. */
export function controlValue(given: unknown): unknown {
  if (!(given as Event | undefined)?.preventDefault) return given;
  const control = (given as Event).target as HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'>;
  if (control.type === 'select-multiple') return Array.from(control.selectedOptions, (option) => option.value);
  return control.type === 'checkbox' ? control.checked : control.value;
}
