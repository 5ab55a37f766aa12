import type { CallExpression, Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, keyOf, pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Callers } from './Callers.js';
import { followCall } from './followCall.js';
import type { Inventory, Unfollowed } from './Inventory.js';
import { Merged } from './Merged.js';
import type { PageDefinition, View } from './PageDefinition.js';
import { RouteFinder, type Route } from './RouteFinder.js';
import { receiverOf, Surroundings } from './Surroundings.js';
import type { Reader } from './takeInventory.js';
import { VIEW_KEYS, viewsOf } from './viewsOf.js';

const MODAL_SERVICE = /(\$uibModal|\$modal|\$mdDialog|ngDialog)$/;

/** A call or a property that may define routes once the helpers and loops around it give it their values. */
interface Pattern {
  script: Script;
  node: Node;
  find(scope: Value): Route[];
}

const areNamed = (routes: Route[]): boolean => routes.length > 0 && routes.every(({ isNameOpen }) => !isNameOpen);

/** Spares the following of every call and property that uses a parameter. */
function mayBePattern(node: Node): boolean {
  if (node.type !== 'CallExpression') return VIEW_KEYS.includes(keyOf(node) ?? '');
  const second = node.arguments[1];
  return (
    /^(when|state|register|reactRoute)$/.test(calleeName(node) ?? '') ||
    (second?.type === 'ObjectExpression' && second.properties.some(mayBePattern)) ||
    (!!second && calleeName(second) === 'reactRoute')
  );
}

/** Finds the routes and modals of a project. */
export class PageReader implements Reader {
  /** By anything that tells them apart. */
  readonly pages = new Map<string, PageDefinition>();
  private readonly patterns: Pattern[] = [];
  private readonly unfollowed: Unfollowed[] = [];

  onScript(script: Script): void {
    const around = new Surroundings(script);
    for (const [node, parent] of script.notable) {
      if (node.type === 'CallExpression' && /modal|dialog/i.test(pathOf(node.callee) ?? ''))
        this.readModal(script, node);
      else if (node.type === 'CallExpression' || node.type === 'ObjectProperty') {
        const find = (scope: Value): Route[] => {
          const finder = new RouteFinder(scope, around);
          return node.type === 'CallExpression' ? finder.inCall(node) : finder.inProperty(node, parent);
        };
        let usesParameter = false;
        const routes = find(Value.of(script, node, { calls: () => void (usesParameter = true) }));
        routes.forEach((route) => this.add(route));
        // The routes that such a loop passes on are found where they are written.
        const isRelay = routes.some(({ origin }) => origin.by === 'relay') && around.loopOver(node);
        if (usesParameter && !areNamed(routes) && !isRelay && mayBePattern(node))
          this.patterns.push({ script, node, find });
      }
    }
  }

  onEnd(inventory: Inventory, callers: Callers): void {
    inventory.unfollowed.push(...this.unfollowed);
    for (const { script, node, find } of this.patterns) {
      const fillIn = (route: Route, helper?: Value): void =>
        this.add({ ...route, ...helper?.place, origin: { ...route.origin, isFilledIn: true } });
      followCall(script, node, callers, {
        isKnown: (scope) => areNamed(find(scope)),
        onKnown: (scope, helpers) => find(scope).forEach((route) => fillIn(route, helpers.at(-1))),
        // One that stays without a name is noted too, so that it is not lost among those that get one.
        onLost: () => find(Value.of(script, node)).forEach((route) => route.name || fillIn(route)),
      });
    }
  }

  private add(route: Route): void {
    const { by, site, parts, isFilledIn = false } = route.origin;
    this.pages.set(`${by} ${isFilledIn} ${parts.length > 0 ? parts : site} ${route.name}`, route);
  }

  private readModal(script: Script, call: CallExpression): void {
    const [first] = call.arguments;
    if (!first || !/^(open\w*|show\w*|\$modal)$/.test(calleeName(call) ?? '')) return;
    const [given, place, receiver] = [Value.of(script, first), script.placeOf(first), receiverOf(call)];
    const isReact = /reactDialog$/.test(receiver);
    const views: View[] = isReact ? [{ isReact, templates: [] }] : viewsOf(new Merged(given));
    if (views.length === 0) {
      if (!given.node && MODAL_SERVICE.test(receiver))
        this.unfollowed.push({ ...place, reason: 'it opens a modal that is computed', hides: 'pages' });
      return;
    }
    const [{ component, controller, templates }] = views;
    const url = templates.flatMap((source) => (typeof source === 'object' && 'url' in source ? source.url : []))[0];
    const name = (isReact ? pathOf(first) : (component ?? url ?? controller?.name)) ?? `${place.file}:${place.line}`;
    // It may be opened from many places.
    if (!this.pages.has(`modal ${name}`)) this.pages.set(`modal ${name}`, { kind: 'modal', name, views, ...place });
  }
}
