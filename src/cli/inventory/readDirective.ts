import { isFunction, membersOf, pathOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { callsBehind, remedyFor, takesComponent, takesImport, type Bridges } from './Bridges.js';
import type { AngularDirective, Directive, ReactDirective } from './Inventory.js';
import { isComponent } from './isComponent.js';
import { propNamesOf } from './propNames.js';
import { templateSources, type TemplateSource } from './templateSources.js';

/** The keys of a directive's config that leave its attributes to the props alone. */
const PLAIN_CONFIG = ['restrict', 'replace', 'priority', 'transclude', 'modelProps'];

/** How many of the project's own functions a definition is followed through. */
const MAX_WRAPPERS = 3;

/** A value, and what each call of the project's own functions returns from there, up to a call of our bridge. */
function unwrapping(start: Value): Value[] {
  const steps = [start];
  while (steps.length <= MAX_WRAPPERS && !/^(react2angular|reactDirective)$/.test(steps.at(-1)!.callee ?? '')) {
    const next = steps.at(-1)!.called?.result;
    if (!next) break;
    steps.push(next);
  }
  return steps;
}

const unwrapped = (start: Value): Value => unwrapping(start).at(-1)!;

/** The call of `reactDirective` that a directive's factory returns, under any name that minification has given it. */
export function reactDirectiveCall(given: Value): Value | undefined {
  const factory = unwrapped(given);
  const call = unwrapped(factory.result);
  const annotation = factory.items ?? factory.field('$inject')?.items;
  const callable = factory.callable.node;
  const position = annotation?.findIndex(({ text }) => text === 'reactDirective') ?? -1;
  const parameter = callable && isFunction(callable) && callable.params[position];
  const isReact = call.callee === 'reactDirective' || (!!parameter && call.callee === pathOf(parameter));
  return call.node?.type === 'CallExpression' && isReact ? call : undefined;
}

function readReactCall(call: Value): Pick<ReactDirective, 'restrict' | 'props' | 'componentName' | 'notExpressions'> {
  const isDirective = call.callee !== 'react2angular';
  const [component, list, config] = [0, 1, isDirective ? 2 : 9]
    .map((index) => call.argument(index))
    .map((given) => (given?.isNothing ? undefined : given));
  const restrict = config?.field('restrict')?.text ?? (config && !config.keys ? 'EA' : 'E');
  // With a scope, a controller or a link of its own, a directive may read any attribute.
  const isPlain =
    (!config || config.keys?.every((key) => PLAIN_CONFIG.includes(key))) &&
    !(call.path && call.script.mutated.has(call.path));
  if (!isPlain) return { restrict };
  if (!list)
    return { restrict, notExpressions: [], componentName: component?.text, props: component && propNamesOf(component) };
  const entries = list.items?.map((entry) => {
    const [name, options] = entry.items ?? [entry];
    const isExpression =
      !options ||
      (options.keys && (options.field('binding')?.text ?? (options.keys.includes('binding') ? '' : '<')) === '<');
    return { name: name?.text, isExpression };
  });
  if (!entries || entries.some(({ name }) => name === undefined)) return { restrict };
  return {
    restrict,
    // To `reactDirective`, an empty list means all attributes.
    props: entries.length || !isDirective ? entries.map(({ name }) => name!) : undefined,
    notExpressions: entries.filter(({ isExpression }) => !isExpression).map(({ name }) => name!),
  };
}

/** The objects that may list bindings. `scope` and `bindToController` may also be booleans. */
const bindingMaps = (definition: Value): Value[] =>
  ['bindings', 'scope', 'bindToController']
    .flatMap((key) => definition.field(key) ?? [])
    .filter(({ node }) => node?.type !== 'BooleanLiteral');

/** Each binding, and nothing in the place of those that cannot be read. */
function bindingsIn(map: Value): ({ attribute: string; mode: string } | undefined)[] {
  const read = (key: string): { attribute: string; mode: string } | undefined => {
    const [, mode, alias] = /^([<=@&])\*?\??\s*([\w$]*)$/.exec(map.field(key)?.text?.trim() ?? '') ?? [];
    return mode ? { attribute: alias || key, mode } : undefined;
  };
  return map.keys?.map(read) ?? [undefined];
}

/** `require` is a text, a list or a map. In a map, `{ tabs: '^' }` names the directive by its key. */
function requiresOf(given?: Value): string[] {
  const nameIn = (value?: Value): string => value?.text?.replace(/^[?^]+/, '') ?? '';
  return (
    given?.keys?.map((key) => nameIn(given.field(key)) || key) ??
    (given?.items ?? [given]).flatMap((each) => nameIn(each) || [])
  );
}

function readAngular(method: string, definition: Value): Omit<AngularDirective, 'kind' | 'name' | keyof Place> {
  const { node } = definition;
  const isObject = !!membersOf(node);
  const isLink = !!node && isFunction(node);
  const isRead = isLink || isObject || (node?.type === 'NewExpression' && !!definition.at(node.callee).node);
  const templates = templateSources(definition);
  const transclude = definition.field('transclude');
  const isOpen = !isRead || (isObject && !definition.keys);
  const bindings = bindingMaps(definition).flatMap(bindingsIn);
  const scope = definition.field('scope');
  const isIsolate = method === 'component' || (scope ? scope.node?.type !== 'BooleanLiteral' : isOpen);
  return {
    restrict: method === 'component' ? 'E' : (definition.field('restrict')?.text ?? 'EA'),
    isRead,
    templates: templates.length === 0 && isOpen ? ['unknown'] : templates,
    controller: !!definition.field('controller'),
    bindings: !isOpen && bindings.every((each) => !!each) ? bindings : undefined,
    twoWayBindings: bindings.filter((each) => each?.mode === '=').length,
    requires: requiresOf(definition.field('require')),
    isReplaceable: isIsolate && transclude?.text !== 'element',
    transcludes: !!transclude && !(transclude.node?.type === 'BooleanLiteral' && !transclude.node.value),
    slots: transclude?.keys?.map((key) => transclude.field(key)?.text?.replace('?', '') ?? '') ?? [],
  };
}

/** Whether a template is no more than the element that a bridge renders into. */
const isMountPoint = (source: TemplateSource): boolean =>
  typeof source === 'object' &&
  'text' in source &&
  !/<(?!(div|span|ng-transclude|react-component)[\s/>])\w|\{\{|\bng-(?!transclude)/i.test(source.text);

/** A directive's registration. `helpers` are the calls of the project's functions that lead to it. */
interface Written {
  method: string;
  name: string;
  given: Value;
  place: Place;
  helpers: Value[];
}

/** What `.directive(name, given)` or `.component(name, given)` defines, and why that is in doubt, if it is. */
export function readDirective(
  { method, name, given, place, helpers }: Written,
  bridges: Bridges,
): { directive: Directive; definition?: Value; doubt?: string } {
  const steps = unwrapping(given);
  if (method !== 'component') steps.push(...unwrapping(steps.at(-1)!.result));
  const definition = steps.at(-1)!;
  const calls = callsBehind(steps);
  const [isNamed, isByNamed] = [bridges.claim(calls), bridges.claim(helpers)];
  const ours = method === 'component' ? definition.callee === 'react2angular' && definition : reactDirectiveCall(given);
  if (ours) return { directive: { kind: 'react', name, ...place, ...readReactCall(ours) } };

  const angular = readAngular(method, definition);
  const isEmpty = templateSources(definition).every(isMountPoint);
  const isHanded = (): boolean =>
    isByNamed || (method === 'component' && isComponent(given)) || [...calls, ...helpers].some(takesComponent);
  // How another bridge turns attributes into props is not known, so the island has no list of them.
  if (isNamed || (isEmpty && isHanded()))
    return { directive: { kind: 'react', name, ...place, restrict: angular.restrict } };

  const suspect = angular.isRead ? isEmpty && calls.find(takesImport) : calls[0];
  const remedy = suspect ? remedyFor(suspect) : '';
  const isRead = angular.isRead && !suspect;
  return {
    directive: { kind: 'angularjs', name, ...place, ...angular, isRead },
    definition,
    doubt: isRead ? undefined : `the definition of ${name} is computed, and is taken for AngularJS${remedy}`,
  };
}
