import type { Node } from '@babel/types';
import type { Mention } from '../inventory/Inventory.js';
import { isReactMarkup } from '../inventory/jsxLines.js';
import type { Script } from '../project/Script.js';
import { isClass, isFunction } from '../project/syntax.js';

/** Whether a function, a class, or a call such as `memo(…)` has React's markup in it. */
export const drawsReact = ({ script, node }: { script: Script; node?: Node }): boolean =>
  !!node &&
  (isFunction(node) || isClass(node) || node.type === 'CallExpression') &&
  script.notable.some(([inner]) => inner.start! >= node.start! && inner.end! <= node.end! && isReactMarkup(inner));

/** The React components that a script gives a name. */
export function reactComponentsIn(script: Script): Mention[] {
  return [...script.definitions].flatMap(([text, node]) =>
    /^[A-Z][\w$]*$/.test(text) && node && node.type !== 'Imported' && drawsReact({ script, node })
      ? { text, ...script.placeOf(node) }
      : [],
  );
}
