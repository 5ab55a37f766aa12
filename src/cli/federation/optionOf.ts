import { keyOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/**
 * One of an object's options, or nothing if it is certainly not set. Unlike `Value.field`, it sees past a spread
 * that cannot have the key, such as `...(isDev ? { dts: false } : {})`.
 */
export function optionOf(options: Value, key: string, depth = 0): Value | undefined {
  const { node, path, script } = options;
  const unknown = options.at(undefined);
  if (depth > 8) return unknown;
  const inner = (value: Value): Value | undefined => optionOf(value, key, depth + 1);
  if (node?.type === 'ConditionalExpression')
    return (inner(options.at(node.consequent)) ?? inner(options.at(node.alternate))) && unknown;
  if (node?.type === 'LogicalExpression' && node.operator === '&&') return inner(options.at(node.right)) && unknown;
  if (node?.type !== 'ObjectExpression') return options.field(key) ?? unknown;
  if (script.mutated.has(path ?? ' ')) return options.field(key) ?? unknown;
  for (const property of node.properties.toReversed()) {
    if (property.type === 'SpreadElement') {
      const spread = inner(options.at(property.argument));
      if (spread) return spread;
    } else if (keyOf(property) === key) {
      // `field` knows the path under which the option may be changed later.
      const field = options.field(key);
      return field?.node || property.type !== 'ObjectProperty' ? field : options.at(property.value);
    } else if (!keyOf(property)) return unknown;
  }
  return undefined;
}
