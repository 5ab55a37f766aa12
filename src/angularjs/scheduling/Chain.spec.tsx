import fc from 'fast-check';
import React from 'react';
import { useWatch } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { nextTask, until } from '../../../test/karma/console';
import { expectPassed } from '../../../test/karma/property';

class Api {
  reload = () => {};
}

/** Props that would feed themselves: the expression, and what the component does with its value at each commit. */
const FEEDERS = {
  'a count of digests': ['stats'],
  'a number that each digest raises': ['stats.digests'],
  'a log that each digest lengthens': ['log'],
  'the clock': ['now()'],
  'the clock, through a watcher': ['time.now'],
  'a count of evaluations': ['next()'],
  'a fresh list': ['makeList()'],
  'a fresh function': ['makeFunction()'],
  'a method that is put on an object': ['holder', (holder) => (holder.reload = () => {})],
  'a ref to a handle': ['handle', (handle) => (handle.current = { reload() {} })],
  'an instance that is handed up': ['model.api', (_api, { onApi }) => onApi(new Api())],
  'a callback that changes nothing': ['makeList()', (_list, { onApi }) => onApi()],
};

/** Ways in which a commit raises `model.n`. */
const STEPS = {
  'a wrapped callback': ({ onStep }) => onStep(),
  'the model itself': (_props, model) => model.n++,
  'a watcher': (_props, model) => (model.asked = model.n + 1),
};

function setUpModel(scope) {
  const model = { n: 0, asked: 0, kicks: 0 };
  let evaluations = 0;
  Object.assign(scope, {
    model,
    stats: { digests: 0 },
    log: [],
    time: {},
    holder: {},
    handle: {},
    now: () => Date.now(),
    next: () => evaluations++,
    makeList: () => [{ id: 1 }],
    makeFunction: () => () => {},
    step: () => void model.n++,
    kick: () => void (model.n++, model.kicks++),
    setApi: (api) => void (api && (model.api = api)),
  });
  scope.$watch(() => void (scope.stats.digests++, scope.log.push(0), (scope.time.now = Date.now())));
  scope.$watch('model.asked', (asked) => (model.n = Math.max(model.n, asked)));
}

/** An island with the feeders as props. If it gets `n`, it raises that from 1 to `end`. */
function define({ feeders, depth, spread, slow }, { step, end }, own, modelOf) {
  function View(props) {
    React.useLayoutEffect(() => void View.renders++);
    // Long enough for the clock to move.
    for (const start = Date.now(); slow && Date.now() === start;);
    React.useLayoutEffect(() => feeders.forEach((name, index) => FEEDERS[name][1]?.(props[`p${index}`], props)));
    React.useLayoutEffect(() => void (props.n > 0 && props.n < end && STEPS[step](props, modelOf())), [props.n]);
    return <button onClick={() => props.onKick()}>{props.n}</button>;
  }
  View.renders = 0;
  const props = [
    ...feeders.map((name, index) => [`p${index}`, FEEDERS[name][0]]),
    ...Object.entries({ ...own, onStep: 'step', onApi: 'setApi', onKick: 'kick' }),
  ];
  const html = (tag) =>
    spread
      ? `<react-component name="${tag}" watch-depth="${depth}" props="{ ${props.map((prop) => prop.join(': '))} }"></react-component>`
      : `<${tag} watch-depth="${depth}" ${props.map(([name, text]) => `${name}="${text}"`).join(' ')}></${tag}>`;
  return { View, html, names: props.map(([name]) => name) };
}

describe('a prop that changes by itself, or in which a commit swaps a function,', () => {
  const island = fc.record({
    feeders: fc.uniqueArray(fc.constantFrom(...Object.keys(FEEDERS)), { maxLength: 3 }),
    depth: fc.constantFrom('value', 'reference', 'collection'),
    spread: fc.boolean(),
    slow: fc.boolean(),
  });
  const climb = fc.record({ step: fc.constantFrom(...Object.keys(STEPS)), end: fc.constantFrom(1, 1, 2, 3, 7) });

  for (const cause of ['a digest', 'a click']) {
    it(`renders at most three times for ${cause}, is no error, and cuts no true chain short`, async () => {
      const property = fc.asyncProperty(island, island, climb, async (first, second, chain) => {
        let model;
        const climber = define(first, chain, { n: 'model.n' }, () => model);
        const bystander = define(second, chain, { kicks: 'model.kicks' });
        const app = startApp(climber.html('climber') + bystander.html('bystander'), {
          values: { climber: climber.View, bystander: bystander.View },
          directives: { climber: [climber.View, climber.names], bystander: [bystander.View, bystander.names] },
          setup: (module) => module.run(['$rootScope', (scope) => (setUpModel(scope), ({ model } = scope))]),
        });
        try {
          await nextTask();
          const atMount = [climber.View.renders, bystander.View.renders];
          climber.View.renders = bystander.View.renders = 0;
          if (cause === 'a click') app.find('button').click();
          else app.set(({ kick }) => kick());
          await nextTask();
          const counts = [...atMount, climber.View.renders - (chain.end - 1), bystander.View.renders];
          if (Math.max(...counts) > 3) throw new Error(`Renders beside the chain's: ${counts}`);
          if (app.errors.length > 0) throw app.errors.pop();
          if (app.text() !== String(chain.end)) throw new Error(`It stopped at ${app.text()}`);
        } finally {
          app.takeErrors();
          app.stop();
        }
      });
      expectPassed(await fc.check(property, { numRuns: 80 }));
    });
  }

  const withModel = (module) => module.run(['$rootScope', setUpModel]);

  it('renders once a digest, when that is known', () => {
    const View = jasmine.createSpy().and.returnValue(null);
    const app = startApp('<my-view a="stats">', { directives: { myView: [() => View()] }, setup: withModel });
    View.calls.reset();
    app.set({});
    expect(View).toHaveBeenCalledTimes(1);
  });

  it('does the same in useWatch', () => {
    let renders = 0;
    const View = () => (renders++, useWatch('stats'), null);
    const app = startApp('<my-view>', { directives: { myView: [View] }, setup: withModel });
    renders = 0;
    app.set({});
    expect(renders).toBeLessThanOrEqual(3);
  });

  it("ends with the last function that another island's chain has set", () => {
    const model = { n: 0, read: () => 0 };
    const step = () => {
      const n = ++model.n;
      model.read = () => n;
    };
    const Climber = ({ n, onStep }) => (React.useLayoutEffect(() => void (n < 9 && onStep()), [n]), null);
    const app = startApp('<climber n="model.n" on-step="step"></climber><reader read="model.read">', {
      scope: { model, step },
      directives: { climber: [Climber], reader: [({ read }) => read(), [['read', { wrapApply: false }]]] },
    });
    expect(app.text()).toBe('9');
  });
});

describe('a true chain through a list that is made anew', () => {
  const ways = {
    'adds rows': (rows) => rows.push({ done: true }),
    'changes its rows in place': (rows) => (rows.find(({ done }) => !done).done = true),
  };
  for (const [way, step] of Object.entries(ways)) {
    it(`runs to its end if it ${way}`, () => {
      const all = Array.from({ length: 8 }, () => ({ done: false }));
      function List({ rows, onStep }) {
        const done = rows.filter((row) => row.done).length;
        React.useLayoutEffect(() => void (done < 8 && onStep()), [done]);
        return done;
      }
      const app = startApp('<list rows="copy()" on-step="step" watch-depth="reference">', {
        scope: { copy: () => [...all], step: () => step(all) },
        directives: { list: [List] },
      });
      expect(app.text()).toBe('8');
    });
  }
});

describe('a chain through a settled promise', () => {
  function start(goesOn) {
    const model = { n: 0 };
    function Poll({ n, onLoaded }) {
      React.useLayoutEffect(() => void Promise.resolve().then(() => onLoaded()), [n]);
      return n;
    }
    const scope = { model, loaded: () => goesOn(model.n) && model.n++ };
    return startApp('<poll n="model.n" on-loaded="loaded">', { scope, directives: { poll: [Poll] } });
  }

  it('lets a timer run, and still gets to its end', async () => {
    const app = start((n) => n < 1200);
    const atTimer = await new Promise((resolve) => setTimeout(() => resolve(app.scope.model.n)));
    await until(() => app.text() === '1200');
    expect(atTimer).toBeLessThan(1100);
  });
});
