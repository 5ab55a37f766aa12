import type { Script } from '../project/Script.js';
import { pathOf } from '../project/syntax.js';

/** How many lines of a script are React's markup: JSX, or calls of `React.createElement`. */
export function jsxLines({ notable }: Script): number {
  const spans = notable
    .filter(
      ([node]) =>
        /^JSX(Element|Fragment)$/.test(node.type) ||
        (node.type === 'CallExpression' && pathOf(node.callee) === 'React.createElement'),
    )
    .map(([{ loc }]) => [loc!.start.line, loc!.end.line])
    .sort(([a], [b]) => a - b);
  let [lines, counted] = [0, 0];
  for (const [first, last] of spans) {
    lines += Math.max(0, last - Math.max(counted, first - 1));
    counted = Math.max(counted, last);
  }
  return lines;
}
