import type { auto, ICompileProvider, Injectable } from 'angular';
import type { ComponentType } from 'react';
import { checkComponentSupport } from '../angularjs/checkComponentSupport.js';
import { describe, fault } from '../core/errors.js';
import { checkComponent } from '../core/props/component.js';
import { Replacement } from './Replacement.js';

/** When the port is used, and what happens if it fails. */
export interface ReplaceOptions {
  /** Asked once, when the tag is first compiled. With a no, the app is as it was. The default is `true`. */
  enabled?: boolean | Injectable<(...services: never[]) => unknown>;
  /** An element whose port throws, or fails to load, shows the original from then on. */
  fallback?: boolean;
}

type ConfigBlock = (
  providers: auto.IInjectorService,
  provide: auto.IProvideService,
  compiler: ICompileProvider,
) => void;

function checkOptions(name: string, options: ReplaceOptions): void {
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

/**
 * A config block that puts a React component in the place of a registered AngularJS one. The props come from that
 * one's bindings, and no template changes.
 *
 * @example
 * app.config(replaceComponent('stockBadge', StockBadge, { fallback: true }));
 */
export function replaceComponent<P>(
  name: string,
  Component: ComponentType<P>,
  options?: ReplaceOptions | null,
): (string | ConfigBlock)[] {
  checkComponentSupport('replaceComponent', 'reactDirective');
  if (typeof name !== 'string' || !name) {
    throw fault(`replaceComponent got ${describe(name)} as a name. Pass the registered name, such as "stockBadge".`);
  }
  const component = checkComponent(Component, `the second argument of replaceComponent("${name}")`);
  checkOptions(name, options ?? {});
  const configure: ConfigBlock = (providers, provide, compiler) =>
    Replacement.configure(name, { ...options, component }, { providers, provide, compiler });
  return ['$injector', '$provide', '$compileProvider', configure];
}
