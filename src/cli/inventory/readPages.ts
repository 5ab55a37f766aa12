import type { CallExpression, Node, ObjectProperty } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, isFunction, keyOf, pathOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Inventory } from './Inventory.js';
import { Merged } from './Merged.js';
import type { View } from './PageDefinition.js';
import { RouteFinder, type Route } from './RouteFinder.js';
import { isAddress, OF_ROUTES } from './routeShape.js';
import { receiverOf, Surroundings } from './Surroundings.js';
import { VIEW_KEYS, viewsOf } from './viewsOf.js';

const MODAL_SERVICE = /(\$uibModal|\$modal|\$mdDialog|ngDialog)$/;

/** Finds the routes and modals of one script. */
export class PageReader {
  private readonly surroundings = new Map<Script, Surroundings>();
  private readonly sites = new Map<Node, [Node, Node][]>();
  private readonly routes: RouteFinder;

  constructor(
    private readonly script: Script,
    private readonly inventory: Inventory,
  ) {
    this.routes = this.finderIn(Value.of(script, undefined));
  }

  readCall(call: CallExpression): void {
    if (/modal|dialog/i.test(pathOf(call.callee) ?? '')) return this.readModal(call);
    this.routes.inCall(call).forEach((route) => this.add(route));
    if (this.mayCallHelper(call)) this.readHelper(call);
  }

  readProperty(property: ObjectProperty, parent: Node): void {
    this.routes.inProperty(property, parent).forEach((route) => this.add(route));
  }

  private finderIn(scope: Value): RouteFinder {
    const { script } = scope;
    if (!this.surroundings.has(script)) this.surroundings.set(script, new Surroundings(script));
    return new RouteFinder(scope, this.surroundings.get(script)!);
  }

  private add(route: Route): void {
    const { by, site, parts, isFilledIn = false } = route.origin;
    this.inventory.pages.set(`${by} ${isFilledIn} ${parts.length > 0 ? parts : site} ${route.name}`, route);
  }

  /** Spares the reading of every function that the script calls. */
  private mayCallHelper(call: CallExpression): boolean {
    const texts = call.arguments.flatMap((argument) => (argument.type === 'StringLiteral' ? argument.value : []));
    const own = call.arguments.length > 0 && this.script.definitionOf(call.callee);
    if (texts.some(isAddress) || (own && isFunction(own as Node))) return true;
    const hasLiteral = texts.length > 0 || call.arguments.some(({ type }) => type === 'ObjectExpression');
    return hasLiteral && OF_ROUTES.test(calleeName(call) ?? '');
  }

  /** Reads a function again, with the arguments of one call. A route that they give a name is one of that call. */
  private readHelper(call: CallExpression): void {
    const helper = Value.of(this.script, call).called;
    if (!helper) return;
    const [bound, bare] = [helper, Value.of(helper.script, undefined)].map((scope) => this.finderIn(scope));
    for (const [node, parent] of this.sitesIn(helper.node!)) {
      const find = (finder: RouteFinder): Route[] =>
        node.type === 'CallExpression' ? finder.inCall(node) : finder.inProperty(node as ObjectProperty, parent);
      for (const route of find(bound)) {
        // One that stays without a name is noted too, so that it is not lost among those that get one.
        if (route.name && find(bare).some(({ name }) => name === route.name)) continue;
        const place = route.name ? this.script.placeOf(call) : {};
        this.add({ ...route, ...place, origin: { ...route.origin, isFilledIn: true } });
      }
    }
  }

  /** The calls and properties of a function that may define a route. */
  private sitesIn(helper: Node): [Node, Node][] {
    if (!this.sites.has(helper)) {
      const sites: [Node, Node][] = [];
      walk(helper, (node, parent) => {
        if (node.type === 'CallExpression' || node.type === 'ObjectProperty') sites.push([node, parent!]);
      });
      const isSign = ([node]: [Node, Node]): boolean =>
        VIEW_KEYS.includes(keyOf(node) ?? '') || /^(when|state|register|reactRoute)$/.test(calleeName(node) ?? '');
      this.sites.set(helper, sites.some(isSign) ? sites : []);
    }
    return this.sites.get(helper)!;
  }

  private readModal(call: CallExpression): void {
    const [first] = call.arguments;
    if (!first || !/^(open\w*|show\w*|\$modal)$/.test(calleeName(call) ?? '')) return;
    const [given, place, receiver] = [Value.of(this.script, first), this.script.placeOf(first), receiverOf(call)];
    const isReact = /reactDialog$/.test(receiver);
    const views: View[] = isReact ? [{ isReact, templates: [] }] : viewsOf(new Merged(given));
    if (views.length === 0) {
      if (!given.node && MODAL_SERVICE.test(receiver))
        this.inventory.unfollowed.push({ ...place, reason: 'it opens a modal that is computed', hides: 'pages' });
      return;
    }
    const [{ component, controller, templates }] = views;
    const url = templates.flatMap((source) => (typeof source === 'object' && 'url' in source ? source.url : []))[0];
    const name = (isReact ? pathOf(first) : (component ?? url ?? controller?.name)) ?? `${place.file}:${place.line}`;
    // It may be opened from many places.
    if (!this.inventory.pages.has(`modal ${name}`))
      this.inventory.pages.set(`modal ${name}`, { kind: 'modal', name, views, ...place });
  }
}
