import type { InjectOptions, Injector, ProviderToken } from '@angular/core';
import { useContext } from 'react';
import { fault } from '../core/errors.js';
import { HostContext, type Host } from '../core/HostContext.js';
import { checkAngularVersion } from './needsAngular17.js';

/** What the hosts of other entries have that leads to an Angular injector. */
interface OtherHost extends Host {
  tree?: { host?: Host };
  app?: { injector: { has(name: string): boolean; get(name: string): unknown } };
}

/** Where @angular/upgrade puts Angular's injector in AngularJS's. */
const UPGRADE_KEY = '$$angularInjector';

export function useOptionalInjector(): Injector | undefined {
  checkAngularVersion();
  const { angularInjector, tree, app }: OtherHost = useContext(HostContext) ?? {};
  const ofUpgrade = (): unknown => (app?.injector.has(UPGRADE_KEY) ? app.injector.get(UPGRADE_KEY) : undefined);
  return (angularInjector ?? tree?.host?.angularInjector ?? ofUpgrade()) as Injector | undefined;
}

export function useInjector(user: string): Injector {
  const injector = useOptionalInjector();
  if (injector) return injector;
  throw fault(`${user} is outside any Angular app. Use it under <react-component> or createReactElement.`);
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
