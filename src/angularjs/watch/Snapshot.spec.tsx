import fc from 'fast-check';
import React from 'react';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { editGraph, graphEdits, newGraph, printGraph } from '../../../test/karma/graphs';
import { expectProperty } from '../../../test/karma/property';
import { Snapshot } from './Snapshot';

describe('snapshot depth', () => {
  const makeRows = (length) => Array.from({ length }, (_, id) => ({ id, stock: { count: 0 }, tags: ['a'] }));

  function startTable(length, html = '<my-table rows="rows" watch-depth="snapshot">') {
    const Row = recorder(({ row }) => row.stock.count);
    const MemoRow = React.memo(Row);
    const Table = React.memo(({ rows }) => rows.map((row) => <MemoRow key={row.id} row={row} />));
    const app = startApp(html, {
      scope: { rows: makeRows(length) },
      directives: { myTable: [Table] },
      values: { Table },
    });
    const renderedBy = (change) => {
      Row.renders = [];
      app.set(change);
      return Row.renders.map(({ row }) => row.id);
    };
    return { app, renderedBy };
  }

  it('renders one row of 5,000 for a change in place', () => {
    const { app, renderedBy } = startTable(5000);
    expect([renderedBy(({ rows }) => rows[4321].stock.count++), renderedBy({})]).toEqual([[4321], []]);
    expect(app.text().indexOf('1')).toBe(4321);
  });

  it('renders no row for a move, and only the new one for an insertion', () => {
    const { renderedBy } = startTable(
      5,
      '<react-component name="Table" props="{ rows: rows }" watch-depth="snapshot">',
    );
    expect(renderedBy(({ rows }) => rows.reverse())).toEqual([]);
    expect(renderedBy(({ rows }) => rows.unshift({ id: 9, stock: { count: 0 } }))).toEqual([9]);
  });

  it('renders only the row that differs when the data is fetched again', () => {
    const rows = makeRows(5);
    rows[3].tags.push('b');
    expect(startTable(5).renderedBy({ rows })).toEqual([3]);
  });

  it("freezes its copies, and not the user's data", () => {
    const View = recorder();
    const app = startApp('<my-view a="a" watch-depth="snapshot">', {
      scope: { a: { list: [{}] } },
      directives: { myView: [View] },
    });
    const frozen = (a) => [a, a.list, a.list[0]].map(Object.isFrozen);
    expect([frozen(View.props.a), frozen(app.scope.a)]).toEqual([
      [true, true, true],
      [false, false, false],
    ]);
  });

  it('copies dates, collections and instances, and passes on what is not data', () => {
    class Part {
      n = 1;
      twice() {
        return this.n * 2;
      }
    }
    const data = {
      date: new Date(0),
      map: new Map([[1, { n: 1 }]]),
      set: new Set([1]),
      part: new Part(),
      bytes: new Uint8Array(1),
    };
    const others = { node: document.body, fn() {}, element: <p />, url: new URL('x:a'), $state: {} };
    const copy = new Snapshot().take({ ...data, ...others, ...JSON.parse('{ "__proto__": { "n": 1 } }') });
    data.date.setTime(1);
    data.map.get(1).n = data.part.n = data.bytes[0] = 2;
    data.set.clear();
    expect([+copy.date, copy.map.get(1).n, copy.set.size, copy.part.twice(), copy.bytes[0], copy.n]).toEqual([
      0,
      1,
      1,
      2,
      0,
      undefined,
    ]);
    expect(Object.keys(others).filter((key) => copy[key] !== others[key])).toEqual([]);
  });

  it('takes a chain of 50,000 objects', () => {
    let link = new Snapshot().take(Array.from({ length: 50_000 }).reduce((next) => ({ next }), { end: true }));
    while (link.next) link = link.next;
    expect(Object.isFrozen(link) && link.end).toBe(true);
  });

  it('matches any graph, leaves older copies as they were, and is the same while nothing changes', () => {
    expectProperty(
      fc.property(graphEdits, (rounds) => {
        const snapshot = new Snapshot();
        const taken = [];
        let nodes = newGraph();
        return rounds.every((edits) => {
          nodes = editGraph(nodes, edits);
          const copy = snapshot.take(nodes[0]);
          // Equal parts may come to share one copy, so the graphs are compared unfolded.
          taken.push([copy, printGraph(nodes[0], 4)]);
          return snapshot.take(nodes[0]) === copy && taken.every(([old, text]) => printGraph(old, 4) === text);
        });
      }),
      300,
    );
  });
});

describe('one-time depth', () => {
  it('waits for a value, keeps it, and stops watching', () => {
    const View = recorder();
    const app = startApp('<my-view a="a" watch-depth="one-time">', { directives: { myView: [View] } });
    const watchers = app.scope.$$watchers.length;
    for (const a of [1, 2]) app.set({ a });
    expect([View.renders, app.scope.$$watchers.length]).toEqual([[{ a: undefined }, { a: 1 }], watchers - 1]);
  });
});
