import angular from 'angular';
import React from 'react';
import ngReact from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { deferredLazy, Hello, recorder } from '../../../test/karma/components';
import { allowConsole, nextTask, until } from '../../../test/karma/console';

const Bye = ({ name }) => <i>Bye {name}</i>;

describe('<react-component>', () => {
  it('comes from the module `react`', () => {
    expect(ngReact).toBe(angular.module('react'));
  });

  it('renders straight into its element', () => {
    const app = startApp(`<react-component name="Hello" props="{ name: 'Mars' }"></react-component>`, {
      values: { Hello },
    });
    expect(app.find('react-component').innerHTML).toBe('<b>Hello Mars</b>');
  });

  it('prefers an injectable to a global, and follows dotted paths', () => {
    Object.assign(window, { Greeter: Bye, Views: { nested: { Bye } } });
    const app = startApp(
      '<react-component name="Greeter"></react-component><react-component name="Views.nested.Bye">',
      {
        values: { Greeter: Hello },
      },
    );
    delete window.Greeter;
    delete window.Views;
    expect(app.text()).toBe('Hello Bye');
  });

  it('renders memo, forwardRef and lazy components', async () => {
    const [Lazy, load] = deferredLazy(Hello);
    const values = {
      Memo: React.memo(Hello),
      Ref: React.forwardRef((props, ref) => <b ref={ref}>{props.name}</b>),
      Lazy,
    };
    const html = Object.keys(values).map(
      (name) => `<react-component name="${name}" props="{ name: 1 }"></react-component>`,
    );
    const app = startApp(html.join('|'), { values });
    expect(app.text()).toBe('Hello 1|1|');
    load();
    await until(() => app.text() === 'Hello 1|1|Hello 1');
  });

  it('follows an interpolated name, and is empty while that is', () => {
    const app = startApp(`<react-component name="{{ which }}" props="{ name: 'Io' }">`, { values: { Hello, Bye } });
    expect(app.text()).toBe('');
    for (const [which, text] of [
      ['Hello', 'Hello Io'],
      ['Bye', 'Bye Io'],
      ['', ''],
    ]) {
      app.set({ which });
      expect(app.text()).toBe(text);
    }
  });

  it('takes the component itself from `component`', () => {
    const app = startApp(`<react-component component="view" props="{ name: 'Io' }">`, { scope: { view: Hello } });
    expect(app.text()).toBe('Hello Io');
    app.set({ view: React.memo(Bye) });
    expect(app.text()).toBe('Bye Io');
    app.set({ view: null });
    expect(app.text()).toBe('');
  });

  it('renders with no props while the props are undefined or null', () => {
    const app = startApp('<react-component name="Hello" props="later">', { values: { Hello } });
    expect(app.text()).toBe('Hello');
    app.set({ later: { name: 'Io' } });
    expect(app.text()).toBe('Hello Io');
    app.set({ later: null });
    expect(app.text()).toBe('Hello');
  });

  it('appears by itself when it is linked outside a digest', async () => {
    const app = startApp('', { values: { Hello } });
    await nextTask();
    const element = app.injector.get('$compile')('<react-component name="Hello">')(app.scope);
    await until(() => element.text() === 'Hello ');
    expect(element.children().length).toBe(1);
  });

  describe('with content', () => {
    it('replaces it at the first render', () => {
      const app = startApp('<react-component name="Hello">Loading <img></react-component>', { values: { Hello } });
      expect(app.find('react-component').innerHTML).toBe('<b>Hello </b>');
    });

    it('survives swallowed siblings that go on changing, and cleans them up', () => {
      const html = `<div ng-if="shown"><react-component name="Hello"/><p ng-repeat="n in list">{{ n }}</p>
        <p ng-if="list[1]"></p><u marked></u><react-component name="Hello"/></div>`;
      const destroyed = jasmine.createSpy();
      const app = startApp(html, {
        values: { Hello },
        scope: { shown: true, list: [] },
        setup: (module) => module.directive('marked', () => (_scope, element) => element.on('$destroy', destroyed)),
      });
      app.set({ list: [1, 2, 3] });
      app.set({ list: [3, 1] });
      expect(app.text()).toBe('Hello');
      app.set({ shown: false });
      expect(destroyed).toHaveBeenCalledTimes(1);
    });
  });

  describe('with on-scope-destroy', () => {
    it('stays mounted, without further renders, until unmountComponent is called', () => {
      const View = recorder(Hello);
      let unmount;
      const app = startApp(
        '<div ng-if="shown"><react-component name="View" props="who" on-scope-destroy="keep(unmountComponent)"></div>',
        { values: { View }, scope: { shown: true, who: { name: 'Io' }, keep: (given) => (unmount = given) } },
      );
      const host = app.find('react-component');
      app.set({ shown: false, who: { name: 'Mars' } });
      expect(host.textContent).toBe('Hello Io');
      expect([unmount(), host.textContent, unmount()]).toEqual([true, '', false]);
      expect(View.renders.length).toBe(1);
    });
  });

  describe('with bad input', () => {
    const beside = (html, options = {}) => {
      const app = startApp(`${html}</react-component><react-component name="Hello">`, {
        ...options,
        values: { Hello, ...options.values },
      });
      expect(app.text()).toContain('Hello');
      return app;
    };

    it('says how to register a name that it cannot find', () => {
      expect(beside('<react-component name="Helo">').takeErrors()).toEqual([
        'ngreact-islands: no component named "Helo" in the injector or on window. ' +
          'Register it with module.value("Helo", Component).',
      ]);
    });

    it('reports an interpolated name once, and recovers', () => {
      const app = beside('<react-component name="{{ which }}">', { scope: { which: 'a.b.c' }, values: { Bye } });
      app.set({});
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('no component named "a.b.c"')]);
      app.set({ which: 'Bye' });
      expect(app.text()).toBe('Bye Hello');
    });

    it('shows the error of a factory that fails', () => {
      const app = beside('<react-component name="Broken">', {
        setup: (module) => module.factory('Broken', ['absent', () => Hello]),
      });
      expect(app.takeErrors()).toEqual([
        jasmine.stringMatching('Unknown provider: absentProvider <- absent <- Broken'),
      ]);
    });

    it('asks for a name where there is none', () => {
      expect(beside('<react-component>').takeErrors()).toEqual([
        jasmine.stringMatching('Give it name="Hello" or component='),
      ]);
    });

    for (const [value, described] of [
      [42, '42'],
      [{ default: Hello }, 'an object'],
      [<Hello />, 'a React element'],
      ['div', '"div"'],
    ]) {
      it(`says that ${described} is no component`, () => {
        const app = beside('<react-component name="Odd"></react-component><react-component component="odd">', {
          values: { Odd: value },
          scope: { odd: value },
        });
        expect(app.takeErrors()).toEqual([
          jasmine.stringMatching(`"Odd" is ${described}, not a component. Pass the function or class itself`),
          jasmine.stringMatching(`component="odd" is ${described}, not a component`),
        ]);
      });
    }

    for (const props of ['text', 7, [1], () => {}, true]) {
      it(`refuses props that are ${typeof props}, once`, () => {
        const app = beside('<react-component name="Bye" props="given">', { values: { Bye }, scope: { given: props } });
        app.set({});
        expect(app.takeErrors()).toEqual([jasmine.stringMatching(/"props" of "Bye".*not an object. Write props="{/)]);
        app.set({ given: { name: 'Io' } });
        expect(app.text()).toBe('Bye IoHello');
      });
    }

    for (const ready of [false, 0, '', null, NaN]) {
      it(`takes props that are ${ready === '' ? 'empty text' : ready} for none`, () => {
        const html = `<react-component name="Hello" props="ready && { name: 'Io' }">`;
        const app = startApp(html, { values: { Hello }, scope: { ready } });
        expect(app.text()).toBe('Hello');
        app.set({ ready: true });
        expect(app.text()).toBe('Hello Io');
      });
    }

    it('warns once of an unknown watch-depth, and watches by value', () => {
      const warnings = allowConsole(/unknown watch-depth "deep", so "value" is used/);
      const app = startApp(
        '<p ng-repeat="n in [1, 2]"><react-component name="Hello" props="who" watch-depth="deep"></p>',
        {
          values: { Hello },
          scope: { who: { name: 'Io' } },
        },
      );
      app.set(({ who }) => (who.name = 'Mars'));
      expect(app.text()).toBe('Hello MarsHello Mars');
      expect(warnings().length).toBe(1);
    });
  });
});
