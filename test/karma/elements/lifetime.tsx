import React from 'react';
import { startApp } from '../app';
import { Counter, Hello, recorder } from '../components';
import { nextTask, throwing } from '../console';
import { run } from '../run';
import { newTag } from './newTag';

export function describeLifetime({ onPage, define, show, takeErrors }) {
  let page;
  onPage((element) => (page = element));

  describe('over time', () => {
    it('renders once a tick, the first time too, and not for an equal value', async () => {
      const View = recorder();
      const element = page.appendChild(document.createElement(define(View, { props: ['a', 'b'] })));
      for (const n of [1, 2]) {
        element.a = n;
        element.setAttribute('b', n);
        await nextTask();
      }
      element.a = 2;
      await nextTask();
      expect(View.renders).toEqual([
        { a: 1, b: 1 },
        { a: 2, b: 2 },
      ]);
    });

    it('counts properties that were set before the tag was defined', async () => {
      const tag = newTag();
      const element = Object.assign(await show(tag, '<x-x name="attribute"></x-x>'), { name: 'early' });
      define(Hello, { props: ['name'] }, tag);
      await nextTask();
      expect(element.textContent).toBe('Hello early');
      element.name = 'late';
      await nextTask();
      expect(element.textContent).toBe('Hello late');
    });

    it('keeps its state through a move, and unmounts when it is removed', async () => {
      const unmounted = jasmine.createSpy();
      const element = await show(
        define(() => (React.useLayoutEffect(() => unmounted, []), (<Counter />))),
        '<x-x></x-x><p></p>',
      );
      element.firstChild.click();
      element.remove();
      page.lastChild.append(element);
      await nextTask();
      expect([element.textContent, unmounted.calls.count()]).toEqual(['1', 0]);
      element.remove();
      await nextTask();
      expect([element.textContent, unmounted.calls.count()]).toEqual(['', 1]);
    });

    it(
      'reports a component that throws by its tag, shows the errorFallback, and recovers',
      throwing(async () => {
        const View = ({ bad }) => {
          if (bad) throw new Error('boom');
          return 'fine';
        };
        const tag = define(View, { props: { bad: 'boolean' }, errorFallback: ({ error }) => error.message });
        const element = await show(tag, '<x-x bad></x-x>|<x-x></x-x>');
        expect([page.textContent, takeErrors()]).toEqual(['boom|fine', [`ngreact-islands: "${tag}" threw: boom`]]);
        element.bad = false;
        await nextTask();
        expect(page.textContent).toBe('fine|fine');
      }),
    );

    it('mounts one wrapper for all definitions that name it', async () => {
      const Unit = React.createContext();
      let mounts = 0;
      const wrapper = ({ children }) => (
        React.useLayoutEffect(() => void mounts++, []),
        (<Unit.Provider value="kg">{children}</Unit.Provider>)
      );
      const [first, second] = [1, 2].map(() => define(() => React.useContext(Unit), { wrapper }));
      await show(first, `<x-x></x-x><${second}></${second}>`);
      expect([page.textContent, mounts]).toEqual(['kgkg', 1]);
    });
  });

  if (run.ANGULARJS === '1.8') {
    it('works in AngularJS with ng-prop and ng-on, inside ng-if and ng-repeat', async () => {
      const tag = define(
        ({ row, n, onPick, children }) => (
          <button onClick={() => onPick(row)}>
            {row.name}
            {n}
            {children}
          </button>
        ),
        {
          props: { row: 'json', n: 'number' },
          events: ['onPick'],
        },
      );
      const app = startApp(
        `<div ng-if="shown"><${tag} ng-repeat="row in rows" ng-prop-row="row" n="{{ $index }}" ng-on-pick="$root.picked = $event.detail"><i ng-if="row.mark">!</i></${tag}></div>`,
        { scope: { shown: true, rows: [{ name: 'a' }, { name: 'b' }] }, parent: page },
      );
      for (const [change, text] of [
        [{}, 'a0b1'],
        [({ rows }) => (rows.reverse()[0].mark = true), 'b0!a1'],
        [{ shown: false }, ''],
        [{ shown: true }, 'b0!a1'],
      ]) {
        app.set(change);
        await new Promise((resolve) => setTimeout(resolve, 15));
        expect(app.text()).toBe(text);
      }
      app.find('button').click();
      expect(app.scope.picked).toBe(app.scope.rows[0]);
    });
  }
}
