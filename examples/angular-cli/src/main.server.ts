import { mergeApplicationConfig } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { provideReactOnServer } from 'ngreact-islands/angular/server';
import { App } from './app';
import { config } from './config';

const serverConfig = mergeApplicationConfig(config, {
  providers: [provideServerRendering(), provideReactOnServer()],
});

export default (context: BootstrapContext) => bootstrapApplication(App, serverConfig, context);
