import angular, { type IModule } from 'angular';
import { message } from '../core/errors.js';
import { shared } from '../core/shared.js';

/** The `react` modules that this copy of the package, or one that it can work with, has made. */
const ownModules = shared('modules', new WeakSet<IModule>());

let warned = false;

function registeredModule(): IModule | undefined {
  try {
    return angular.module('react');
  } catch {
    return undefined;
  }
}

/** Every version registers the module `react` with a `reactConfig`, which ngReact's own does not have. */
export function warnOfForeignCopy(): void {
  const module = registeredModule() as (IModule & { _invokeQueue: [string, string, unknown[]][] }) | undefined;
  if (warned || !module || ownModules.has(module)) return;
  if (!module._invokeQueue.some(([, , args]) => args[0] === 'reactConfig')) return;
  warned = true;
  console.warn(
    message(
      'two copies of this package differ in their version or their React, so their islands share no wrapper or context. ' +
        'Install one version under all its names.',
    ),
  );
}

/** The module that an earlier copy has registered, so that nothing which the app has added to it is lost, or a new one. */
export function registerOnce(register: () => IModule): IModule {
  const registered = registeredModule();
  if (registered && ownModules.has(registered)) return registered;
  warnOfForeignCopy();
  const module = register();
  ownModules.add(module);
  return module;
}
