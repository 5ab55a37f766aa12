import { startAngular } from '../../test/karma/angularApp';
import {
  Component,
  createEnvironmentInjector,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  InjectionToken,
  Injector,
} from '@angular/core';
import { NgElement } from '@angular/elements';
import React from 'react';
import { createReactElement, useInject } from 'ngreact-islands/angular';
import { Hello } from '../../test/karma/components';
import { nextTask, until } from '../../test/karma/console';
import { describeElement, newTag } from '../../test/karma/elementSpecs';

describe('an Angular element', () => {
  let app;
  beforeEach(async () => (app = await startAngular()));

  describeElement({
    makeClass: (View, options) => createReactElement(View, { ...options, injector: app.injector }),
    takeErrors: () => app.takeErrors(),
  });

  it('is an NgElement that lives in the given injector, until it leaves the page', async () => {
    const UNIT = new InjectionToken('unit');
    const destroyed = jasmine.createSpy();
    function View() {
      const destroyRef = useInject(DestroyRef);
      React.useEffect(() => void destroyRef.onDestroy(destroyed), []);
      return useInject(UNIT);
    }
    const injector = Injector.create({ parent: app.injector, providers: [{ provide: UNIT, useValue: 'kg' }] });
    const tag = newTag();
    customElements.define(tag, createReactElement(View, { injector }));
    const element = app.element.appendChild(document.createElement(tag));
    await app.settled();
    expect([element instanceof NgElement, element.textContent, app.appRef.viewCount]).toEqual([true, 'kg', 1]);
    element.remove();
    await nextTask();
    expect([destroyed.calls.count(), app.appRef.viewCount]).toEqual([1, 0]);
  });

  it("takes an Angular template's bindings, and its events update the view", async () => {
    const tag = newTag();
    class Root {
      n = 1;
      constructor() {
        const View = ({ n, onPick }) => <button onClick={() => onPick(n + 1)}>{n}</button>;
        customElements.define(
          tag,
          createReactElement(View, { injector: inject(Injector), props: ['n'], events: ['onPick'] }),
        );
      }
    }
    Component({ template: `{{ n }}<${tag} [n]="n" (pick)="n = $event.detail" />`, schemas: [CUSTOM_ELEMENTS_SCHEMA] })(
      Root,
    );
    const shown = await startAngular(Root);
    await until(() => shown.text() === '11');
    shown.find('button').click();
    await until(() => shown.text() === '22');
    expect(shown.root.n).toBe(2);
  });

  for (const which of ['a child injector', "the app's injector"]) {
    it(`says once why it stays empty when ${which} is destroyed`, async () => {
      const injector = which === 'a child injector' ? createEnvironmentInjector([], app.injector) : app.injector;
      const tag = newTag();
      customElements.define(tag, createReactElement(Hello, { injector, props: ['name'] }));
      injector.destroy();
      const element = app.element.appendChild(document.createElement(tag));
      await nextTask();
      element.name = 'Io';
      await nextTask();
      expect(app.takeErrors()).toEqual([jasmine.stringMatching(`<${tag}> cannot render.* is destroyed`)]);
    });
  }

  it('asks for an injector', () => expect(() => createReactElement(Hello, {})).toThrowError(/has no injector/));
});
