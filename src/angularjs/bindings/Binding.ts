import type { IScope } from 'angular';
import type { Callback, Props } from '../../core/component.js';
import { describe, fault } from '../../core/errors.js';
import type { App } from '../App.js';
import type { WatchDepth } from '../watch/depth.js';
import { isObject } from '../watch/readers.js';
import { Watch, type Expression } from '../watch/Watch.js';

/** One source of an island's props. One that is not a `Watch` never changes. */
export interface Binding {
  /** Adds its part to the props of the next render. */
  write(props: Props, app: App): void;
}

/** Feeds one prop from an expression. */
export class PropBinding extends Watch implements Binding {
  /** Stable stand-ins for functions that the expression makes anew each time. */
  private relays?: Record<string, Callback>;

  constructor(
    readonly name: string,
    scope: IScope,
    expression: Expression,
    depth: WatchDepth,
    sourceText?: string,
    private readonly wrapApply = true,
  ) {
    super(scope, expression, depth, sourceText);
  }

  write(props: Props, app: App): void {
    props[this.name] = this.wrapApply ? app.wrap(this.steady(this.value)) : this.value;
  }

  /** A fresh function causes no render, so React gets a relay that always calls the latest one. */
  protected steady(value: unknown, key = ''): unknown {
    if (!this.tracker?.volatile || typeof value !== 'function') return value;
    const pick = (from: unknown): Callback => (key ? (from as Props)[key] : from) as Callback;
    if (value === pick(this.expression(this.scope))) return value;
    return ((this.relays ??= {})[key] ??= (...args) => pick(this.value)(...args));
  }
}

/** Feeds a prop for each key of an object. */
export class SpreadBinding extends PropBinding {
  override check(): boolean {
    const changed = super.check();
    const value = this.value ?? {};
    if (changed && (!isObject(value) || Array.isArray(value))) {
      this.value = undefined;
      throw fault(`it is ${describe(value)}, not an object. Write props="{ name: value }".`);
    }
    return changed;
  }

  override write(props: Props, app: App): void {
    for (const [key, value] of Object.entries(this.value ?? {})) props[key] = app.wrap(this.steady(value, key));
  }
}
