import React from 'react';
import { flushSync } from 'react-dom';
import { localTransport, materialize, storageTransport } from 'ngreact-islands/frames';
import { connect, sideOn, StandIn } from '../../test/frames/connect';
import { Hello, recorder } from '../../test/karma/components';
import { allowConsole } from '../../test/karma/console';

const nest = (levels, wrap, core) => Array.from({ length: levels }).reduce(wrap, core);

describe('the limits of a message between frames', () => {
  it('let 1000 levels through, in props and in arguments, and refuse one more', () => {
    const logged = allowConsole(/deeper than the limit of 1000 levels/);
    const Real = recorder(Hello);
    const { owner, text } = connect(Real);
    const onPick = jasmine.createSpy();
    const deep = (levels, core) => nest(levels, (inner) => [inner], core);
    for (const n of [1, 2]) owner.show(<StandIn n={n} deep={deep(1000, onPick)} at={deep(1000, new Date(n))} />);
    const [pick] = Real.props.deep.flat(Infinity);
    pick(deep(1000, 1));
    pick(deep(1001, 1));
    owner.show(<StandIn name="Io" deep={deep(1001, 1)} deeper={deep(20_000, 1)} />);
    expect([text(), onPick.calls.count()]).toEqual(['Hello Io', 1]);
    expect(logged()).toEqual(['argument.0 is', 'deep is', 'deeper is'].map(jasmine.stringMatching));
  });

  it('stop the encoding as soon as it is too long, and say so once', () => {
    const logged = allowConsole(/with rows, the message is over the limit/);
    const read = jasmine.createSpy().and.returnValue('x'.repeat(10_000));
    const leaf = Object.defineProperty({}, 'text', { get: read, enumerable: true });
    const { owner } = connect(Hello);
    for (const name of ['Io', 'Mars'])
      owner.show(<StandIn name={name} rows={nest(40, (inner) => [inner, inner], leaf)} />);
    expect([read.calls.count(), logged().length]).toEqual([200, 1]);
  });

  it('hold for what arrives, with one report of each kind', () => {
    const logged = allowConsole(/dropped/);
    const Real = recorder(Hello);
    const { owner, wire, sent, text } = connect(Real);
    const onPick = jasmine.createSpy();
    owner.show(<StandIn name="Io" onPick={onPick} />);
    Real.props.onPick();
    const [props, call] = sent.slice(-2);
    const deep = nest(1001, (inner) => ['Array', inner], 1);
    for (const message of [
      { ...props, props: ['Object', ['name', deep]] },
      { ...call, args: ['Array', deep] },
      { ...props, props: ['Object', ['name', 'x'.repeat(1_000_000)]] },
    ]) {
      wire.send(JSON.stringify(message));
      wire.send(JSON.stringify(message));
    }
    expect([text(), onPick.calls.count()]).toEqual(['Hello Io', 1]);
    // Both sides hear the last.
    expect(logged()).toEqual(
      ['props of "view".*deeper', 'call to "view".*deeper', 'over the', 'over the'].map(jasmine.stringMatching),
    );
  });
});

describe('a transport that refuses messages', () => {
  let full, owner, viewer, logged, Real, Drawn;

  beforeEach(() => {
    jasmine.clock().install();
    logged = allowConsole(/no room/);
    full = false;
    const wire = localTransport();
    const send = (text) => {
      if (full) throw new Error('no room');
      wire.send(text);
    };
    [owner, viewer] = [sideOn({ ...wire, send }), sideOn({ ...wire, send })];
    Real = recorder(Hello);
    Drawn = materialize('view', Real);
    owner.show(<StandIn name="Io" />);
  });
  afterEach(() => jasmine.clock().uninstall());

  /** Runs the task, and lets the time pass, with no room. Returns what is drawn a second after there is some. */
  function textAfterOutage(task, duration = 1000) {
    full = true;
    task();
    flushSync(() => jasmine.clock().tick(duration));
    full = false;
    flushSync(() => jasmine.clock().tick(1000));
    return viewer.element.textContent;
  }

  it('gets the latest props again, after one report', () => {
    viewer.show(<Drawn />);
    const text = textAfterOutage(() => ['Mars', 'Venus'].forEach((name) => owner.show(<StandIn name={name} />)));
    expect([text, logged().length]).toEqual(['Hello Venus', 1]);
  });

  it('gets them again at the next render', () => {
    viewer.show(<Drawn />);
    for (full of [true, false]) owner.show(<StandIn name="Mars" />);
    expect(viewer.element.textContent).toBe('Hello Mars');
  });

  it('is asked again by a viewer that joined meanwhile', () => {
    expect(textAfterOutage(() => viewer.show(<Drawn />))).toBe('Hello Io');
  });

  it('brings back an owner that seemed gone', () => {
    viewer.show(<Drawn />);
    expect(textAfterOutage(() => {}, 10_000)).toBe('Hello Io');
  });

  it('is told again of a stand-in that has left', () => {
    viewer.show(<Drawn />);
    const show = (names) => owner.show(names.map((name) => <StandIn key={name} name={name} />));
    show(['Io', 'Mars']);
    expect(textAfterOutage(() => show(['Mars']))).toBe('Hello Mars');
  });

  it('never gets a call late', () => {
    const onPick = jasmine.createSpy();
    viewer.show(<Drawn />);
    owner.show(<StandIn onPick={onPick} />);
    textAfterOutage(() => Real.props.onPick());
    expect([onPick.calls.count(), logged()]).toEqual([0, [jasmine.stringMatching('call to onPick')]]);
  });
});

describe('a blocked storage', () => {
  const denied = new DOMException('Access is denied', 'SecurityError');

  it('is refused with a remedy where it cannot even be read, so that an app can take another transport', () => {
    spyOnProperty(window, 'localStorage').and.throwError(denied);
    expect(() => storageTransport('spec')).toThrowError(
      /^ngreact-islands: .*blocked.*use broadcastTransport.*Access is denied/,
    );
  });

  it('is reported by each side and harms nothing else, where its methods throw', () => {
    const logged = allowConsole(/full or blocked.*use broadcastTransport.*Access is denied/);
    for (const name of ['setItem', 'removeItem']) spyOn(Storage.prototype, name).and.throwError(denied);
    const Drawn = materialize('view', Hello);
    const texts = [<StandIn name="Io" />, <Drawn />].map((content) => {
      const side = sideOn(storageTransport('spec'));
      side.show(<>{content}alive</>);
      return side.element.textContent;
    });
    expect([texts, logged().length]).toEqual([['alive', 'alive'], 2]);
  });
});
