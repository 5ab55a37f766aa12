import type { Node } from '@babel/types';
import { isClass, isFunction, keyOf, pathOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/** A stop for classes that extend each other in a circle. */
const MAX_ANCESTORS = 8;

/** The names of the parameters of a function, or of a class's own constructor. Nothing, if it is neither. */
export function parametersOf(node?: Node): string[] | undefined {
  const callable = node && isClass(node) ? node.body.body.find((member) => keyOf(member) === 'constructor') : node;
  if (!callable || !isFunction(callable)) return undefined;
  return callable.params.map((param) => pathOf(param.type === 'TSParameterProperty' ? param.parameter : param) ?? '');
}

/** A function or a class, out of its annotation or of the function that makes it, and then the classes that it extends. */
export function lineageOf(given: Value): Value[] {
  const lineage = [(given.called?.result ?? given).callable];
  for (const each of lineage) {
    const parent = each.node && isClass(each.node) && each.node.superClass;
    if (parent && lineage.length < MAX_ANCESTORS) lineage.push(each.at(parent));
  }
  return lineage;
}

/** What AngularJS gives a function or a class, by any kind of annotation. Nothing, if that cannot be read. */
export function injectionsOf(given: Value): string[] | undefined {
  const listed = (items?: Value[]): string[] | undefined => {
    const names = items?.map(({ text }) => text);
    return names?.every((name) => name !== undefined) ? names : undefined;
  };
  const { items } = given.called?.result ?? given;
  if (items) return listed(items.slice(0, -1));
  for (const each of lineageOf(given)) {
    const annotation = each.field('$inject');
    if (annotation) return listed(annotation.items);
    // AngularJS takes `_name_` for `name`.
    const names = parametersOf(each.node)?.map((name) => name.replace(/^_(.+)_$/, '$1'));
    if (names) return names.includes('') ? undefined : names;
    if (!each.node || !isClass(each.node)) return undefined;
  }
  return [];
}
