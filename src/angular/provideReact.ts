import { EnvironmentInjector, inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { checkComponent } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import type { IslandOptions } from '../core/tree/options.js';
import { REACT_APP, ReactApp } from './ReactApp.js';

/**
 * Sets the options for the islands of an app, or of a route. Without it, they have none.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideReact({ wrapper: Providers })] });
 */
export function provideReact(options: IslandOptions = {}): EnvironmentProviders {
  for (const [key, value] of Object.entries(options)) {
    if (key === 'strictMode' || value === undefined) continue;
    if (key === 'wrapper' || key === 'errorFallback') checkComponent(value, key);
    else throw fault(`provideReact has no option "${key}". Use wrapper, errorFallback or strictMode.`);
  }
  return makeEnvironmentProviders([
    { provide: REACT_APP, useFactory: () => new ReactApp(inject(EnvironmentInjector), options) },
  ]);
}
