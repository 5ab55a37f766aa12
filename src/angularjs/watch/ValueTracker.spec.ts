import fc from 'fast-check';
import { expectProperty } from '../../../test/karma/property';
import { ValueTracker } from './ValueTracker';

describe('ValueTracker', () => {
  /** An independent account of a graph: its objects numbered depth first. */
  function print(value, seen = []) {
    if (typeof value !== 'object' || !value) return `${typeof value} ${value}`;
    if (seen.includes(value)) return `#${seen.indexOf(value)}`;
    seen.push(value);
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return `${value.constructor.name}(${entries.map(([key, item]) => `${key}=${print(item, seen)}`)})`;
  }

  it('takes a window of another origin by reference', () => {
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { sandbox: '' }));
    const value = { foreign: frame.contentWindow };
    const tracker = new ValueTracker();
    expect([1, 2].map(() => tracker.changed(value, () => value))).toEqual([true, false]);
    frame.remove();
  });

  it('reports a change exactly when a graph, with cycles and shared parts, has changed', () => {
    const edit = fc.record({
      target: fc.nat(5),
      key: fc.nat(2),
      kind: fc.constantFrom('primitive', 'link', 'delete', 'cloneAll'),
      primitive: fc.constantFrom(0, 1, '1', NaN, null, undefined),
      link: fc.nat(5),
    });
    expectProperty(
      fc.property(fc.array(fc.array(edit, { maxLength: 4 }), { maxLength: 30, size: 'max' }), (rounds) => {
        let nodes = [{}, {}, [], [], new Map(), {}];
        const tracker = new ValueTracker();
        let last;
        return rounds.every((edits) => {
          for (const { target, key, kind, primitive, link } of edits) {
            const node = nodes[target];
            const value = kind === 'link' ? nodes[link] : primitive;
            if (kind === 'cloneAll') nodes = structuredClone(nodes);
            else if (Array.isArray(node)) node.splice(key, 1, ...(kind === 'delete' ? [] : [value]));
            else if (node instanceof Map) node[kind === 'delete' ? 'delete' : 'set'](key, value);
            else if (kind === 'delete') delete node[`k${key}`];
            else node[`k${key}`] = value;
          }
          const changed = last !== (last = print(nodes[0]));
          return tracker.changed(nodes[0], () => nodes[0]) === changed;
        });
      }),
      500,
    );
  });
});
