import angular, { type IModule } from 'angular';
import { message } from '../core/errors.js';
import { shared } from '../core/shared.js';

type Queue = [provider: string, method: string, args: unknown[]][];

/** The queues of the `react` modules that this copy of the package, or one that it can work with, has made. */
const ownQueues = shared('module queues', new WeakSet<Queue>());

let warned = false;

function registeredModule(): IModule | undefined {
  try {
    return angular.module('react');
  } catch {
    return undefined;
  }
}

/** A module is known by its queue, since an app may wrap it anew at each `angular.module()`. A spec's stub has none. */
function queueOf(module?: IModule): Queue | undefined {
  const queue = (module as { _invokeQueue?: Queue } | undefined)?._invokeQueue;
  return Array.isArray(queue) ? queue : undefined;
}

/** Every version registers the module `react` with a `reactConfig`, which ngReact's own does not have. */
export function warnOfForeignCopy(): void {
  const queue = queueOf(registeredModule());
  if (warned || !queue || ownQueues.has(queue)) return;
  if (!queue.some(([, , args]) => args[0] === 'reactConfig')) return;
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
  if (registered && ownQueues.has(queueOf(registered) ?? [])) return registered;
  warnOfForeignCopy();
  const module = register();
  ownQueues.add(queueOf(module) ?? []);
  return module;
}
