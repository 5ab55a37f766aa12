import fc from 'fast-check';
import { editGraph, graphEdits, newGraph, printGraph } from '../../../test/karma/graphs';
import { expectProperty } from '../../../test/karma/property';
import { ValueTracker } from './ValueTracker';

describe('ValueTracker', () => {
  it('takes a window of another origin by reference', () => {
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { sandbox: '' }));
    const value = { foreign: frame.contentWindow };
    const tracker = new ValueTracker();
    expect([1, 2].map(() => tracker.changed(value, () => value))).toEqual([true, false]);
    frame.remove();
  });

  it('reports a change exactly when a graph, with cycles and shared parts, has changed', () => {
    expectProperty(
      fc.property(graphEdits, (rounds) => {
        let nodes = newGraph();
        const tracker = new ValueTracker();
        let last;
        return rounds.every((edits) => {
          nodes = editGraph(nodes, edits);
          const changed = last !== (last = printGraph(nodes[0]));
          return tracker.changed(nodes[0], () => nodes[0]) === changed;
        });
      }),
      500,
    );
  });
});
