import angular from 'angular';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';

class Money {
  constructor(amount) {
    this.amount = amount;
  }
}

describe('a prop with a filter', () => {
  function start(expression, depth, scope) {
    const View = recorder();
    const app = startApp(`<my-view a="${expression}" watch-depth="${depth}">`, {
      scope,
      directives: { myView: [View] },
      setup: (module) =>
        module
          .filter('words', () => (text) => text.split(' ').map((word) => ({ word })))
          .filter('money', () => (amount) => new Money(+amount))
          .filter('shouted', () => Object.assign((text) => text + scope.marks.join(''), { $stateful: true })),
    });
    return [app, View];
  }

  for (const depth of ['reference', 'collection', 'value', 'snapshot']) {
    for (const expression of ['text | words', 'text | money', '{ price: (text | money) }']) {
      it(`renders only when its input changes: ${expression}, at ${depth} depth`, () => {
        const [app, View] = start(expression, depth, { text: '1' });
        app.set({});
        expect(View.renders.length).toBe(1);
        app.set({ text: '2' });
        app.set({});
        expect(View.renders.length).toBe(2);
      });
    }

    it(`follows a list that changes in place, and only then renders, at ${depth} depth`, () => {
      const [app, View] = start('list | limitTo: 2', depth, { list: [1] });
      app.set({});
      app.set(({ list }) => list.push(2, 3));
      app.set({});
      expect(View.renders.map(({ a }) => a)).toEqual([[1], [1, 2]]);
    });
  }

  it('follows a date that changes in place', () => {
    const [app, View] = start('day | money', 'reference', { day: new Date(1) });
    app.set({});
    app.set(({ day }) => day.setTime(2));
    expect(View.renders.map(({ a }) => a.amount)).toEqual([1, 2]);
  });

  for (const [expression, before, after] of [
    ['end - start', 1, 4],
    ['{ late: end > start * 3 }', { late: false }, { late: true }],
    ['[-end]', [-2], [-5]],
  ]) {
    it(`follows arithmetic on a date that changes in place: ${expression}`, () => {
      const [app, View] = start(expression, 'value', { start: new Date(1), end: new Date(2) });
      app.set(({ end }) => end.setTime(5));
      expect(View.renders.map(({ a }) => a)).toEqual([before, after]);
    });
  }

  if (angular.version.minor >= 7) {
    it('holds, in a literal, the very date of the model', () => {
      const [app, View] = start('{ day: day }', 'reference', { day: new Date(1) });
      app.set({ day: new Date(1) });
      expect(View.props.a.day).toBe(app.scope.day);
    });
  }

  it('reports a filter that throws at each digest, and recovers', () => {
    const [app, View] = start('[(text | words), other]', 'value', { text: 'a' });
    app.set({ text: null });
    app.set({});
    app.set({ text: 'b' });
    expect([app.takeErrors().length, View.props.a[0]]).toEqual([2, [{ word: 'b' }]]);
  });

  it('follows a stateful filter', () => {
    const [app, View] = start('text | shouted', 'reference', { text: 'Io', marks: [] });
    app.set(({ marks }) => marks.push('!'));
    expect(View.props.a).toBe('Io!');
  });
});
