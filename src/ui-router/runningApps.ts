import type { Injector } from '../angularjs/App.js';
import { shared } from '../core/shared.js';

/** The apps that list the module, oldest first. The key is the router's registry, which a page's stand-in shares. */
export const runningApps = /* @__PURE__ */ shared('routed apps', new Map<unknown, Injector>());
