import React from 'react';
import { startApp } from '../../../test/karma/app';
import { Hello } from '../../../test/karma/components';
import { allowConsole, nextTask, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

const start = (View) => startApp('<my-view name="name">', { directives: { myView: [View, ['name']] } });

describe('a commit', () => {
  let original;
  beforeEach(() => (original = console.error));
  afterEach(() => {
    console.error = original;
    delete window.IS_REACT_ACT_ENVIRONMENT;
  });

  it('passes on what a component logs, and leaves console.error as it was', () => {
    const logged = allowConsole(/from a render/);
    start(() => (console.error('from a render'), null));
    expect(console.error).toBe(original);
    expect(logged()).toEqual(['from a render']);
  });

  it('keeps a hook that an effect puts on console.error', () => {
    const logged = allowConsole(/flushSync was called/);
    let hook;
    function Monitor() {
      React.useLayoutEffect(() => {
        const log = console.error;
        console.error = hook = (...parts) => log(...parts);
      }, []);
      return null;
    }
    start(Monitor);
    expect(console.error).toBe(hook);
    console.error('flushSync was called by somebody else');
    expect(logged().length).toBe(1);
  });

  it('replaces console.error only under a development React that would warn', () => {
    let during;
    start(() => ((during = console.error), null));
    expect(during === original).toBe(run.BUILD === 'dist' || run.react < 18);
  });

  it('causes no act warning, at a mount, an update or an unmount', () => {
    const logged = allowConsole(/act\(/);
    window.IS_REACT_ACT_ENVIRONMENT = true;
    const app = start(Hello);
    app.set({ name: 'Io' });
    expect(app.text()).toBe('Hello Io');
    app.stop();
    expect(logged()).toEqual([]);
  });
});

describe('many commits that have nothing to do with each other', () => {
  const ROWS = 130;

  function Copied({ n }) {
    const [copy, setCopy] = React.useState('');
    React.useEffect(() => setCopy(n), [n]);
    return <i>{copy}</i>;
  }
  function Anchored({ n }) {
    const [anchor, setAnchor] = React.useState(null);
    const [placed, setPlaced] = React.useState(false);
    React.useEffect(() => setPlaced(!!anchor), [anchor]);
    return <i ref={setAnchor}>{placed && n}</i>;
  }
  const ways = {
    'a local digest': (_app, scope, change) => (change(), scope.$digest()),
    'a $timeout': (app, _scope, change) => app.injector.get('$timeout')(change),
  };

  for (const Cell of [Copied, Anchored]) {
    for (const [way, digest] of Object.entries(ways)) {
      it(`are no loop to React: ${Cell.name} rows, each with ${way}`, async () => {
        const app = startApp('', { directives: { cell: [Cell] } });
        const link = app.injector.get('$compile')('<cell n="n"></cell>');
        const numbers = Array.from({ length: ROWS }, (_, n) => n);
        for (const n of numbers) {
          const scope = Object.assign(app.scope.$new(), { n });
          digest(app, scope, () => void link(scope, (row) => app.element.append(row[0])));
        }
        await until(() => app.text() === numbers.join('') || app.errors.length);
        await nextTask();
        expect([app.text(), app.takeErrors()]).toEqual([numbers.join(''), []]);
      });
    }
  }
});
