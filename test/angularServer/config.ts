import type { ApplicationConfig } from '@angular/core';
import { provideServerRendering } from '@angular/platform-server';
import { provideReactOnServer } from 'ngreact-islands/angular/server';

export const serverConfig: ApplicationConfig = {
  providers: [provideServerRendering(), provideReactOnServer()],
};
