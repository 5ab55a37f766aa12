import type { Callback, Props } from '../../core/props/component.js';
import { describe, fault } from '../../core/errors.js';
import { isObject } from '../watch/readers.js';
import { Watch, type WatchSource } from '../watch/Watch.js';

/** Makes a function run inside `$apply`. Other values, and class components, come back as they are. */
export type Wrap = (value: unknown) => unknown;

/** One source of an island's props. One that is not a `WatchedBinding` never changes. */
export interface Binding {
  /** Adds its part to the props of the next render. */
  write(props: Props, wrap: Wrap): void;
}

/** An expression, and the name that messages and the inspector give it. */
export interface BindingSource extends WatchSource {
  name: string;
}

/** A binding whose island renders when its expression changes. */
export abstract class WatchedBinding extends Watch implements Binding {
  readonly name: string;
  /** Stable stand-ins for functions that the expression makes anew each time. */
  private relays?: Record<string, Callback>;

  constructor(source: BindingSource) {
    super(source);
    this.name = source.name;
  }

  abstract write(props: Props, wrap: Wrap): void;

  /** A fresh function causes no render, so React gets a relay that always calls the latest one. */
  protected steady(value: unknown, key = ''): unknown {
    if (!this.tracker?.volatile || typeof value !== 'function') return value;
    const pick = (from: unknown): Callback => (key ? (from as Props)[key] : from) as Callback;
    if (value === pick(this.expression(this.scope))) return value;
    this.relays ??= {};
    this.relays[key] ??= (...args) => pick(this.value)(...args);
    return this.relays[key];
  }
}

/** Feeds one prop. */
export class PropBinding extends WatchedBinding {
  constructor(
    source: BindingSource,
    private readonly wrapApply = true,
  ) {
    super(source);
  }

  write(props: Props, wrap: Wrap): void {
    props[this.name] = this.wrapApply ? wrap(this.steady(this.value)) : this.value;
  }
}

/** Feeds a prop for each key of an object. */
export class SpreadBinding extends WatchedBinding {
  override check(): boolean {
    const changed = super.check();
    // As in `props="ready && { … }"`.
    const value = this.value || {};
    if (changed && (!isObject(value) || Array.isArray(value))) {
      this.value = undefined;
      throw fault(`it is ${describe(value)}, not an object. Write props="{ name: value }".`);
    }
    return changed;
  }

  write(props: Props, wrap: Wrap): void {
    for (const [key, value] of Object.entries(this.value || {})) props[key] = wrap(this.steady(value, key));
  }
}

/** Hands its value to a function before each render, for an attribute that is no prop by itself. */
export class SettingBinding extends WatchedBinding {
  constructor(
    source: BindingSource,
    private readonly use: (value: unknown, props: Props) => void,
  ) {
    super(source);
  }

  write(props: Props): void {
    this.use(this.value, props);
  }
}
