import React from 'react';
import { react2angular, useScope, useService } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { Hello, recorder } from '../../../test/karma/components';
import { allowConsole } from '../../../test/karma/console';

describe('react2angular', () => {
  /** None of these apps lists the `react` module. */
  const start = (html, definition, options) =>
    startApp(html, { modules: [], setup: (module) => module.component('myView', definition), ...options });

  it('renders once at mount and once a digest, by reference', () => {
    const View = recorder();
    const app = start('<my-view a="a" b="b">', react2angular(View, ['a', 'b']), { scope: { a: [], b: 1 } });
    app.set(({ a }) => a.push(1));
    app.set({ a: [2], b: 2 });
    expect(View.renders).toEqual([
      { a: [1], b: 1 },
      { a: [2], b: 2 },
    ]);
  });

  it('finds propTypes under memo', () => {
    const Memo = React.memo(Object.assign((props) => Hello(props), { propTypes: { name: () => null } }));
    expect(start('<my-view name="1">', react2angular(Memo)).text()).toBe('Hello 1');
  });

  it('leaves callbacks unwrapped, to call $apply themselves', () => {
    const app = start(
      '<my-view fn="fn" n="n">',
      react2angular(({ fn, n }) => <button onClick={fn}>{n}</button>, ['fn', 'n']),
    );
    app.set({ fn: () => app.scope.$apply('n = 1') });
    app.find('button').click();
    expect(app.text()).toBe('1');
  });

  it('wraps them when asked to', () => {
    const View = recorder();
    const app = start('{{ n }}<my-view fn="fn">', react2angular(View, ['fn'], [], { wrapApply: true }));
    app.set({ fn: () => (app.scope.n = 1) });
    View.props.fn();
    expect(app.text()).toBe('1');
  });

  it('passes children and slots when asked to', () => {
    const Card = ({ title, children }) => (
      <>
        {title}|{children}
      </>
    );
    const definition = react2angular(Card, [], null, { transclude: { title: 'cardTitle' } });
    const app = start('<my-view>{{ n }}<card-title>{{ n + 1 }}</card-title></my-view>', definition, {
      scope: { n: 1 },
    });
    app.set({ n: 2 });
    expect(app.text()).toBe('3|2');
  });

  it('serves the hooks, react-ref and ng-model from the outer scope', () => {
    const View = React.forwardRef(
      ({ value }, ref) => (
        React.useImperativeHandle(ref, () => 'handle', []),
        [useService('unit'), useScope().n, value].join()
      ),
    );
    const app = start('<my-view react-ref="held" ng-model="n">', react2angular(View), {
      scope: { n: 1 },
      values: { unit: 'kg' },
    });
    expect([app.text(), app.scope.held]).toEqual(['kg,1,1', 'handle']);
  });

  it('shares the wrapper of an app that lists the `react` module', () => {
    const Unit = React.createContext();
    const wrapper = ({ children }) => <Unit.Provider value="kg">{children}</Unit.Provider>;
    const app = start(
      '<my-view>',
      react2angular(() => React.useContext(Unit)),
      { modules: ['react'], config: { wrapper } },
    );
    expect(app.text()).toBe('kg');
  });

  it('passes the bindings that the app adds to its result, or to a copy of that', () => {
    const View = recorder();
    const definition = react2angular(View, ['a']);
    definition.bindings.label = '@';
    const copy = { ...definition, bindings: { ...definition.bindings, both: '=', onPick: '&' } };
    const app = start('<my-view a="n" label="No. {{ n }}" both="n" on-pick="n + by">', copy, { scope: { n: 1 } });
    app.set({ n: 2 });
    expect(View.props).toEqual({ a: 2, label: 'No. 2', both: 2, onPick: jasmine.any(Function) });
    expect(View.props.onPick({ by: 3 })).toBe(5);
  });

  it('sees a change in place at the watch-depth of its element', () => {
    const List = ({ a }) => a.join('');
    const html = '<my-view a="a" watch-depth="value"></my-view>/<my-view a="a"></my-view>';
    const app = start(html, react2angular(List, ['a']), { scope: { a: [1] } });
    app.set(({ a }) => a.push(2));
    expect(app.text()).toBe('12/1');
  });

  it('warns once that attributes are lost, where neither a list nor propTypes name them', () => {
    const warnings = allowConsole(/not passed/);
    start('<my-view class="wide" ng-if="true"></my-view>', react2angular(Hello));
    start('<my-view user-name="1"></my-view>', react2angular(Hello, []));
    expect(warnings()).toEqual([]);
    start('<my-view ng-repeat="n in [1, 2]" user-name="n"></my-view>', react2angular(Hello));
    expect(warnings()).toEqual([jasmine.stringContaining('react2angular(Component, ["userName"])')]);
  });

  it('says what is wrong with its arguments', () => {
    expect(() => react2angular(undefined)).toThrowError(/first argument of react2angular is undefined/);
    expect(() => react2angular(Hello, 'name')).toThrowError(/got "name" for a list of names/);
  });
});
