import React from 'react';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';

describe('a prop with a binding option', () => {
  const start = (attributes, binding, scope) => {
    const View = recorder();
    return [
      startApp(`<my-view ${attributes}></my-view>{{ picked }}`, {
        scope,
        directives: { myView: [View, [['a', { binding }], 'b']] },
      }),
      View,
    ];
  };

  it('@ passes plain text', () => expect(start('a="::two words"', '@')[1].props.a).toBe('::two words'));

  it('@ follows interpolated text, and never evaluates it', () => {
    const [app, View] = start('a="Hi {{ who }}"', '@', { who: 'Io' });
    app.set({ who: '{{ picked = 1 }}' });
    expect([View.renders.map(({ a }) => a), app.scope.picked]).toEqual([['Hi Io', 'Hi {{ picked = 1 }}'], undefined]);
  });

  it('& runs the statement with $event, only when called, and keeps its identity', () => {
    const [app, View] = start('a="picked = $event + 1" b="b"', '&');
    expect(app.text()).toBe('');
    expect([View.props.a(1), app.text()]).toEqual([2, '2']);
    app.set({ b: 1 });
    expect(View.renders[1].a).toBe(View.renders[0].a);
  });

  for (const binding of ['@', '&']) {
    it(`${binding} gives undefined for an absent attribute`, () =>
      expect(start('', binding)[1].props.a).toBeUndefined());
  }

  it('that is unknown is reported with the choices', () => {
    expect(start('a="1"', '=')[0].takeErrors()).toEqual([
      jasmine.stringMatching('"a" of "Recorder".*no binding "=". Use <, @ or &'),
    ]);
  });
});

describe('react-ref', () => {
  class Grid extends React.Component {
    render = () => this.props.n ?? null;
  }
  const Handle = React.forwardRef((props, ref) => (React.useImperativeHandle(ref, () => ({ props }), []), null));

  for (const View of [Grid, Handle]) {
    it(`receives the ref of a ${View === Grid ? 'class' : 'forwardRef'} component within the digest, and is cleared at unmount`, () => {
      const app = startApp('<p>{{ ctrl.grid.props.n }}</p><my-view ng-if="!gone" n="7" react-ref="ctrl.grid">', {
        scope: { ctrl: {} },
        directives: { myView: [View] },
      });
      expect([app.find('p').textContent, app.scope.ctrl.grid.props]).toEqual(['7', { n: 7 }]);
      app.set({ gone: true });
      expect([app.find('p').textContent, app.scope.ctrl.grid]).toEqual(['', null]);
    });
  }

  it('is not cleared by an island that another has replaced', () => {
    const island = (condition, n) =>
      `<react-component ng-if="${condition}" name="Grid" props="{ n: ${n} }" react-ref="ctrl.grid"></react-component>`;
    const app = startApp(island('!gone', 1) + island('added', 2), { scope: { ctrl: {} }, values: { Grid } });
    app.set({ added: true });
    app.set({ gone: true });
    expect(app.scope.ctrl.grid.props.n).toBe(2);
  });

  it('reports an expression that cannot be assigned, and the island still renders', () => {
    const app = startApp('<my-view n="1" react-ref="set()">', { directives: { myView: [Grid] } });
    expect([app.takeErrors(), app.text()]).toEqual([
      [jasmine.stringMatching('cannot be assigned. Write react-ref=')],
      '1',
    ]);
  });
});

describe('an island as an attribute', () => {
  it('fills an existing <tr> or <li>', () => {
    const app = startApp(
      `<table><tr ng-repeat="n in [1, 2]" my-cells n="n"></tr></table><ul><li react-component name="Item" props="{ n: 3 }"></li></ul>`,
      { directives: { myCells: [({ n }) => <td>{n}</td>, null, { restrict: 'A' }] }, values: { Item: ({ n }) => n } },
    );
    expect(app.findAll('tr, li').map((element) => element.innerHTML)).toEqual(['<td>1</td>', '<td>2</td>', '3']);
  });

  it("leaves alone a react-component attribute that is another directive's input", () => {
    expect(startApp('<p react-component="Modal">kept</p>').text()).toBe('kept');
  });
});

describe('the locals of a & binding', () => {
  function start(options) {
    const View = recorder();
    const app = startApp('<my-view on-pick="picked = [item, index, $event]"></my-view>', {
      scope: { index: 'of the scope' },
      directives: { myView: [View, [['onPick', options]]] },
    });
    return [app, View];
  }

  it("name the callback's arguments, beside $event", () => {
    const [app, View] = start({ binding: '&', locals: ['item', 'index'] });
    View.props.onPick('Io', 2);
    expect(app.scope.picked).toEqual(['Io', 2, 'Io']);
    View.props.onPick('Io');
    expect(app.scope.picked).toEqual(['Io', undefined, 'Io']);
  });

  it('are refused if they are no list, or without &', () => {
    for (const options of [{ binding: '&', locals: 'item' }, { locals: ['item'] }]) {
      expect(start(options)[0].takeErrors()).toEqual([jasmine.stringContaining("Write { binding: '&', locals: [")]);
    }
  });
});
