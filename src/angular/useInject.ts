import type { InjectOptions, Injector, ProviderToken } from '@angular/core';
import { useContext } from 'react';
import { fault } from '../core/errors.js';
import { HostContext, type Host } from '../core/tree/HostContext.js';
import { angularInjectorOf, hybridAppOf, whenAngularStarts } from './hybrid.js';

/** Suspends while Angular has yet to start. */
export function useInjector(user: string): Injector {
  const host: (Host & { tree?: { host?: Host } }) | undefined = useContext(HostContext);
  const hybrid = hybridAppOf(host);
  const injector = host?.angularInjector ?? host?.tree?.host?.angularInjector ?? (hybrid && angularInjectorOf(hybrid));
  if (injector) return injector as Injector;
  if (hybrid) throw whenAngularStarts(hybrid);
  throw fault(
    `${user} is outside any Angular app. Use it under <react-component>, createReactElement or <AngularProvider>.`,
  );
}

/**
 * What Angular's `inject` gives at the place of the island.
 *
 * @example
 * const http = useInject(HttpClient);
 */
export function useInject<Value>(token: ProviderToken<Value>, options?: InjectOptions & { optional?: false }): Value;
export function useInject<Value>(token: ProviderToken<Value>, options: InjectOptions): Value | null;
export function useInject<Value>(token: ProviderToken<Value>, options?: InjectOptions): Value | null {
  return useInjector('useInject').get(token, options?.optional ? null : undefined, options ?? {});
}
