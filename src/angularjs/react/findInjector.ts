import angular from 'angular';
import type { Injector } from '../App.js';

let ofNgimport: Injector | undefined;
let ofPage: JQLite | undefined;
let following = false;

/** The angular2react package takes its default injector from ngimport, so apps that use it pass none. */
export function followNgimport(): void {
  if (following) return;
  try {
    angular.module('bcherny/ngimport').run(['$injector', (injector: Injector) => (ofNgimport = injector)]);
    following = true;
  } catch {
    // The app does not use ngimport.
  }
}

/** The injector for a component that names none and is in no island: ngimport's, else the page's first. */
export function findInjector(): Injector | undefined {
  if (ofNgimport) return ofNgimport;
  if (!ofPage?.[0]?.isConnected || !ofPage.injector()) {
    const root = [document, ...document.querySelectorAll('*')].find((node) => angular.element(node).data('$injector'));
    ofPage = root && angular.element(root);
  }
  return ofPage?.injector();
}
