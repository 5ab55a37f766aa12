import angular from 'angular';
import type { Injector } from '../App.js';
import { storedData } from '../privateApi.js';

let ofNgimport: Injector | undefined;
let following = false;

/** The last app that was found, since finding one reads the whole page. */
let lastRoot: Node | undefined;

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

const injectorAt = (node?: Node): Injector | undefined =>
  node?.isConnected && (angular.element as unknown as { hasData(node: Node): boolean }).hasData(node)
    ? (storedData(node).$injector as Injector | undefined)
    : undefined;

/** An app that has the service, for a component that is in no island: ngimport's, else one on the page. */
export function findInjector(service: string): Injector | undefined {
  if (ofNgimport?.has(service)) return ofNgimport;
  const serves = (node?: Node): boolean => !!injectorAt(node)?.has(service);
  if (!serves(lastRoot)) lastRoot = [document, ...document.querySelectorAll('*')].find(serves);
  return injectorAt(lastRoot);
}
