import { Directive, forwardRef, inject, Input, PLATFORM_ID, type OnChanges } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import type { Callback, Props } from '../../core/props/component.js';
import { propNames, valueForModel, valueForProp, type ModelProps } from '../../core/props/formControl.js';
import { fieldIn } from '../../element/fieldIn.js';
import { ReactComponent } from '../ReactComponent.js';

/**
 * Makes a `<react-component>` a form control. Its component gets `value`, `disabled`, `onBlur`, and
 * `onChange`, which takes a value or a change event.
 *
 * @example
 * <react-component [component]="Slider" formControlName="volume" />
 */
@Directive({
  selector:
    'react-component[ngModel], react-component[formControl], react-component[formControlName], react-component[formField]',
  standalone: true,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ReactValueAccessor), multi: true }],
})
export class ReactValueAccessor implements ControlValueAccessor, OnChanges {
  /** Other names for the props, what an empty model arrives as, and how to read a change. */
  @Input() modelProps?: ModelProps;

  private readonly island = inject(ReactComponent, { self: true }).island;
  private value: unknown;
  private disabled = false;
  private changed?: Callback;
  private touched?: Callback;
  /** Callbacks of the same names in `[props]`, which are still called. */
  private own: (Callback | undefined)[] = [];

  constructor() {
    if (!this.island) return;
    const element = this.island.container as HTMLElement;
    this.island.control = (props) => this.feed(props);
    if (inject(PLATFORM_ID) === 'server') return;
    // Signal Forms, and code that leads the user to an invalid control, focus the element that has the binding.
    element.focus = (options) =>
      HTMLElement.prototype.focus.call((element.tabIndex < 0 && fieldIn(element)) || element, options);
  }

  ngOnChanges(): void {
    this.island?.refresh();
  }

  writeValue(value: unknown): void {
    // Angular's empty value is null, which neither React's inputs nor default parameters take as empty.
    this.value = value ?? undefined;
    this.island?.refresh();
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
    this.island?.refresh();
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.changed = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.touched = listener;
  }

  private readonly handleChange = (...args: unknown[]): unknown => {
    try {
      const value = valueForModel(this.modelProps ?? {}, args);
      this.writeValue(value);
      this.changed?.(value);
    } catch (error) {
      this.island?.tree.report(error);
    }
    return this.own[0]?.(...args);
  };

  private readonly handleBlur = (...args: unknown[]): unknown => {
    this.touched?.();
    return this.own[1]?.(...args);
  };

  private feed(props: Props): void {
    const modelProps = this.modelProps ?? {};
    const { value, onChange, onBlur, disabled } = propNames(modelProps);
    this.own = [props[onChange], props[onBlur]] as Callback[];
    props[value] = valueForProp(modelProps, this.value);
    props[onChange] = this.handleChange;
    props[onBlur] = this.handleBlur;
    props[disabled] ||= this.disabled;
  }
}
