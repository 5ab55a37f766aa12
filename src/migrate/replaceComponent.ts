import type { auto, ICompileProvider } from 'angular';
import type { ComponentType } from 'react';
import { checkComponentSupport } from '../angularjs/checkComponentSupport.js';
import { describe, fault } from '../core/errors.js';
import { checkComponent } from '../core/props/component.js';
import { checkOptions, type ReplaceOptions } from './options.js';
import { Replacement } from './Replacement.js';

type ConfigBlock = (
  providers: auto.IInjectorService,
  provide: auto.IProvideService,
  compiler: ICompileProvider,
) => void;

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
