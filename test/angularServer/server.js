// A worker, since Angular's server puts its DOM's classes among the globals.
import { createApp } from './app';
import { ErrorHandler } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { parentPort, workerData } from 'node:worker_threads';
import { serverConfig } from './config';

const logged = [];
console.log = () => {};
// Each request compiles a root of its own, and Angular notices those that are alike.
console.warn = console.error = (text) => /NG0912/.test(text) || logged.push(String(text));

async function render(request) {
  const errors = [];
  const { Root, providers } = createApp(request);
  providers.push(request.provider === false ? provideServerRendering() : serverConfig.providers, {
    provide: ErrorHandler,
    useValue: { handleError: (error) => errors.push(error.message) },
  });
  const html = await renderApplication((context) => bootstrapApplication(Root, { providers }, context), {
    document: workerData,
  });
  return { html, errors };
}

parentPort.on('message', async (requests) => {
  const pages = await Promise.all(requests.map(render));
  parentPort.postMessage(pages.map((page) => ({ ...page, errors: [...page.errors, ...logged.splice(0)] })));
});
