import React from 'react';
import { defineElement } from 'ngreact-islands/element';
import { Portal } from 'ngreact-islands/portal';
import { startTemplate } from '../../../test/karma/angularTemplate';
import { startApp } from '../../../test/karma/app';
import { nextTask, until } from '../../../test/karma/console';
import { startAfterIslands } from '../../../test/karma/crowd';
import { newTag } from '../../../test/karma/elementSpecs';
import { renderReact } from '../../../test/karma/reactRoot';
import { run } from '../../../test/karma/run';

const nativeDispatch = EventTarget.prototype.dispatchEvent;
const canDefer = run.internals && run.react >= 18;

describe('the page around the islands', () => {
  let log;
  const View = ({ empty }) =>
    !empty && <button onClickCapture={() => log.push('click')} onKeyDown={() => log.push('key')} />;
  const start = (islandsBefore, html = '<my-view empty="empty"></my-view>', options = {}) =>
    startAfterIslands(islandsBefore, html, { ...options, directives: { myView: [View, ['empty']] } });
  const press = (node) => node.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true }));
  const isHooked = () => EventTarget.prototype.dispatchEvent !== nativeDispatch;

  /** What other code does: it wraps the method that it finds. */
  function putHook(target, name) {
    const found = target[name];
    target[name] = jasmine.createSpy(name).and.callFake(function (...args) {
      return found.apply(this, args);
    });
    return target[name];
  }

  /** Starts noting listeners. The function that it returns lists the types of a target's that are still there. */
  function trackListeners() {
    const entries = new Map();
    const entriesOf = (target) => entries.get(target) ?? [];
    const track = (method, adds) => {
      // Under zone.js, the DOM's own methods have other names.
      const name = run.ZONE ? `__zone_symbol__${method}` : method;
      for (const key of new Set([method, name])) {
        const original = EventTarget.prototype[key];
        spyOn(EventTarget.prototype, key).and.callFake(function (type, listener, options) {
          const others = entriesOf(this).filter((entry) => entry.type !== type || entry.listener !== listener);
          // AngularJS listens for this one by itself.
          entries.set(this, adds && type !== 'visibilitychange' ? [...others, { type, listener }] : others);
          original.call(this, type, listener, options);
        });
      }
    };
    track('addEventListener', true);
    track('removeEventListener', false);
    return (target) => entriesOf(target).map(({ type }) => type);
  }

  beforeEach(() => {
    log = [];
    // React's own listeners on the document come with its first use, and stay.
    start(0).stop();
  });

  it('gets no hook and no listener on the document from 32 islands, in each of two apps', () => {
    const listenersOn = trackListeners();
    const apps = [start(31), start(31)];
    expect([isHooked(), listenersOn(document)]).toEqual([false, []]);
    for (const app of apps) press(app.find('button'));
    expect(log).toEqual(['key', 'key']);
  });

  if (!canDefer) {
    it('gets none from more either, where listeners are not deferred', () => {
      const listenersOn = trackListeners();
      start(40);
      expect([isHooked(), listenersOn(document)]).toEqual([false, []]);
    });
  }

  describe("keeps other code's removeChild on a container", () => {
    function startHooked() {
      let hook;
      const link = { pre: (scope, element) => (hook = putHook(element[0], 'removeChild')) };
      const setup = (module) => module.directive('hooked', () => ({ priority: 1, link }));
      const app = start(0, '<my-view hooked empty="empty"></my-view>', { setup });
      return { app, hook, host: app.find('my-view') };
    }

    it('that came before the island, and calls it', () => {
      const { app, hook, host } = startHooked();
      const button = app.find('button');
      app.set({ empty: true });
      expect([hook.calls.allArgs(), host.firstChild]).toEqual([[[button]], null]);
      app.stop();
      expect(host.removeChild).toBe(hook);
    });

    it('and spares it a node that is gone already', () => {
      const { app, hook } = startHooked();
      app.find('button').remove();
      app.set({ empty: true });
      expect(hook).not.toHaveBeenCalled();
    });

    it('that came after the island', () => {
      const app = start(0);
      const host = app.find('my-view');
      const hook = putHook(host, 'removeChild');
      app.stop();
      expect(host.removeChild).toBe(hook);
      expect(host.firstChild).toBe(null);
    });
  });

  describe("keeps other code's insertBefore", () => {
    const Pair = ({ both }) => [both && <i key="i" />, <b key="b" />];
    function startPair(pre = () => {}) {
      const setup = (module) => module.directive('hooked', () => ({ priority: 1, link: { pre } }));
      const app = startApp('<pair hooked both="both"></pair>', { setup, directives: { pair: [Pair, ['both']] } });
      return { app, host: app.find('pair') };
    }
    function expectInsertionThrough(hook, { app, host }) {
      host.textContent = '';
      app.set({ both: true });
      expect([host.innerHTML, hook.calls.mostRecent().args[0]]).toEqual(['<i></i>', host.firstChild]);
      app.stop();
      expect(host.insertBefore).toBe(hook);
      expect(Object.keys(host)).not.toContain('removeChild');
    }

    it('that came before the island', () => {
      let hook;
      const pair = startPair((scope, element) => (hook = putHook(element[0], 'insertBefore')));
      expectInsertionThrough(hook, pair);
    });

    it('that came after the island', () => {
      const pair = startPair();
      expectInsertionThrough(putHook(pair.host, 'insertBefore'), pair);
    });

    it('on the prototype', () => {
      const pair = startPair();
      expectInsertionThrough(spyOn(Node.prototype, 'insertBefore').and.callThrough(), pair);
    });
  });

  if (!canDefer) return;

  describe('with deferred islands', () => {
    afterEach(() => (EventTarget.prototype.dispatchEvent = nativeDispatch));

    const ROWS = '<div ng-repeat="row in rows"><my-view></my-view></div>';
    const endings = {
      goes: (app) => app.set(({ rows }) => rows.pop()),
      wakes: (app, row) => app.findAll('button')[row].click(),
    };
    for (const [ending, end] of Object.entries(endings)) {
      it(`is as it was when the last one ${ending}, and is watched again for the next`, () => {
        const listenersOn = trackListeners();
        const app = start(32, ROWS, { scope: { rows: [0, 1] } });
        const traces = () => [isHooked(), listenersOn(document).length > 0];
        end(app, 1);
        expect(traces()).toEqual([true, true]);
        end(app, 0);
        expect(traces()).toEqual([false, false]);

        app.set(({ rows }) => rows.push(2));
        expect(traces()).toEqual([true, true]);
        log = [];
        press(app.findAll('button').pop());
        expect(log).toEqual(['key']);
      });
    }

    it('has nothing of ours on an element that outlives its island', () => {
      const listenersOn = trackListeners();
      const app = start(32);
      const host = app.find('my-view');
      expect(listenersOn(host)).toContain('pointerover');
      app.scope.$destroy();
      expect(listenersOn(host)).toEqual([]);
      expect(Object.keys(host).filter((key) => /react|removeChild|insertBefore/.test(key))).toEqual([]);
    });

    it('has the same on a woken element as on one that was never deferred', () => {
      const listenersOn = trackListeners();
      const [plain, woken] = [start(0), start(32)].map((app) => app.find('my-view'));
      woken.firstChild.click();
      // zone.js turns React's empty `onclick` into one more listener.
      const typesOn = (host) => listenersOn(host).filter((type) => !run.ZONE || type !== 'click');
      expect(typesOn(woken)).toEqual(typesOn(plain));
      const keysOf = (host) => Object.keys(host).filter((key) => !key.startsWith('__zone'));
      expect(keysOf(woken)).toEqual(jasmine.arrayWithExactContents(keysOf(plain)));
    });

    it('has no listener of ours on a root in which an event was dispatched', () => {
      const root = document.createElement('div').attachShadow({ mode: 'closed' });
      const app = start(33);
      const listenersOn = trackListeners();
      root.append(app.element);
      press(app.find('button'));
      expect([log, listenersOn(root)]).toEqual([['key'], []]);
    });

    it("keeps other code's addEventListener on a container, and calls it", () => {
      const app = start(32);
      const host = app.find('my-view');
      const hook = putHook(host, 'addEventListener');
      app.element.remove();
      host.firstChild.click();
      expect(log).toEqual(['click']);
      expect(host.addEventListener).toBe(hook);
      expect(hook.calls.count()).toBeGreaterThan(100);
    });

    describe("keeps other code's dispatchEvent", () => {
      /** Only our hook can wake a detached island for a key. */
      function expectKeyToPass(hook) {
        const app = start(32);
        app.element.remove();
        log = [];
        hook.calls.reset();
        press(app.find('button'));
        const keys = hook.calls.allArgs().filter(([{ type }]) => type === 'keydown');
        expect([log, keys.length]).toEqual([['key'], 1]);
        expect(EventTarget.prototype.dispatchEvent).toBe(hook);
      }

      it('that came before ours', () => expectKeyToPass(putHook(EventTarget.prototype, 'dispatchEvent')));

      it('that came after ours, however often deferring starts again', () => {
        const app = start(32);
        const hook = putHook(EventTarget.prototype, 'dispatchEvent');
        app.stop();
        expect(EventTarget.prototype.dispatchEvent).toBe(hook);
        for (let round = 0; round < 3; round++) expectKeyToPass(hook);
      });

      it('that came after ours and does not call it', () => {
        const app = start(32);
        EventTarget.prototype.dispatchEvent = nativeDispatch;
        const hook = putHook(EventTarget.prototype, 'dispatchEvent');
        app.stop();
        expectKeyToPass(hook);
      });

      it('and clears away ours when that code has put it back', () => {
        const app = start(32);
        const ours = EventTarget.prototype.dispatchEvent;
        putHook(EventTarget.prototype, 'dispatchEvent');
        app.stop();
        EventTarget.prototype.dispatchEvent = ours;
        start(32).stop();
        expect(isHooked()).toBe(false);
      });
    });
  });
});

describe('a container whose nodes legacy code has changed', () => {
  let setLetters;
  function Letters() {
    const [letters, set] = React.useState('bc');
    setLetters = set;
    return [...letters].map((letter) => <b key={letter}>{letter}</b>);
  }

  function startElement(options) {
    const tag = newTag();
    defineElement(tag, Letters, options);
    return startApp(`<${tag}></${tag}>`).find(tag);
  }

  const hosts = {
    'a portal': () => {
      const app = startApp('<p data-react-portal-id="a"></p>');
      renderReact(
        <Portal to="a">
          <Letters />
        </Portal>,
      );
      return app.find('p');
    },
    'an AngularJS island': () =>
      startApp('<letters></letters>', { directives: { letters: [Letters] } }).find('letters'),
    'an Angular island': async () =>
      (await startTemplate('<react-component [component]="Letters" />', { Letters })).find('react-component'),
    'a custom element': () => startElement(),
    'a shadow root': () => startElement({ shadow: true }).shadowRoot,
  };

  const changes = {
    emptied: [(container) => container.replaceChildren(), 'a'],
    'robbed of one node': [({ firstChild }) => document.createElement('div').append(firstChild), 'ca'],
  };

  async function show(letters, container, text) {
    setLetters(letters);
    await until(() => container.textContent === text);
    expect(container.textContent).toBe(text);
  }

  for (const [host, start] of Object.entries(hosts)) {
    for (const [how, [change, text]] of Object.entries(changes)) {
      it(`goes on rendering in ${host} that was ${how}`, async () => {
        const container = await start();
        await until(() => container.textContent === 'bc');
        change(container);
        await nextTask();
        await show('abc', container, text);
        await show('xy', container, 'xy');
      });
    }
  }

  it('takes a new node before the wrapper of its sibling', async () => {
    const container = hosts['an AngularJS island']();
    const wrapper = document.createElement('div');
    wrapper.append(container.replaceChild(wrapper, container.lastChild));
    container.append('!');
    await show('bxc', container, 'bxc!');
  });

  it('stays guarded for a portal when its island goes', async () => {
    const app = startApp('<blank data-react-portal-id="a"></blank>', { directives: { blank: [() => null] } });
    const container = app.find('blank');
    const root = renderReact(
      <Portal to="a">
        <Letters />
      </Portal>,
    );
    app.scope.$destroy();
    await nextTask();
    container.replaceChildren();
    await show('abc', container, 'a');
    root.render(null);
    await nextTask();
    expect(Object.keys(container).filter((key) => /removeChild|insertBefore/.test(key))).toEqual([]);
  });
});
