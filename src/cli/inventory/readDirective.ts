import { pathOf, isFunction } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { inlineTemplate } from './inlineTemplate.js';
import type { AngularDirective, Directive, ReactDirective } from './Inventory.js';

/** The keys of a directive's config that leave its attributes to the props alone. */
const PLAIN_CONFIG = ['restrict', 'replace', 'priority', 'transclude', 'modelProps'];

/** The `propTypes` keys of a component, if it certainly has these and no others. */
export function propTypesOf(component: Value, depth = 0): string[] | undefined {
  const inner = depth < 4 && component.argument(0);
  const own = component.field('propTypes');
  if (own) return own.keys?.length ? own.keys : undefined;
  return inner && /^(memo|forwardRef|create(React)?Class)$/.test(component.callee ?? '')
    ? propTypesOf(inner, depth + 1)
    : undefined;
}

/** Whether a directive's factory returns a call of `reactDirective`, under any name that minification has given it. */
function callsReactDirective(factory: Value): boolean {
  const { callee, node } = factory.result;
  const annotation = factory.items ?? factory.field('$inject')?.items;
  const callable = (factory.items?.at(-1) ?? factory).node;
  const position = annotation?.findIndex(({ text }) => text === 'reactDirective') ?? -1;
  const parameter = callable && isFunction(callable) && callable.params[position];
  return (
    node?.type === 'CallExpression' && (callee === 'reactDirective' || (!!parameter && callee === pathOf(parameter)))
  );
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
    return { restrict, notExpressions: [], componentName: component?.text, props: component && propTypesOf(component) };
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

function templateOf(definition: Value): AngularDirective['template'] {
  const given = definition.field('template') ?? definition.field('templateUrl');
  if (!given) return definition.keys ? undefined : 'unknown';
  const file = given.imported && given.script.project.findImport(given.script.file, given.imported.from);
  if (file) return { url: file };
  if (definition.field('template')) return inlineTemplate(given) ?? 'unknown';
  return given.text ? { url: given.text } : 'unknown';
}

/** What `.directive(name, given)` or `.component(name, given)` defines. */
export function readDirective(method: string, name: string, given: Value, place: Place): Directive {
  const definition = method === 'component' ? given : given.result;
  if (method === 'component' ? given.callee === 'react2angular' : callsReactDirective(given)) {
    return { kind: 'react', name, ...place, ...readReactCall(definition) };
  }
  const isLinkFunction = !!definition.node && isFunction(definition.node);
  const restrict = method === 'component' ? 'E' : (definition.field('restrict')?.text ?? 'EA');
  return { kind: 'angularjs', name, ...place, restrict, template: isLinkFunction ? undefined : templateOf(definition) };
}
