// Random edits to a small graph with cycles and shared parts, for property tests.
import fc from 'fast-check';

const edit = fc.record({
  target: fc.nat(5),
  key: fc.nat(2),
  kind: fc.constantFrom('primitive', 'link', 'delete', 'cloneAll'),
  primitive: fc.constantFrom(0, 1, '1', NaN, null, undefined),
  link: fc.nat(5),
});

export const graphEdits = fc.array(fc.array(edit, { maxLength: 4 }), { maxLength: 30, size: 'max' });

export const newGraph = () => [{}, {}, [], [], new Map(), {}];

export function editGraph(nodes, edits) {
  for (const { target, key, kind, primitive, link } of edits) {
    const node = nodes[target];
    const value = kind === 'link' ? nodes[link] : primitive;
    if (kind === 'cloneAll') nodes = structuredClone(nodes);
    else if (Array.isArray(node)) node.splice(key, 1, ...(kind === 'delete' ? [] : [value]));
    else if (node instanceof Map) node[kind === 'delete' ? 'delete' : 'set'](key, value);
    else if (kind === 'delete') delete node[`k${key}`];
    else node[`k${key}`] = value;
  }
  return nodes;
}

/** A graph as text: unfolded to a depth, or without one, with its objects numbered depth first. */
export function printGraph(value, depth, seen = []) {
  if (typeof value !== 'object' || !value) return `${typeof value} ${value}`;
  if (depth === 0) return '…';
  if (!depth && seen.includes(value)) return `#${seen.indexOf(value)}`;
  seen.push(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `${value.constructor.name}(${entries.map(([key, item]) => `${key}=${printGraph(item, depth && depth - 1, seen)}`)})`;
}
