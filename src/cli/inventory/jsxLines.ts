import type { Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { pathOf } from '../project/syntax.js';

/** JSX, or a call of `React.createElement`. */
export const isReactMarkup = (node: Node): boolean =>
  node.type === 'JSXElement' ||
  node.type === 'JSXFragment' ||
  (node.type === 'CallExpression' && pathOf(node.callee) === 'React.createElement');

/** How many lines of a script are React's markup. */
export function jsxLines({ notable }: Script): number {
  const spans = notable
    .filter(([node]) => isReactMarkup(node))
    .map(([{ loc }]) => [loc!.start.line, loc!.end.line])
    .sort(([a], [b]) => a - b);
  let [lines, counted] = [0, 0];
  for (const [first, last] of spans) {
    lines += Math.max(0, last - Math.max(counted, first - 1));
    counted = Math.max(counted, last);
  }
  return lines;
}
