import type { ApplicationConfig } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideReact } from 'ngreact-islands/angular';
import { Providers } from './components';

export const config: ApplicationConfig = {
  providers: [provideClientHydration(), provideReact({ wrapper: Providers })],
};
