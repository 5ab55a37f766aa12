import type { CallExpression, Node, ObjectProperty } from '@babel/types';
import { calleeName, keyOf, pathOf, unwrap, walk } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import { Merged } from './Merged.js';
import type { Origin, PageDefinition } from './PageDefinition.js';
import {
  ADDRESS_KEYS,
  addressOf,
  hasAddress,
  isAddress,
  isMenuEntry,
  isRouteView,
  nameOf,
  OF_ROUTES,
} from './routeShape.js';
import { isMerge, receiverOf, type Surroundings } from './Surroundings.js';
import { isBlank, UNREAD, VIEW_KEYS, viewsOf } from './viewsOf.js';

export type Route = PageDefinition & {
  origin: Origin;
  /** Set where its name is computed, though its address may stand in for that. */
  isNameOpen: boolean;
};

/** Calls whose first argument is an address too. */
const REQUEST = /(^|\.)(\$http|\$resource|ajax|fetch|request|get|post|put|patch|delete)$/;

const idOf = ({ script, node }: Value): string => `${script.file}:${node!.start}`;

const hasKey = (node: Node | null | undefined, keys: string[]): boolean =>
  node?.type === 'ObjectExpression' && node.properties.some((member) => keys.includes(keyOf(member) ?? ''));

/** A route is a view that a router is handed, or a view with an address: in a field, as its key, or as the argument before it. */
export class RouteFinder {
  /** `scope` is any value of the script. That of a called function gives its parameters their values. */
  constructor(
    private readonly scope: Value,
    private readonly around: Surroundings,
  ) {}

  inCall(call: CallExpression): Route[] {
    const method = calleeName(call) ?? '';
    if (call.arguments.length === 0) return [];
    if (/^(when|otherwise|state|register)$/.test(method)) {
      const routes = this.givenToRouter(call, method);
      if (routes.length > 0) return routes;
    }
    if (isMerge(call) && call.arguments.some((each) => hasKey(each, ['name']))) return this.byOwnShape(call);
    const [first, second] = call.arguments;
    if (!second || !/^(Object|Call)Expression$|^Identifier$/.test(unwrap(second).type) || REQUEST.test(method))
      return [];
    // Only then is the first argument followed, which may mean reading other files.
    if (!/Literal$|^ArrayExpression$/.test(first.type) && !hasKey(unwrap(second), VIEW_KEYS) && !/rout/i.test(method))
      return [];
    const given = this.scope.at(first);
    const addresses = (given.items ?? [given]).map((item) => item.text ?? addressOf(new Merged(item))?.text);
    const holder = `${receiverOf(call)}.${method}`;
    return addresses.filter(isAddress).flatMap((name) => this.addressed(name, second, first, holder));
  }

  inProperty(property: ObjectProperty, object: Node): Route[] {
    if (object.type !== 'ObjectExpression') return [];
    const key = keyOf(property) ?? '';
    if (key === 'children' && hasKey(object, ['name', ...ADDRESS_KEYS])) return this.childrenOf(object);
    const isNamedCopy = key === 'name' && object.properties.some(({ type }) => type === 'SpreadElement');
    if (isNamedCopy || ADDRESS_KEYS.includes(key) || VIEW_KEYS.includes(key)) return this.byOwnShape(object);
    const address = this.keyOf(property);
    return isAddress(address) ? this.addressed(address, property.value, property, '') : [];
  }

  private keyOf(property: ObjectProperty): string | undefined {
    const isFollowed = property.computed && /^(Object|Call)Expression$/.test(unwrap(property.value).type);
    return isFollowed ? this.scope.at(property.key).text : keyOf(property);
  }

  private givenToRouter(call: CallExpression, method: string): Route[] {
    const [first, second] = call.arguments;
    const given = this.scope.at(second ?? first);
    if (given.text !== undefined) return [];
    const options = new Merged(given);
    const isRouter = /^(when|otherwise)$/.test(method)
      ? /(?<!url)route(?!r)/i.test(receiverOf(call))
      : /state(s|Provider|Registry)/i.test(receiverOf(call));
    const hasView = options.isReactRoute || !!options.partWith(...VIEW_KEYS);
    if (!isRouter && (method === 'register' || !hasView)) return [];
    const list = this.around.loopOver(call);
    // A counter has no one value.
    const isFixed = first.type === 'StringLiteral' || !this.around.isCounted(call);
    const ownName = second ? this.scope.at(first).text : method === 'otherwise' ? '(otherwise)' : nameOf(options);
    // An injected constant stands for one name.
    const constant =
      second && first.type === 'MemberExpression' && /[A-Z]{2}/.test(pathOf(first) ?? '') ? pathOf(first) : undefined;
    const name = isFixed ? (ownName ?? (list ? undefined : (addressOf(options)?.text ?? constant))) : undefined;
    const route = this.route(name ?? '', options, first, 'router');
    route.isNameOpen ||= !!second && ownName === undefined;
    const isUnread = !hasView && options.isOpen && !options.partWith('redirectTo', 'abstract');
    const lost = (by: Origin['by']): Route[] => [{ ...route, views: [], origin: { ...route.origin, parts: [], by } }];
    if (!hasView && makesStates(options.field('lazyLoad'))) return lost('unread');
    if (name !== undefined) return [isUnread ? { ...route, views: [UNREAD] } : route];
    if (!hasView && !isUnread) return [];
    // A call that only passes routes on has no view of its own.
    const isRelay = list ? mayHoldRoutes(this.scope.at(list), pathOf(list)) : route.views.every(isBlank);
    return lost(isRelay && !this.around.isInAnswer(call) ? 'relay' : 'unread');
  }

  private addressed(address: string, given: Node, site: Node, holder: string): Route[] {
    const options = new Merged(this.scope.at(given));
    const route = this.route(nameOf(options) ?? address, options, site, 'address');
    return isRouteView(options, route.views, holder) ? [route] : [];
  }

  private byOwnShape(part: Node): Route[] {
    const whole = this.around.wholeOf(part);
    const parent = this.around.parentOf(whole)!;
    const options = new Merged(this.scope.at(whole));
    if (!options.isReactRoute && !options.partWith(...VIEW_KEYS)) return [];
    const before = parent.type === 'CallExpression' && parent.arguments[0] !== whole ? parent.arguments[0] : undefined;
    const given = parent.type === 'ObjectProperty' ? this.keyOf(parent) : this.scope.at(before).text;
    const assigned = parent.type === 'AssignmentExpression' ? keyOf(parent.left)?.replace(/^exports$/, '') : undefined;
    const name = nameOf(options) ?? given ?? (assigned || undefined);
    const holder = this.around.holderOf(whole);
    const isState = !!name && (!!options.partWith('parent', 'abstract') || this.isAmongStates(parent, holder));
    const isAddressed = hasAddress(options, !!name || OF_ROUTES.test(holder));
    if (REQUEST.test(holder) || !(isAddressed || (isState && /rout|state/i.test(holder)))) return [];
    const label = name ?? addressOf(options)?.text;
    const route = this.route(label ?? '(a computed name)', options, whole, name ? 'shape' : 'base');
    route.isNameOpen ||= label === undefined;
    // A pattern is filled in by a loop or a helper.
    const isPattern = label === undefined && (route.views.every(isBlank) || /\.(state|when)$/.test(holder));
    return !isPattern && isRouteView(options, route.views, holder) && !isMenuEntry(options, holder) ? [route] : [];
  }

  /** A state needs no address, if those beside it have one, or a function such as `addState` takes it. */
  private isAmongStates(parent: Node, holder: string): boolean {
    if (parent.type === 'CallExpression') return /\.(add|register|define)\w*State$/.test(holder);
    const map = parent.type === 'ObjectProperty' ? this.around.parentOf(parent) : undefined;
    const members =
      map?.type === 'ObjectExpression' ? map.properties.map((each) => (each as ObjectProperty).value) : [];
    return (parent.type === 'ArrayExpression' ? parent.elements : members).some((each) => hasKey(each, ['url']));
  }

  /** The children of a state need no address either. Those that have one are found by it. */
  private childrenOf(object: Node): Route[] {
    const state = new Merged(this.scope.at(object));
    if (!state.partWith('url', 'abstract', ...VIEW_KEYS)) return [];
    const holder = this.around.holderOf(object);
    return (state.field('children')?.items ?? []).flatMap((child) => {
      const options = new Merged(child);
      const name = !addressOf(options) && nameOf(options);
      const route = name && { ...this.route(name, options, object, 'shape'), ...child.place };
      return route && isRouteView(options, route.views, holder) && !isMenuEntry(options, holder) ? route : [];
    });
  }

  private route(name: string, options: Merged, site: Node, by: Origin['by']): Route {
    const { script } = this.scope;
    const origin = { by, site: `${script.file}:${site.start}`, parts: options.parts.map(idOf) };
    const isNameOpen = !name || (!!options.partWith('name') && !nameOf(options));
    return { kind: 'route', name, views: viewsOf(options), ...script.placeOf(site), origin, isNameOpen };
  }
}

/** Whether a state's `lazyLoad` makes states at run time. Those of a script that it loads are read there. */
function makesStates(lazyLoad?: Value): boolean {
  let loadsScript = false;
  if (lazyLoad?.node) {
    walk(lazyLoad.node, (node) => {
      loadsScript ||=
        /^Import(Expression)?$/.test(node.type) || /^(import|require|ensure|load)$/.test(calleeName(node) ?? '');
    });
  }
  return !!lazyLoad && !loadsScript;
}

/** False for a list that is not one of routes in the project's scripts: a global, a JSON file, a list of names. */
function mayHoldRoutes(list: Value, path = ''): boolean {
  if (list.imported || /^\$?window\./.test(path)) return false;
  // Each of its items must be one that is found by its shape.
  const items = list.items ?? list.keys?.map((key) => list.field(key)!) ?? [];
  return items.every((item) => {
    const options = new Merged(item);
    const isShown = options.isReactRoute || options.partWith('redirectTo', 'abstract', ...VIEW_KEYS);
    return (
      isShown && !options.isOpen && !isMenuEntry(options, path) && !viewsOf(options).some(({ isUnread }) => isUnread)
    );
  });
}
