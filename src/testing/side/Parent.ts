import angular, { type IScope } from 'angular';
import type { Injector } from '../../angularjs/App.js';
import { toAttribute, type ComponentBinding } from '../../angularjs/react/componentBindings.js';
import { fault } from '../../core/errors.js';
import type { Callback, Props } from '../../core/props/component.js';
import { dashed } from '../../core/props/names.js';
import type { CompareOptions } from '../options.js';
import { HOST } from '../perceive/readMarkup.js';
import type { Recorder } from '../record/Recorder.js';
import { nameOpaque } from '../record/writeValue.js';
import type { Original } from './readOriginal.js';

/** What a form puts on a control, besides its own bindings. */
const FORM_ATTRIBUTES = ['ngModel', 'ngModelOptions', 'ngDisabled', 'ngRequired', 'ngChange'];

const innermost = (element: Element): Element =>
  element.lastElementChild ? innermost(element.lastElementChild) : element;

/** Plays the template and the scope that use the component. */
export class Parent {
  readonly scope: IScope;
  private readonly values: Props = {};
  private bindings: ComponentBinding[];
  private given: Props = {};

  constructor(
    private readonly injector: Injector,
    private readonly name: string,
    private readonly original: Original,
    private readonly options: CompareOptions,
    private readonly recorder: Recorder,
  ) {
    this.scope = Object.assign(injector.get('$rootScope').$new(), { $props: this.values });
    this.bindings = this.chooseBindings();
  }

  /** The optional callbacks that are only there as stand-ins. */
  get spare(): string[] {
    const isGiven = (name: string): boolean => !!this.options.props?.some((set) => name in set);
    return this.bindings
      .filter(({ key, name, mode, optional }) => mode === '&' && optional && !isGiven(key) && !isGiven(name))
      .map(({ key }) => key);
  }

  leaveOut(keys: string[]): void {
    this.bindings = this.bindings.filter(({ key }) => !keys.includes(key));
  }

  link(root: Element): void {
    const { restrict } = this.original;
    const tag = dashed(this.name);
    const host = document.createElement(restrict.includes('E') ? tag : 'div');
    const isBound = this.bindings.some(({ name }) => name === this.name);
    if (!/[EA]/.test(restrict)) host.className = tag;
    else if (!restrict.includes('E') && !isBound) host.setAttribute(tag, '');
    host.setAttribute(HOST, '');
    for (const binding of this.bindings) host.setAttribute(...toAttribute(binding, this.injector.get('$interpolate')));
    host.innerHTML = this.options.content ?? '';
    root.innerHTML = this.options.within ?? '';
    innermost(root).append(host);
    angular.element(root).data('$injector', this.injector);
    this.injector.get('$compile')(root)(this.scope);
  }

  give(props: Props): void {
    this.given = props;
    for (const { key, name, mode } of this.bindings) {
      const value = key in props ? props[key] : props[name];
      if (mode === '&') this.values[name] ??= (locals?: object) => this.answer(key, name, locals);
      else this.values[name] = this.recorder.copy(value, key);
    }
  }

  /** What the component may have changed, by name. */
  readData(root: Element): Props {
    const data = this.bindings.filter(({ mode }) => mode !== '&').map(({ key, name }) => [key, this.values[name]]);
    const host = root.querySelector(`[${HOST}]`);
    const model = host && angular.element(host).data('$ngModelController');
    return { ...Object.fromEntries(data), "the model's validity": model?.$valid };
  }

  private answer(key: string, name: string, locals: object = {}): unknown {
    // `$evalAsync(onPick)` passes a scope and `onClick={onPick}` an event, and neither means it as locals.
    const isEmpty =
      Object(locals) === locals && (nameOpaque(locals) || Object.values(locals).every((value) => value === undefined));
    this.recorder.noteCall(key, isEmpty ? [] : [locals]);
    const callback = this.given[key] ?? this.given[name];
    return typeof callback === 'function' ? (callback as Callback)(locals) : callback;
  }

  /** An attribute is there if any of the props has it. A callback is, unless all of them say `undefined`. */
  private chooseBindings(): ComponentBinding[] {
    const { props = [], steps = [] } = this.options;
    const sets = [...props, ...steps.flatMap((step) => ('props' in step ? [step.props] : []))];
    const names = new Set([...sets.flatMap(Object.keys), ...(this.original.needsModel ? ['ngModel'] : [])]);
    const own = this.original.bindings;
    const forms = FORM_ATTRIBUTES.filter((name) => names.has(name) && !own.some((binding) => binding.name === name));
    const all = [
      ...own,
      ...forms.map((name) => ({ key: name, name, mode: name === 'ngChange' ? '&' : '=', optional: true })),
    ];

    const unknown = [...names].find((given) => !all.some(({ key, name }) => given === key || given === name));
    if (unknown) {
      const known = [...own.map(({ key }) => key), 'ngModel for the value of an ng-model'].join(', ');
      throw fault(`the props have "${unknown}", which is no binding of "${this.name}". It takes ${known}.`);
    }
    return all.filter(({ key, name, mode }) => {
      const isNamed = names.has(key) || names.has(name);
      return mode === '&' ? !isNamed || sets.some((set) => (set[key] ?? set[name]) !== undefined) : isNamed;
    });
  }
}
