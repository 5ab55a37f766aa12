import PropTypes from 'prop-types';
import React from 'react';
import { startApp } from '../../../test/karma/app';
import { deferredLazy, Hello, recorder } from '../../../test/karma/components';
import { until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

const typed = (Component) => Object.assign(Component, { propTypes: { userName: PropTypes.any } });

describe('reactDirective', () => {
  const propsFor = (attributes, args = [], View = recorder(), scope = { x: 1, y: 2 }) => {
    startApp(`<my-view ${attributes}></my-view>`, { scope, directives: { myView: [View, ...args] } });
    return View.props;
  };

  describe('takes prop names', () => {
    it('from the list first', () => {
      expect(propsFor('user-name="x" other="y"', [['other']], typed(recorder()))).toEqual({ other: 2 });
    });

    for (const list of [undefined, null]) {
      it(`from propTypes where the list is ${list}`, () => {
        expect(propsFor('user-name="x" other="y"', [list], typed(recorder()))).toEqual({ userName: 1 });
      });
    }

    for (const list of [undefined, null, []]) {
      it(`from the attributes where the list is ${JSON.stringify(list)} and there are no propTypes`, () => {
        expect(propsFor('user-name="x" other="y"', [list])).toEqual({ userName: 1, other: 2 });
      });
    }

    it('from the attributes where the list is empty, as ngReact does', () => {
      expect(propsFor('user-name="x" other="y"', [[]], typed(recorder()))).toEqual({ userName: 1, other: 2 });
    });

    it('from propTypes on or under memo and forwardRef', () => {
      const Name = (props) => <p>{Object.entries(props).join()}</p>;
      const forwarded = () => React.forwardRef((props, ref) => <p ref={ref}>{Object.entries(props).join()}</p>);
      const directives = {
        viewA: [React.memo(typed((props) => Name(props)))],
        viewB: [typed(React.memo(Name))],
        viewC: [typed(forwarded())],
        viewD: [React.memo(typed(forwarded()))],
      };
      const html = [...'abcd'].map((letter) => `<view-${letter} userName="1" other="2"></view-${letter}>`);
      const app = startApp(html.join(''), { directives });
      expect(app.findAll('p').map((p) => p.textContent)).toEqual(Array(4).fill('userName,1'));
    });

    it('from the propTypes of a lazy component, before and after it has loaded', async () => {
      const View = typed(recorder(() => 'loaded'));
      const [Lazy, load] = deferredLazy(View);
      const app = startApp('<my-view ng-repeat="n in list" userName="n" other="2"></my-view>', {
        scope: { list: [1] },
        directives: { myView: [Lazy, undefined, undefined, { injected: true }] },
      });
      load();
      await until(() => app.text());
      app.set({ list: [1, 2] });
      const expected = (n) =>
        run.internals ? { userName: n, injected: true } : { username: n, other: 2, injected: true };
      expect(View.renders).toEqual([expected(1), expected(2)]);
    });
  });

  for (const spelling of [
    'user-name',
    'userName',
    'data-user-name',
    'x-user-name',
    'user:name',
    'user_name',
    'USER-NAME',
  ]) {
    it(`reads and watches the spelling ${spelling}`, () => {
      const View = recorder();
      const app = startApp(`<my-view ${spelling}="x">`, {
        scope: { x: 1 },
        directives: { myView: [View, [['userName', {}]]] },
      });
      app.set({ x: 2 });
      expect(View.renders).toEqual([{ userName: 1 }, { userName: 2 }]);
    });
  }

  it('reads props whose own names are dashed or start with "data"', () => {
    expect(propsFor('aria-label="x" data-source="y"', [['aria-label', 'dataSource']])).toEqual({
      'aria-label': 1,
      dataSource: 2,
    });
  });

  it('reads its own attributes in any spelling', () => {
    const app = startApp('<hello name="who" watchDepth="reference">', {
      scope: { who: ['Io'] },
      directives: { hello: [Hello] },
    });
    app.set(({ who }) => who.push('!'));
    expect(app.text()).toBe('Hello Io');
  });

  it("makes no props of its own attributes, or of the element's and AngularJS's", () => {
    const clicked = jasmine.createSpy();
    const attributes = `a="x" watch-depth="value" on-scope-destroy="y" class="wide tall" style="color: red" hidden
      ng-if="x" ng-repeat="n in [1]" ng-click="clicked()"`;
    expect(propsFor(attributes, [], recorder(), { x: 1, clicked })).toEqual({ a: 1 });
    expect(propsFor('a="x" watch-depth="value"', [['a', 'watchDepth']])).toEqual({ a: 1 });
    expect(clicked).not.toHaveBeenCalled();
  });

  it('lets injected props win, and passes them untouched', () => {
    const b = () => {};
    const props = propsFor('a="x" c="y"', [null, null, { a: 'injected', b }]);
    expect(props).toEqual({ a: 'injected', b, c: 2 });
    expect(props.b).toBe(b);
  });

  it('merges the config into the definition', () => {
    const app = startApp('<p hello who="x" name="who"></p>', {
      scope: { x: 'Io' },
      directives: { hello: [Hello, ['name'], { restrict: 'A', scope: { who: '=' } }] },
    });
    expect(app.find('p').innerHTML).toBe('<b>Hello Io</b>');
  });

  it('keeps a plain link function for decorators', () => {
    const decorate = ([definition]) => {
      const { link } = definition;
      definition.compile = () => (scope, element, attrs) =>
        link(Object.assign(scope.$new(), { x: 'decorated' }), element, attrs);
      return [definition];
    };
    const app = startApp('<hello name="x">', {
      directives: { hello: [Hello] },
      setup: (module) =>
        module.config(['$provide', ($provide) => $provide.decorator('helloDirective', ['$delegate', decorate])]),
    });
    expect(app.text()).toBe('Hello decorated');
  });

  it('follows an expression that is itself interpolated', () => {
    const View = recorder();
    const app = startApp('<my-view count="{{ n }}">', { scope: { n: 1 }, directives: { myView: [View] } });
    app.set({ n: 2 });
    expect(View.renders).toEqual([{ count: 1 }, { count: 2 }]);
  });

  it('reports an attribute that is no expression once, and passes the others', () => {
    const app = startApp('<hello title="Two words" name="x">', { scope: { x: 'Io' }, directives: { hello: [Hello] } });
    app.set({ x: 'Mars' });
    expect(app.takeErrors()).toEqual([jasmine.stringMatching(/cannot read "title" of "Hello".*Syntax Error/)]);
    expect(app.text()).toBe('Hello Mars');
  });

  it('says what is wrong with its arguments', () => {
    const app = startApp('<view-a></view-a><view-b></view-b>', {
      directives: { viewA: [undefined], viewB: [Hello, 'name'] },
    });
    expect(app.takeErrors().sort()).toEqual([
      jasmine.stringMatching('reactDirective got "name" as its props. Pass a list'),
      jasmine.stringMatching('the first argument of reactDirective is undefined, not a component'),
    ]);
  });
});
