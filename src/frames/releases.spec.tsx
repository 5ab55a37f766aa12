import fc from 'fast-check';
import React from 'react';
import { flushSync } from 'react-dom';
import { localTransport, materialize, scatter, storageTransport } from 'ngreact-islands/frames';
import { sideOn } from '../../test/frames/connect';
import { data, rows } from '../../test/frames/recordedValues';
import released from '../../test/frames/recording.json';
import { recorder } from '../../test/karma/components';
import { allowConsole } from '../../test/karma/console';

// The recording has what the first release wrote, and what it read and acted on rightly. Never edit it to fit.
describe('a frame that runs another release', () => {
  const Theme = React.createContext('none');
  const options = { contexts: { theme: Theme } };
  const withoutIds = (text) => text.replace(/"from":"[\w.]+"|"id":"\w+"/g, '');

  // Jasmine compares the keys of Maps by identity.
  beforeEach(() =>
    jasmine.addCustomEqualityTester((a, b) => (a instanceof Map ? fc.stringify(a) === fc.stringify(b) : undefined)),
  );

  function listenIn() {
    const wire = localTransport();
    const sent = [];
    return {
      arrive: (text) => flushSync(() => wire.send(text)),
      sent,
      transport: { ...wire, send: (text) => sent.push(text) },
    };
  }

  function showViewer(transport) {
    const Real = recorder(({ onSave }) => (
      <button id="save" onClick={onSave}>
        {React.useContext(Theme)}
      </button>
    ));
    const Drawn = materialize('view', Real, options);
    const viewer = sideOn(transport);
    viewer.show(<Drawn instanceKey="k" />);
    return { Real, element: viewer.element };
  }

  const store = (record) =>
    flushSync(() => window.dispatchEvent(new StorageEvent('storage', { ...record, storageArea: sessionStorage })));

  it('is drawn here, and gets the calls that it reads', () => {
    const { arrive, sent, transport } = listenIn();
    const { Real, element } = showViewer(transport);
    const [first, second, gone] = released.wroteAsOwner;
    [first, second].forEach(arrive);
    expect([Real.props.data, element.textContent]).toEqual([data(), 'dark']);
    Real.props.rows[1].remove(data());
    element.firstChild.click();
    arrive(gone);
    // Browsers differ in the pointer fields of a click.
    const upToEvent = (text) => withoutIds(text).split('["type","click"]')[0];
    expect([sent.map(upToEvent), element.textContent]).toEqual([released.readAsOwner.map(upToEvent), '']);
  });

  it('gets the props that it reads, and calls their functions', () => {
    const { arrive, sent, transport } = listenIn();
    const StandIn = scatter('view', options);
    const owner = sideOn(transport);
    const calls = [];
    const onSave = (event) => {
      event.preventDefault();
      calls.push([event.type, event.target.id]);
    };
    for (const ids of ['ab', 'bc']) {
      owner.show(
        <Theme.Provider value="dark">
          <StandIn instanceKey="k" data={data()} rows={rows([...ids], (...args) => calls.push(args))} onSave={onSave} />
        </Theme.Provider>,
      );
    }
    const { id } = JSON.parse(sent[0]);
    for (const text of released.wroteAsViewer.slice(1)) arrive(JSON.stringify({ ...JSON.parse(text), id }));
    owner.show(null);
    expect(calls).toEqual([
      ['c', data()],
      ['click', 'save'],
    ]);
    expect(sent.map(withoutIds)).toEqual(released.readAsViewer.map(withoutIds));
  });

  it('has the same storage records', () => {
    const transport = storageTransport('spec', sessionStorage);
    const { Real } = showViewer(transport);
    store(released.stored);
    const setItem = spyOn(Storage.prototype, 'setItem');
    transport.send(released.wroteAsOwner[0]);
    const [key, record] = setItem.calls.argsFor(0);
    expect([Real.props.data, record]).toEqual([data(), released.stored.newValue]);
    expect(key.replace(/\w+$/, '')).toBe(released.stored.key.replace(/\w+$/, ''));
  });

  it('is reported once for each version that cannot be read, and others are still heard', () => {
    const logged = allowConsole(/is ignored.*same release/);
    const { element } = showViewer(storageTransport('spec', sessionStorage));
    const { key, newValue } = released.stored;
    const records = [newValue.replace('frames/1', 'frames/2'), '{"version":3}', newValue.replace('ngreact', 'other')];
    for (const record of [...records, ...records]) store({ key, newValue: record });
    expect(element.textContent).toBe('');
    store(released.stored);
    expect([element.textContent, logged()]).toEqual([
      'dark',
      ['version 2 of the message format', 'version 3 of the storage record format'].map(jasmine.stringMatching),
    ]);
  });
});
