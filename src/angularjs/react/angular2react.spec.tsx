import angular from 'angular';
import React from 'react';
import { angular2react } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { allowConsole, throwing } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';

describe('angular2react, called as the package is', () => {
  const greeting = { bindings: { who: '<' }, template: 'Hi {{ $ctrl.who }}' };
  const start = (View, name = 'moonCard', definition = greeting) =>
    startApp('<my-view ng-if="on" n="n"></my-view>', {
      directives: { myView: [View] },
      setup: (module) => module[definition === greeting ? 'component' : 'directive'](name, definition),
    });
  const show = (...args) => {
    const app = start(...args);
    app.set({ on: true, n: 1 });
    return app;
  };

  it('takes a stand-in for the injector that has only get, and is filled in later', () => {
    const lazy = {};
    const Card = angular2react('moonCard', greeting, { get: (name) => lazy.injector.get(name) });
    const app = start(() => <Card who="Io" />);
    lazy.injector = app.injector;
    app.set({ on: true });
    expect(app.text()).toBe('Hi Io');
  });

  it(
    'says so if the stand-in is still empty at the first render',
    throwing(() => {
      const Card = angular2react('moonCard', greeting, { get: (name) => ({}).injector.get(name) });
      expect(show(() => <Card />).takeErrors()).toEqual([
        jasmine.stringMatching('Fill that in before the first render'),
      ]);
    }, /ngreact-islands|undefined/),
  );

  for (const [given, registered] of [
    ['MoonCard', 'moonCard'],
    ['  moonCard\n', 'moonCard'],
    ['moon card', 'moonCard'],
    ['moon-card', 'moonCard'],
    ['moonURLCard', 'moonUrlCard'],
    ['moonURLCard', 'moonURLCard'],
    ['Moon', 'moon'],
  ]) {
    it(`finds ${registered} by the name ${JSON.stringify(given)}`, () => {
      const Card = angular2react(given, greeting);
      expect(show(() => <Card who="Io" />, registered).text()).toBe('Hi Io');
    });
  }

  it('renders the tag, and nothing else, straight into its React parent', () => {
    const Card = angular2react('moonCard');
    const app = show(() => (
      <section>
        <Card who="Io" />
      </section>
    ));
    expect(app.find('section > moon-card:only-child').textContent).toBe('Hi Io');
  });

  describe('for a component that the app lacks', () => {
    let warnings;
    beforeEach(() => (warnings = allowConsole(/no component named "sunCard".*stays empty/)));

    it('shows an empty tag, warns once, and links it at the next render after it is registered', () => {
      const Card = angular2react('sunCard', greeting);
      let compile;
      const app = startApp('<my-view n="n"></my-view>', {
        directives: { myView: [({ n }) => [1, 2].map((key) => <Card key={key} who={n} />)] },
        setup: (module) => module.config(['$compileProvider', (provider) => void (compile = provider)]),
      });
      app.set({ n: 1 });
      expect([app.find('my-view').innerHTML, warnings().length]).toEqual(['<sun-card></sun-card>'.repeat(2), 1]);
      compile.component('sunCard', greeting);
      app.set({ n: 2 });
      expect(app.text()).toBe('Hi 2Hi 2');
    });

    it('does so with an injector that an earlier spec has destroyed', () => {
      const injector = angular.injector(['ng']);
      injector.get('$rootScope').$destroy();
      const Card = angular2react('sunCard', greeting, injector);
      expect(renderReact(<Card />).element.innerHTML).toBe('<sun-card></sun-card>');
    });

    it('does so outside an island too, with or without an injector', () => {
      for (const injector of [startApp('').injector, undefined]) {
        const Card = angular2react('sunCard', greeting, injector);
        expect(renderReact(<Card />).element.innerHTML).toBe('<sun-card></sun-card>');
      }
      expect(warnings().length).toBe(2);
    });
  });

  it('gives a ref the instance', () => {
    const Card = angular2react('moonCard');
    const ref = React.createRef();
    show(() => <Card ref={ref} who="Io" />);
    expect(ref.current).toBeInstanceOf(Card);
  });

  it('still takes a directive that replaces its tag', () => {
    const Card = angular2react('moonCard');
    const replacing = () => ({ replace: true, scope: { who: '<' }, template: '<p>Hi {{ who }}</p>' });
    const app = show(({ n }) => (n ? <Card who={n} /> : 'none'), 'moonCard', replacing);
    expect(app.find('p').textContent).toBe('Hi 1');
    app.set({ n: 0 });
    expect(app.text()).toBe('none');
  });
});
