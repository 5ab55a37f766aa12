import type { Injector } from '../angularjs/App.js';
import { shared } from '../core/shared.js';

/** The apps that list the module, by their router, oldest first. */
export const runningApps = /* @__PURE__ */ shared('routed apps', new Map<unknown, Injector>());
