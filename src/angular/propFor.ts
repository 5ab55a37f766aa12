import { camelCase } from '../core/props/names.js';

/** The prop that a node asks to be shown in. React keeps `ref` and `key` for itself. */
export function propFor(node: Node): string | undefined {
  // A server's DOM has no `slot` property, and may have no global `Element`.
  const name = node.nodeType === node.ELEMENT_NODE ? camelCase((node as Element).getAttribute('slot') ?? '') : '';
  return ['', 'children', 'ref', 'key'].includes(name) ? undefined : name;
}
