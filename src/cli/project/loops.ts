import type { CallExpression, Node } from '@babel/types';
import { SCRIPT_FILE } from './fileKinds.js';
import type { Script } from './Script.js';
import { calleeName, pathOf } from './syntax.js';
import type { Value } from './Value.js';

/** The function that a call such as `list.forEach(…)` or `angular.forEach(map, …)` runs for each item. */
export const callbackOf = (call: CallExpression): Node | undefined =>
  /^(forEach|each|map|forOwn|forIn)$/.test(calleeName(call) ?? '') ? call.arguments.slice(0, 2).at(-1) : undefined;

/** The names that `import * as all` gives, if all are known. */
function exportedNames(script: Script, from: string, depth = 0): string[] | undefined {
  const file = script.project.findImport(script.file, from);
  const other = file && SCRIPT_FILE.test(file) && depth < 4 ? script.project.script(file) : undefined;
  if (other?.ast.program.sourceType !== 'module') return undefined;
  const lists = other.reexports.map((next) => exportedNames(other, next, depth + 1));
  const own = [...other.exports.keys()].filter((name) => !other.types.has(name) || other.definitions.has(name));
  return lists.every((list) => !!list) ? [...new Set([...own, ...lists.flat()])] : undefined;
}

/** The key and the value of each entry of a list, an object or a module, as expressions that stand beside it. */
export function entriesOf(place: Value, written: Node): [Node, Node][] | undefined {
  const { loc, start } = written;
  const collection = place.at(written);
  const { items, imported, script, node } = collection;
  const view = node?.type === 'CallExpression' && /^(Object|_)\.(keys|values|entries)$/.exec(pathOf(node.callee) ?? '');
  if (view && node.arguments[0] && script === place.script) {
    return entriesOf(place, node.arguments[0])?.map(([key, value]) => {
      const pair = { type: 'ArrayExpression', elements: [key, value], loc } as Node;
      return [{ type: 'NullLiteral', loc }, view[2] === 'keys' ? key : view[2] === 'values' ? value : pair];
    });
  }
  const names = imported?.name === '*' ? exportedNames(script, imported.from) : collection.keys;
  return (items?.map((_, index) => String(index)) ?? names)?.map((value) => {
    const property: Node = { type: 'StringLiteral', value, loc };
    return [property, { type: 'MemberExpression', object: written, property, computed: true, loc, start } as Node];
  });
}

/** What a loop gives its variable or its callback in each round, if all rounds are known. */
export function roundsOf(place: Value, loop: Node): Node[][] | undefined {
  if (loop.type === 'ForInStatement') return entriesOf(place, loop.right)?.map(([key]) => [key]);
  if (loop.type === 'ForOfStatement') return entriesOf(place, loop.right)?.map(([, value]) => [value]);
  if (loop.type !== 'CallExpression') return undefined;
  const collection = loop.arguments.length > 1 ? loop.arguments[0] : (loop.callee as { object?: Node }).object;
  const isKeyFirst = /^(\$|jQuery)\.each$/.test(pathOf(loop.callee) ?? '');
  return collection && entriesOf(place, collection)?.map(([key, value]) => (isKeyFirst ? [key, value] : [value, key]));
}
