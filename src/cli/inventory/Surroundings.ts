import type { Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, isFunction, keyOf, pathOf, unwrap, walk } from '../project/syntax.js';
import { WRAPPER_KEY } from './Merged.js';

/** Whether a call makes one object of its arguments. */
export const isMerge = (node: Node): boolean =>
  /^(assign|extend|merge|defaults|defaultsDeep|freeze|reactRoute)$/.test(calleeName(node) ?? '');

/** `map` for `Object.keys(map)`. */
const keysOwner = (node: Node): Node =>
  (node.type === 'CallExpression' && /^(keys|values|entries)$/.test(calleeName(node) ?? '') && node.arguments[0]) ||
  node;

/** What stands around the nodes of a script. Few scripts have routes, so it is worked out when first asked for. */
export class Surroundings {
  private parents?: Map<Node, Node | undefined>;

  constructor(private readonly script: Script) {}

  /** Types around an expression are skipped. */
  parentOf(node: Node): Node | undefined {
    if (!this.parents) {
      const parents = (this.parents = new Map());
      walk(this.script.ast.program, (child, parent) => void parents.set(child, parent));
    }
    const parent = this.parents.get(node);
    return parent && unwrap(parent) !== parent ? this.parentOf(parent) : parent;
  }

  /** The whole expression that an object is merged into, or wrapped in. */
  wholeOf(node: Node): Node {
    const parent = this.parentOf(node)!;
    if (isMerge(parent)) return this.wholeOf(parent);
    const isPart = parent.type === 'SpreadElement' || WRAPPER_KEY.test(keyOf(parent) ?? '');
    const outer = isPart && this.parentOf(parent);
    return outer && outer.type === 'ObjectExpression' ? this.wholeOf(outer) : node;
  }

  /** The name that a value is kept under: that of the variable, key or function that has it, or its list or map. */
  holderOf(node: Node): string {
    const parent = this.parentOf(node);
    const start = parent?.type === 'ObjectProperty' ? this.parentOf(parent)! : node;
    for (const each of this.ancestorsOf(start)) {
      if (each.type === 'CallExpression') return `${receiverOf(each)}.${calleeName(each)}`;
      if (each.type === 'ExportDefaultDeclaration') break;
      const name = functionName(each, isFunction(each) ? this.parentOf(each) : each);
      if (name === 'exports') break;
      if (name) return name;
    }
    return this.script.file.split('/').at(-1)!;
  }

  /** The list or map that the nearest loop around a node goes through. For a loop that counts, it is what has the `length`. */
  loopOver(node: Node): Node | undefined {
    for (const each of this.ancestorsOf(node)) {
      if (each.type === 'ForOfStatement' || each.type === 'ForInStatement') return keysOwner(each.right);
      if (each.type === 'ForStatement')
        return (each.test as { right?: { object?: Node } } | null)?.right?.object ?? each;
      if (each.type !== 'CallExpression' || !/^(forEach|each|forOwn|map)$/.test(calleeName(each) ?? '')) continue;
      const [first, second] = each.arguments;
      return keysOwner((second && !isFunction(first) ? first : (each.callee as { object?: Node }).object) ?? each);
    }
    return undefined;
  }

  /** Whether a node is in a loop with a counter. */
  isCounted(node: Node): boolean {
    return [...this.ancestorsOf(node)].some(({ type }) => type === 'ForStatement');
  }

  /** Whether a node runs on the answer to a request. */
  isInAnswer(node: Node): boolean {
    return [...this.ancestorsOf(node)].some((each) => /^(then|success|done)$/.test(calleeName(each) ?? ''));
  }

  private *ancestorsOf(node: Node): Generator<Node> {
    for (let each = this.parentOf(node); each; each = this.parentOf(each)) yield each;
  }
}

/** The name at the start of a chain of calls: `$routeProvider` for `$routeProvider.when(…).when(…)`. */
export function receiverOf(call: Node): string {
  let node: Node | undefined = call;
  while (node?.type === 'CallExpression') node = (node.callee as { object?: Node }).object;
  return (node && pathOf(node)) ?? '';
}
