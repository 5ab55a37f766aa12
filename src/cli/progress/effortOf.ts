import type { Logic } from '../inventory/logic.js';
import type { Markup } from './Markups.js';

/** What has to be written anew. */
export interface Effort {
  templateLines: number;
  /** Fields of the scope or the controller that it assigns data to, other than its bindings. */
  state: number;
  watches: number;
  twoWayBindings: number;
  domWork: number;
  /** Links to routes in its template, and calls of the router. */
  routerLinks: number;
  scopeEvents: number;
  /** The paths at which it changes what it was given, which a React component must leave to its parent. */
  boundChanges: number;
  /** Their weighted sum. */
  points: number;
}

/** How a component's code and template name what it is given. */
export interface Bound {
  names: string[];
  controllerAs?: string;
}

/** Ten lines of template count as one field of state. What has no counterpart in React counts more. */
export function effortOf(markups: Markup[], logic: Logic, bound: Bound, twoWayBindings: number): Effort {
  const { watches, domWork, scopeEvents } = logic;
  const isBound = (path: string): boolean => bound.names.includes(path.split('.')[0]);
  const prefix = `${bound.controllerAs ?? '$ctrl'}.`;
  const fieldOf = (path: string): string => (path.startsWith(prefix) ? path.slice(prefix.length) : path);
  const fromCode = logic.writes.map(fieldOf);
  const inTemplates = markups.flatMap(({ writes }) => writes.map(fieldOf));
  const boundChanges = new Set([...fromCode, ...inTemplates].filter(isBound)).size;
  const state = new Set(fromCode.filter((path) => !isBound(path)).map((path) => path.split('.')[0])).size;
  const templateLines = markups.reduce((sum, { lines }) => sum + lines, 0);
  const routerLinks = markups.reduce((sum, markup) => sum + markup.routerLinks, logic.routerCalls);
  const foreign = watches + twoWayBindings + domWork + routerLinks + scopeEvents + boundChanges;
  const points = Math.round(10 * (1 + state + 2 * foreign) + templateLines) / 10;
  return { templateLines, state, watches, twoWayBindings, domWork, routerLinks, scopeEvents, boundChanges, points };
}
