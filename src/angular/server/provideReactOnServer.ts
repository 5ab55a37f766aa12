import { inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { BEFORE_APP_SERIALIZED } from '@angular/platform-server';
import { SERVER_ISLANDS } from '../serverHooks.js';
import { PageRenderer } from './PageRenderer.js';

/**
 * Renders each `<react-component>` to HTML on the server. It goes in the server's providers alone.
 *
 * @example
 * const serverConfig = { providers: [provideServerRendering(), provideReactOnServer()] };
 */
export function provideReactOnServer(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: SERVER_ISLANDS, useFactory: () => new PageRenderer() },
    {
      // By then the app is stable, and Angular has noted for hydration where its own nodes are.
      provide: BEFORE_APP_SERIALIZED,
      multi: true,
      useFactory: () => {
        const page = inject(SERVER_ISLANDS) as PageRenderer;
        return () => page.render();
      },
    },
  ]);
}
