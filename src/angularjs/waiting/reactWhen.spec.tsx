import React from 'react';
import { react2angular } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { until } from '../../../test/karma/console';

/** An observer reports after a frame, and a batch of rows with no size takes one more. */
async function frames(count = 4) {
  while (count--) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

describe('react-when', () => {
  const Row = ({ n }) => <p style={{ height: 30, margin: 0 }}>row {n}</p>;
  const PANE = 'id="pane" style="position: fixed; top: 0; width: 200px; height: 150px; overflow: auto"';
  const BOX = 'style="display: block; height: 30px"';

  function startList(attributes, { Component = Row, content = '', length = 500, ...options } = {}) {
    const row = `<my-row ng-repeat="row in rows" n="read(row)" react-when="visible" ${attributes}>${content}</my-row>`;
    const rows = Array.from({ length }, (_, n) => ({ n }));
    const read = jasmine.createSpy('read').and.callFake(({ n }) => n);
    const app = startApp(`<div ${PANE}>${row}</div>`, {
      scope: { rows, read },
      directives: { myRow: [Component, ['n']] },
      ...options,
    });
    return { ...app, rows, read, shown: () => app.findAll('p').map((p) => Number(p.textContent.slice(4))) };
  }
  const startOne = (when, Component, content = 'soon') =>
    startApp(
      `<div ${PANE}><input id="before"><div style="height: 2000px"></div><my-one react-when="${when}" n="n">${content}</my-one><input id="after"></div>`,
      { directives: { myOne: [Component] }, scope: { n: 1 } },
    );

  describe('"visible"', () => {
    it('mounts the rows near the view of a pane, with the props of that time, and they stay', async () => {
      const app = startList(BOX, { content: 'soon' });
      expect([app.shown(), app.read.calls.count(), app.find('my-row').textContent]).toEqual([[], 0, 'soon']);
      await until(() => app.shown().length > 0);
      const first = app.shown();
      expect([first[0], first.length > 5, first.length < 30]).toEqual([0, true, true]);
      app.read.calls.reset();
      app.set(() => (app.rows[499].n = -1));
      expect(app.read.calls.allArgs().filter(([row]) => row.n >= 30 || row.n < 0)).toEqual([]);
      app.find('#pane').scrollTop = 1e6;
      await until(() => app.shown().includes(-1));
      expect([app.shown().slice(0, first.length), app.shown().includes(250)]).toEqual([first, false]);
      app.set(() => (app.rows[499].n = -2));
      expect(app.shown()).toContain(-2);
    });

    for (const [digestAfterRender, expected] of [
      [true, 1],
      [false, 0],
    ]) {
      it(`gives rows that are due together one commit, and ${expected} digest with digestAfterRender ${digestAfterRender}`, async () => {
        const seenAtMount = new Set();
        function Component(props) {
          React.useLayoutEffect(() => void seenAtMount.add(app.shown().length), []);
          return Row(props);
        }
        const app = startList(BOX, { Component, config: { digestAfterRender } });
        const digests = app.countDigests();
        await until(() => app.shown().length > 0);
        await frames();
        expect([seenAtMount.size, digests()]).toEqual([1, expected]);
      });
    }

    it('comes to the far rows of a long list after its first screen, and not to those that have gone', async () => {
      const app = startList(BOX, { length: 1300 });
      const [last, gone] = app.findAll('my-row').slice(-2);
      app.set(() => app.rows.pop());
      app.find('#pane').scrollTop = 1e6;
      await until(() => last.textContent === 'row 1298');
      expect([app.findAll('my-row')[700].tabIndex, gone.hasAttribute('tabindex')]).toEqual([0, false]);
    });

    it('mounts rows with no size in order, until the view is full', async () => {
      const app = startList('');
      await until(() => app.shown().length > 10);
      await frames();
      const shown = app.shown();
      expect([shown, shown.length < 50]).toEqual([shown.map((_, index) => index), true]);
    });

    it('gets past rows that render nothing', async () => {
      const app = startList('', { Component: ({ n }) => (n === 499 ? Row({ n }) : null) });
      await until(() => app.shown().length > 0);
      expect(app.shown()).toEqual([499]);
    });

    for (const content of ['', '<div>soon</div>']) {
      it(`loads a lazy component when due, and keeps the rest waiting meanwhile, with the placeholder "${content}"`, async () => {
        let resolve;
        const Component = React.lazy(() => new Promise((given) => (resolve = given)));
        const app = startList('', { Component, content });
        expect(resolve).toBeUndefined();
        await until(() => resolve);
        await frames(12);
        expect(app.find('my-row').textContent).toBe(content && 'soon');
        resolve({ default: Row });
        await until(() => app.shown().length > 10);
        await frames();
        expect([app.find('my-row').textContent, app.shown().length < 60]).toEqual(['row 0', true]);
      });
    }

    it('mounts an element that has no box, and none that is hidden or gone', async () => {
      const [boxless, hidden, gone] = ['contents', 'none', 'block'].map((display) =>
        startList(`style="display: ${display}"`, { length: 1 }),
      );
      gone.set({ rows: [] });
      await frames();
      expect([boxless.shown(), hidden.shown(), gone.read.calls.count()]).toEqual([[0], [], 0]);
    });

    it('lets a form validate a control that waits', () => {
      const html =
        '<form name="f"><my-one react-when="visible" name="x" ng-model="x" ng-required="true"></my-one></form>';
      const app = startApp(html, { directives: { myOne: [() => 'here', []] } });
      expect([app.text(), app.scope.f.x.$invalid]).toEqual(['', true]);
    });
  });

  it('"idle" mounts every kind of island in one commit, and is no prop', async () => {
    const seen = [];
    function Names(props) {
      React.useLayoutEffect(() => void seen.push(app.text()), []);
      return `[${Object.keys(props)}]`;
    }
    const tags = ['my-one n="1"', 'my-two', 'react-component name="Names"'];
    const app = startApp(tags.map((tag) => `<p><${tag} react-when="idle" /></p>`).join(''), {
      values: { Names },
      directives: { myOne: [Names] },
      setup: (module) => module.component('myTwo', react2angular(Names, [])),
    });
    expect(app.text()).toBe('');
    await until(() => seen.length > 0);
    expect(seen).toEqual(Array(3).fill('[n][][]'));
  });

  it('"interaction" waits for the pointer', async () => {
    const app = startOne('interaction', Row);
    app.find('my-one').scrollIntoView();
    await frames();
    expect(app.text()).toBe('soon');
    app.find('my-one').dispatchEvent(new Event('pointerover'));
    await until(() => app.text() === 'row 1');
  });

  describe('is a tab stop that passes the focus on', () => {
    const Controls = () => ['off', 'first', 'last'].map((id) => <button key={id} id={id} disabled={id === 'off'} />);
    const Lazy = () => React.lazy(async () => ({ default: Controls }));
    const WAYS = [
      ['from before', '#before', 'my-one', () => Controls, 'first'],
      ['from behind', '#after', 'my-one', () => Controls, 'last'],
      ['from its placeholder', '#before', '#soon', () => Controls, 'first'],
      ['to a lazy component', '#before', 'my-one', Lazy, 'first'],
    ];
    for (const [way, from, to, make, expected] of WAYS) {
      it(way, async () => {
        const app = startOne('visible', make(), '<button id="soon"></button>');
        expect(app.find('my-one').tabIndex).toBe(0);
        for (const selector of [from, to]) app.find(selector).focus({ preventScroll: true });
        await until(() => document.activeElement.id === expected);
        expect(app.find('my-one').hasAttribute('tabindex')).toBe(false);
      });
    }
  });

  it('mounts all before printing, also from inside $apply', () => {
    const app = startList(BOX, { length: 100 });
    let printed;
    app.set(() => {
      window.dispatchEvent(new Event('beforeprint'));
      printed = app.shown().length;
    });
    expect(printed).toBe(100);
  });

  it('mounts at once without IntersectionObserver', () => {
    const { IntersectionObserver } = window;
    window.IntersectionObserver = undefined;
    try {
      expect(startOne('visible', Row).text()).toBe('row 1');
    } finally {
      window.IntersectionObserver = IntersectionObserver;
    }
  });

  it('warns of an unknown value, and mounts at once', () => {
    const warn = jasmine.createSpy('warn');
    const setup = (module) => module.decorator('$log', ['$delegate', (log) => Object.assign(log, { warn })]);
    const app = startApp('<my-one react-when="seen" n="1"></my-one>'.repeat(2), {
      directives: { myOne: [Row] },
      setup,
    });
    expect([app.text(), warn.calls.allArgs()]).toEqual(['row 1row 1', [[jasmine.stringMatching(/"seen".*visible/)]]]);
  });
});
