import { expectCaretKept, startTemplate as start, UNIT } from '../../test/karma/angularTemplate';
import { computed, InjectionToken, NgZone, signal } from '@angular/core';
import React from 'react';
import { BehaviorSubject, map, Observable, Subject } from 'rxjs';
import { useApply, useInject, useObservable, useSignal } from 'ngreact-islands/angular';
import { recorder } from '../../test/karma/components';
import { nextTask, throwing, until } from '../../test/karma/console';
import { run } from '../../test/karma/run';

const show = (View) => start('<react-component [component]="View" />', { View });

describe('useInject and useSignal', () => {
  it('give what the element injector has, and null for an optional token', async () => {
    const app = await show(() => `${useInject(UNIT)} ${useInject(new InjectionToken('absent'), { optional: true })}`);
    expect(app.text()).toBe('kg null');
  });

  it('render for a new value only, and not after unmount', async () => {
    const count = signal(1);
    const isEven = computed(() => count() % 2 === 0);
    const View = recorder(() => String(useSignal(isEven)));
    const app = await show(View);
    for (const [value, text] of [
      [3, 'false'],
      [4, 'true'],
      [5, 'false'],
    ]) {
      count.set(value);
      await nextTask();
      await until(() => app.text() === text);
    }
    app.set({ View: null });
    count.set(6);
    await app.settled();
    expect(View.renders.length).toBe(3);
  });

  it('are current once the app is stable, also where an effect sets a further signal', async () => {
    const [first, second] = [signal(1), signal(1)];
    function View() {
      const value = useSignal(first);
      React.useLayoutEffect(() => second.set(value * 10), [value]);
      return `${value} ${useSignal(second)}`;
    }
    const app = await show(View);
    await app.settled();
    first.set(2);
    await app.appRef.whenStable();
    expect(app.text()).toBe('2 20');
  });

  if (run.react >= 18) {
    it('keep the caret of an input whose value is a signal', async () => {
      const text = signal('ac');
      const app = await show(() => (
        <input value={useSignal(text)} onChange={(event) => text.set(event.target.value)} />
      ));
      await expectCaretKept(app.find('input'));
    });
  }

  it(
    'ask for the signal itself',
    throwing(async () => {
      expect((await show(() => useSignal(3))).takeErrors()).toEqual([jasmine.stringMatching('Pass the signal itself')]);
    }, /useSignal got/),
  );
});

describe('useObservable', () => {
  it('gives the initial value, then the latest once the app is stable, and unsubscribes', async () => {
    const source = new Subject();
    const View = recorder(() => useObservable(source, 'none'));
    const app = await show(View);
    expect(app.text()).toBe('none');
    for (const value of ['a', 'b', 'b']) source.next(value);
    await app.appRef.whenStable();
    expect([app.text(), View.renders.length]).toEqual(['b', 2]);
    app.set({ View: null });
    expect(source.observed).toBe(false);
  });

  it("has a BehaviorSubject's value in the first render", async () => {
    const source = new BehaviorSubject({ name: 'Io' });
    const View = recorder(() => useObservable(source).name);
    expect([(await show(View)).text(), View.renders.length]).toEqual(['Io', 1]);
  });

  it('subscribes once to a cold source, and forgets its value with the source', async () => {
    let subscriptions = 0;
    const cold = new Observable((observer) => observer.next(++subscriptions));
    const View = ({ source }) => useObservable(source, 'none');
    const app = await start('<react-component [component]="View" [props]="{ source }" />', { View, source: cold });
    const texts = [app.text()];
    for (const source of [new Subject(), cold, null]) {
      app.set({ source });
      texts.push(app.text());
    }
    expect(texts).toEqual(['1', 'none', '2', 'none']);
  });

  it('bears a pipe that is new in each render', async () => {
    const source = new BehaviorSubject(1);
    const app = await show(() => useObservable(source.pipe(map((n) => n * 2)), 0));
    source.next(2);
    await app.settled();
    expect(app.text()).toBe('4');
  });

  it('keeps the caret', async () => {
    const text = new BehaviorSubject('ac');
    const app = await show(() => (
      <input value={useObservable(text)} onChange={(event) => text.next(event.target.value)} />
    ));
    await expectCaretKept(app.find('input'));
  });

  it(
    "throws the source's error, and says what is no observable",
    throwing(async () => {
      const source = new Subject();
      const app = await show(() => useObservable(source, 'none'));
      source.error(new Error('boom'));
      await app.settled();
      app.set({ View: () => useObservable(signal(1)) });
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('boom'), jasmine.stringMatching('use useSignal')]);
    }, /boom|useObservable got/),
  );
});

describe('useApply in Angular', () => {
  it("refreshes the view after a handler has changed a service, and keeps its function's identity", async () => {
    const cart = { count: 0 };
    const handlers = new Set();
    function View({ step }) {
      const add = useApply(() =>
        Object.assign(cart, { count: cart.count + step, inZone: !!run.ZONE && NgZone.isInAngularZone() }),
      );
      handlers.add(add);
      return <button onClick={add} />;
    }
    const app = await start('{{ cart.count }}<react-component [component]="View" [props]="{ step }" />', {
      View,
      cart,
      step: 1,
    });
    app.set({ step: 5 });
    app.find('button').click();
    await app.settled();
    expect([app.text(), handlers.size, cart.inZone]).toEqual(['5', 1, !!run.ZONE]);
  });
});
