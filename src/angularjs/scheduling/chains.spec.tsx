import React from 'react';
import { AngularTemplate, react2angular } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { Hello, recorder } from '../../../test/karma/components';
import { allowConsole, nextTask, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

/** `{{ n }}` beside an island that shows `n`, and whose prop `onMore` raises it. */
function start(View, { wrapped = true, n = 0 } = {}) {
  const model = { n };
  const app = startApp('{{ model.n }}/<my-view n="model.n" on-more="more"></my-view>', {
    scope: { model, more: () => void model.n++ },
    directives: wrapped ? { myView: [View, ['n', 'onMore']] } : {},
    setup: (module) => wrapped || module.component('myView', react2angular(View, ['n', 'onMore'])),
  });
  return { ...app, model };
}

/** Asks for more while `n` is from 1 to below `end`. A click makes the first step. */
const climber = (useEffect, end) =>
  function Climber({ n, onMore }) {
    React[useEffect](() => void (n > 0 && n < end && onMore()), [n]);
    return <button onClick={() => onMore()}>{n}</button>;
  };

describe('what a component changes in the model', () => {
  class Class extends React.Component {
    componentDidMount = () => this.props.n === 1 && this.props.onMore();
    componentDidUpdate = this.componentDidMount;
    render = () => this.props.n;
  }
  for (const [place, View] of [
    ['a lifecycle method', Class],
    ['a layout effect', climber('useLayoutEffect', 2)],
  ]) {
    for (const wrapped of [true, false]) {
      it(`from ${place}, through ${wrapped ? 'a wrapped' : 'an unwrapped'} callback, is shown when the digest returns`, () => {
        expect(start(View, { wrapped, n: 1 }).text()).toBe('2/2');
        const app = start(View, { wrapped });
        app.set(() => (app.model.n = 1));
        expect(app.text()).toBe('2/2');
      });
    }
  }

  it('with no callback at all is shown too, also after a handler', async () => {
    const Writer = ({ n, onMore }) => {
      React.useLayoutEffect(() => void (n === 1 && app.model.n++));
      return <button onClick={() => onMore()}>{n}</button>;
    };
    const app = start(Writer);
    app.find('button').click();
    await nextTask();
    expect(app.text()).toBe('2/2');
  });

  it('is not confused with a prop that differs at every look, which renders once a digest', () => {
    const View = recorder();
    const app = startApp('<my-view list="make()" watch-depth="reference">', {
      scope: { make: () => [] },
      directives: { myView: [View] },
    });
    app.set({});
    expect(View.renders.length).toBe(2);
  });
});

describe('a chain of effects that each ask for more', () => {
  const firstSteps = {
    'a digest': (app) => app.set(() => app.model.n++),
    'a click': (app) => app.find('button').click(),
  };
  for (const [cause, firstStep] of Object.entries(firstSteps)) {
    for (const useEffect of ['useLayoutEffect', 'useEffect']) {
      it(`finishes its 70 steps, from ${cause} and in ${useEffect}`, async () => {
        // Before 18, React's development build says this of any 50 effects in a row.
        if (run.react < 18 && useEffect === 'useEffect') allowConsole(/setState inside useEffect/);
        const app = start(climber(useEffect, 70));
        firstStep(app);
        await until(() => app.text() === '70/70' || app.errors.length);
        expect([app.text(), app.takeErrors()]).toEqual(['70/70', []]);
      });
    }

    it(`is stopped if it has no end, from ${cause}, and the view shows the model`, async () => {
      const app = start(climber('useLayoutEffect', Infinity));
      firstStep(app);
      await nextTask();
      const { n } = app.model;
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('"n" of "Climber" changes with every render')]);
      app.set({});
      expect(app.text()).toBe(`${n}/${n}`);
    });
  }

  it('is stopped through an unwrapped callback too', () => {
    const app = start(climber('useLayoutEffect', Infinity), { wrapped: false, n: 1 });
    expect(app.takeErrors()).toEqual([jasmine.stringMatching('changes with every render')]);
    expect(app.text()).toMatch(`^${app.model.n}/`);
  });
});

describe('a tree that alternates the two frameworks 25 deep', () => {
  const Level = ({ depth, label }) =>
    depth === 25 ? (
      label
    ) : (
      <AngularTemplate template='<level depth="next" label="text"></level>' locals={{ next: depth + 1, text: label }} />
    );

  it('is whole when the digest returns, at a mount and an update', () => {
    const app = startApp('<level depth="0" label="label">', { scope: { label: 'a' }, directives: { level: [Level] } });
    expect(app.text()).toBe('a');
    app.set({ label: 'b' });
    expect(app.text()).toBe('b');
  });

  it('is whole after a change of React state', async () => {
    function Opener() {
      const [open, setOpen] = React.useState(false);
      return open ? <Level depth={0} label="deep" /> : <button onClick={() => setOpen(true)} />;
    }
    const app = startApp('<opener>', { directives: { opener: [Opener], level: [Level] } });
    app.find('button').click();
    await nextTask();
    expect(app.text()).toBe('deep');
  });
});

describe('a page whose digests end in infdig', () => {
  it('still mounts, updates and unmounts its islands, and we add no error', async () => {
    const app = startApp('<hello ng-if="name" name="name"></hello>', { directives: { hello: [Hello] } });
    app.scope.$watch(() => ({}));
    const shown = [];
    for (const name of ['Io', 'Titan', '']) {
      expect(() => app.set({ name })).toThrowError(/infdig/);
      await nextTask();
      shown.push(app.text());
    }
    expect([shown, app.takeErrors().length]).toEqual([['Hello Io', 'Hello Titan', ''], 3]);
  });
});
