import React from 'react';
import { fromMountable, remoteComponent } from 'ngreact-islands/remote';
import { allowConsole, nextTask, throwing, until } from '../../test/karma/console';
import { renderReact } from '../../test/karma/reactRoot';
import { remote } from '../../test/karma/remoteOptions';

describe('fromMountable', () => {
  function run(withUpdate) {
    const log = [];
    const Program = fromMountable({
      mount: (node, { n }) => (log.push(`mount ${n}`), node.replaceWith(`${n}`), `handle ${n}`),
      update: withUpdate ? (_node, { n }, handle) => log.push(`update ${n}, ${handle}`) : undefined,
      unmount: (_node, handle) => log.push(`unmount ${handle}`),
    });
    const root = renderReact(<Program n={1} />);
    for (const content of [<Program n={1} />, <Program n={2} />]) root.render(content);
    log.push(root.element.textContent);
    root.render(null);
    return log;
  }

  it('mounts, updates and unmounts a program', () =>
    expect(run(true)).toEqual(['mount 1', 'update 2, handle 1', '1', 'unmount handle 1']));

  it('mounts one that cannot update anew', () =>
    expect(run(false)).toEqual(['mount 1', 'unmount handle 1', 'mount 2', '2', 'unmount handle 2']));

  it('asks for a mount function', () => expect(() => fromMountable({})).toThrowError(/no mount function/));
});

const asRemote = (program) => remoteComponent(remote('module.exports = require("program")', { shared: { program } }));

describe('a single-spa parcel', () => {
  function createParcel(log, steps) {
    const step = (name) => async (props) => {
      await nextTask();
      log.push(`${name} ${props.n}`);
      props.domElement.textContent = `${props.name}: ${props.n}`;
    };
    return Object.fromEntries(
      steps.map((name) => [name, name === 'mount' ? [step('mount'), step('then')] : step(name)]),
    );
  }

  const LIVES = {
    'bootstrap mount update unmount': 'bootstrap 1, mount 1, then 1, update 2, unmount 2',
    'bootstrap mount unmount': 'bootstrap 1, mount 1, then 1, unmount 1, mount 2, then 2, unmount 2',
  };
  for (const [steps, life] of Object.entries(LIVES)) {
    it(`with ${steps} has each step wait for the last`, async () => {
      const log = [];
      const Parcel = asRemote(createParcel(log, steps.split(' ')));
      const root = renderReact(<Parcel n={1} />);
      await until(() => log.length > 0);
      root.render(<Parcel n={2} />);
      root.render(null);
      await until(() => log.at(-1) === 'unmount 2');
      expect(log.join(', ')).toBe(life);
    });
  }

  it('shows in several places, under a name for each', async () => {
    const Parcel = asRemote(createParcel([], ['bootstrap', 'mount']));
    const { element } = renderReact([1, 2].map((n) => <Parcel key={n} n={n} />));
    await until(() => /: 1.*: 2/.test(element.textContent));
    expect(new Set(element.textContent.match(/parcel-\d+/g)).size).toBe(2);
  });

  it('shows without a bootstrap', async () => {
    const Parcel = asRemote({ mount: async ({ domElement }) => domElement.append('bare'), unmount: async () => {} });
    const { element } = renderReact(<Parcel />);
    await until(() => element.textContent);
    expect(element.textContent).toBe('bare');
  });
});

describe('a step that rejects', () => {
  const reject = () => Promise.reject(new Error('boom'));
  const PROGRAMS = {
    "a program's mount": { mount: reject },
    "a program's update": { mount: (node) => node.append('up'), update: reject },
    "a parcel's bootstrap": { bootstrap: reject, mount: [] },
    "a parcel's mount": { bootstrap: [], mount: reject },
  };
  for (const [name, program] of Object.entries(PROGRAMS)) {
    it(
      `reaches the errorFallback from ${name}`,
      throwing(async () => {
        allowConsole(/boom/);
        const Program = asRemote(program);
        const root = renderReact(<Program n={1} />);
        await until(() => root.element.textContent);
        if (program.update) root.render(<Program n={2} />);
        await until(() => root.element.textContent === 'render');
        expect(root.element.querySelector('a').title).toMatch('it threw: boom');
      }),
    );
  }

  it('is reported from an unmount', async () => {
    const logged = allowConsole(/boom/);
    const Program = fromMountable({ mount() {}, unmount: reject });
    renderReact(<Program />).render(null);
    await nextTask();
    expect(logged()).toEqual(['boom']);
  });
});
