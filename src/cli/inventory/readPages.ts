import type { CallExpression, Node, ObjectProperty } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, keyOf, membersOf, pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { Inventory } from './Inventory.js';
import { controllerOf } from './logic.js';
import type { PageDefinition, View } from './PageDefinition.js';
import { templateSources } from './templateSources.js';

const VIEW_KEYS = ['template', 'templateUrl', 'templateProvider', 'component'];

const has = (value: Value, ...keys: string[]): boolean => keys.some((key) => !!value.field(key));

/** The name at the start of a chain of calls: `$routeProvider` for `$routeProvider.when(…).when(…)`. */
function receiverOf(call: Node): string {
  let node: Node | undefined = call;
  while (node?.type === 'CallExpression') node = (node.callee as { object?: Node }).object;
  return (node && pathOf(node)) ?? '';
}

function viewOf(definition: Value): View[] {
  if (definition.text) return [{ component: definition.text, templates: [] }];
  if (definition.callee === 'reactRoute') return [{ isReact: true, templates: [] }];
  const component = definition.field('component');
  const templates = templateSources(definition);
  if (!component && templates.length === 0) return [];
  // AngularJS names a component by text. Anything else is React's, for `/ui-router` or @uirouter/react-hybrid.
  return [
    {
      templates,
      component: component?.text,
      isReact: component && !component.text,
      controller: controllerOf(definition),
    },
  ];
}

function viewsOf(definition: Value): View[] {
  const views = definition.field('views');
  return views?.keys ? views.keys.flatMap((key) => viewOf(views.field(key)!)) : viewOf(definition);
}

/** Finds the routes and modals of one script. */
export class PageReader {
  constructor(
    private readonly script: Script,
    private readonly inventory: Inventory,
  ) {}

  readCall(node: CallExpression): void {
    const method = calleeName(node) ?? '';
    const [call, place] = [Value.of(this.script, node), this.script.placeOf(node.arguments[0] ?? node)];
    if (/^(when|otherwise|state|register)$/.test(method)) this.readRouterCall(method, call, place);
    else if (/modal|dialog/i.test(pathOf(node.callee) ?? '')) this.readModalCall(method, call, place);
    else if (/routes/i.test(method)) this.readRouteList(call, place);
  }

  /** Apps also keep routes as data, and register them in a loop. Those are known by their shape. */
  readProperty(node: ObjectProperty, parent: Node): void {
    const key = keyOf(node) ?? '';
    const place = this.script.placeOf(node);
    if (key.startsWith('/') && node.value.type !== 'StringLiteral') {
      const route = Value.of(this.script, node.value);
      if (route.callee === 'reactRoute' || has(route, ...VIEW_KEYS)) this.addRoute(key, route, place);
    } else if (key === 'url' && parent.type === 'ObjectExpression') {
      const state = Value.of(this.script, parent);
      const name = has(state, 'views', ...VIEW_KEYS) ? state.field('name')?.text : undefined;
      if (name) this.addRoute(name, state, this.script.placeOf(parent));
    }
  }

  private readRouterCall(method: string, call: Value, place: Place): void {
    const [first, second] = [call.argument(0), call.argument(1)];
    const definition = second ?? first;
    const receiver = receiverOf(call.node!);
    const isRouter = /^(when|otherwise)$/.test(method)
      ? /(?<!url)route(?!r)/i.test(receiver)
      : /state(s|Provider|Registry)/i.test(receiver);
    if (!definition || definition.text !== undefined) return;
    if (
      !isRouter &&
      (method === 'register' || !has(definition, 'views', ...VIEW_KEYS)) &&
      definition.callee !== 'reactRoute'
    )
      return;
    const name = second ? first!.text : method === 'otherwise' ? '(otherwise)' : definition.field('name')?.text;
    const isRead = !!membersOf(definition.node) || definition.callee === 'reactRoute';
    if (isRead) this.addRoute(name ?? '(a computed name)', definition, place);
    else this.inventory.unfollowed.push({ ...place, reason: 'it registers routes that are computed', hides: 'pages' });
  }

  private readModalCall(method: string, call: Value, place: Place): void {
    const given = call.argument(0);
    if (!given || !/^(open\w*|show\w*|\$modal)$/.test(method)) return;
    const isReact = /reactDialog$/.test(receiverOf(call.node!));
    const views = isReact ? [{ isReact, templates: [] }] : given.text ? [] : viewOf(given);
    if (views.length === 0) return;
    const [{ component, controller, templates }]: View[] = views;
    const url = templates.flatMap((source) => (typeof source === 'object' && 'url' in source ? source.url : []))[0];
    const name = isReact ? pathOf((call.node as CallExpression).arguments[0]) : (component ?? url ?? controller?.name);
    const page: PageDefinition = { kind: 'modal', name: name ?? `${place.file}:${place.line}`, views, ...place };
    // It may be opened from many places.
    if (!this.inventory.pages.has(`modal ${page.name}`)) this.inventory.pages.set(`modal ${page.name}`, page);
  }

  /** `makeRoutes([{ path: '/a' }, { path: '/b' }], { template })`: several paths for one page. */
  private readRouteList(call: Value, place: Place): void {
    const paths = call.argument(0)?.items?.map((item) => item.field('path')?.text);
    const definition = call.argument(1);
    if (definition && paths?.length && paths.every(Boolean)) this.addRoute(paths.join(', '), definition, place);
  }

  private addRoute(name: string, definition: Value, place: Place): void {
    const views = viewsOf(definition);
    // A state that is known both by its shape and by its call counts once.
    const key = `${definition.script.file} ${definition.node!.start} ${name}`;
    if (views.length > 0 && !this.inventory.pages.has(key))
      this.inventory.pages.set(key, { kind: 'route', name, views, ...place });
  }
}
