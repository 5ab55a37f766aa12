import type { Injectable } from 'angular';
import { describe, fault } from '../core/errors.js';
import type { AnyComponent } from '../core/props/component.js';

/** When the port is used, and what happens if it fails. */
export interface ReplaceOptions {
  /** Asked once, when the tag is first compiled. With a no, the app is as it was. The default is `true`. */
  enabled?: boolean | Injectable<(...services: never[]) => unknown>;
  /** An element whose port throws, or fails to load, shows the original from then on. */
  fallback?: boolean;
}

/** All that `replaceComponent` was given for a name. */
export interface Port extends ReplaceOptions {
  component: AnyComponent;
}

export function checkOptions(name: string, options: ReplaceOptions): void {
  const refuse = (problem: string): never => {
    throw fault(`replaceComponent("${name}") got ${problem}.`);
  };
  const { enabled = true, fallback = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) refuse(`the unknown option "${unknown}". Use enabled or fallback`);
  if (typeof fallback !== 'boolean') refuse(`${describe(fallback)} for fallback. Pass true or false`);
  const ask: unknown = Array.isArray(enabled) ? enabled[enabled.length - 1] : enabled;
  if (typeof enabled !== 'boolean' && typeof ask !== 'function') {
    refuse(`${describe(enabled)} for enabled. Pass true, false or an injectable function`);
  }
}
