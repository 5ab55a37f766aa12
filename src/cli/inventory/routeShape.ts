import type { Value } from '../project/Value.js';
import type { Merged } from './Merged.js';
import type { View } from './PageDefinition.js';

export const ADDRESS_KEYS = ['url', 'path', 'route', 'when'];

/** Keys that mean something to a router, and little to anything else. */
const ROUTER_KEYS = 'controller controllerAs resolve abstract parent views reloadOnSearch onEnter'.split(' ');
/** What an entry of a menu or a tab shows of itself. A route may have these too. */
const CAPTION_KEYS = ['label', 'title', 'heading', 'text', 'icon'];
/** Keys of a directive, of a request, and of Angular's routes and components. */
const OTHER_KEYS = 'restrict link method headers selector loadChildren canActivate pathMatch'.split(' ');

/** A name for a list of routes, or for what takes them. */
export const OF_ROUTES = /rout|state|page/i;

export const isAddress = (text?: string): text is string => /^(\^?\/(?!\/)|\?)\S*$/.test(text ?? '');

export const addressOf = (options: Merged): Value | undefined =>
  ADDRESS_KEYS.map((key) => options.field(key)).find((value) => value && value.node?.type !== 'ObjectExpression');

export const nameOf = (options: Merged): string | undefined =>
  ['name', 'state', 'stateName'].map((key) => options.field(key)?.text).find(Boolean);

/** Whether the object has an address. One that is relative or computed needs another sign of a route beside it. */
export function hasAddress(options: Merged, isNamed: boolean): boolean {
  const address = addressOf(options);
  if (!address || isAddress(address.text)) return !!address;
  const isOtherText = /^[@&=<]|\s|\/\/|\.\w+$/.test(address.text ?? '');
  return !isOtherText && !!options.partWith(...ROUTER_KEYS, ...(isNamed ? ['templateUrl', 'component'] : []));
}

/** `component: Home` may be Angular's or Vue's. */
const isPlainlyView = ({ isReact, component, templates, controller }: View): boolean =>
  !!(isReact || controller) ||
  /^[a-z][\w-]*$/.test(component ?? '') ||
  templates.some((source) => source !== 'unknown' && ('url' in source || source.text.includes('<')));

/** Whether what an object shows is a route's view, though no router is seen to take it. `holder` is the name that it is kept under. */
export function isRouteView(options: Merged, views: View[], holder: string): boolean {
  if (views.length === 0 || (options.partWith(...OTHER_KEYS) && !options.partWith('resolve', 'views'))) return false;
  if (options.partWith('templateUrl', 'templateProvider')) return true;
  if (OF_ROUTES.test(holder) && options.partWith('template', 'views')) return true;
  // A router takes no file's name under `template`, but build tools do.
  const namesFile = /^[^\s<]+$/.test(options.field('template')?.text ?? '') && !options.partWith('controller');
  return !namesFile && views.some(isPlainlyView);
}

/** Entries of menus and tabs, and modals, may have an address and a view too. */
export function isMenuEntry(options: Merged, holder: string): boolean {
  if (/(modal|dialog)\w*\.(open|show)/i.test(holder)) return true;
  if (OF_ROUTES.test(holder) || options.partWith('resolve', 'abstract', 'views')) return false;
  if (/(^t|T)abs?(?![a-z])|[mM]enu|(^n|N)av|[lL]inks|crumb|^data$/.test(holder)) return true;
  return !!options.partWith(...CAPTION_KEYS) && !options.partWith(...ROUTER_KEYS);
}
