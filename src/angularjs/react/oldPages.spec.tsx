import 'angular';
import 'angular-translate';
import React from 'react';
import { angular2react, AngularJSProvider, AngularTemplate, useFilter, useScopeEvent } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { Counter } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';

const start = (View, setup, options) =>
  startApp('<my-view n="n"></my-view>', { directives: { myView: [View] }, setup, ...options });

describe('an AngularTemplate with a templateUrl', () => {
  const urlOf = (html) => URL.createObjectURL(new Blob([html]));
  const trusting = (module) =>
    module.config(['$sceDelegateProvider', (sce) => sce.resourceUrlWhitelist(['self', /^blob:.*/])]);
  const Page = ({ n }) => (n ? <AngularTemplate templateUrl={n} fallback="Loading" locals={{ moon: 'Io' }} /> : null);

  it('shows one from $templateCache at once', () => {
    const app = start(Page);
    app.injector.get('$templateCache').put('page.html', '{{ moon }}');
    app.set({ n: 'page.html' });
    expect(app.text()).toBe('Io');
  });

  it('shows the fallback while it loads, and only the last URL', async () => {
    const app = start(Page, trusting);
    app.set({ n: urlOf('old') });
    app.set({ n: urlOf('{{ moon }}') });
    expect(app.text()).toBe('Loading');
    await until(() => app.text() !== 'Loading');
    expect(app.text()).toBe('Io');
  });

  const failures = {
    'does not exist': () => {
      const url = urlOf('');
      URL.revokeObjectURL(url);
      return url;
    },
    '$sce does not trust': () => 'data:text/html,untrusted',
  };
  for (const [failure, makeUrl] of Object.entries(failures)) {
    it(
      `throws once, for a boundary to catch, for one that ${failure}`,
      throwing(async () => {
        const app = start(Page, trusting);
        app.set({ n: makeUrl() });
        await until(() => app.errors.length);
        await nextTask();
        expect([app.takeErrors(), app.text()]).toEqual([[jasmine.stringMatching('"Page" threw.*cannot load')], '']);
      }, /cannot load/),
    );
  }
});

describe('an AngularTemplate with a controller', () => {
  it('runs it once, with its locals, its name and its lifecycle', () => {
    const log = [];
    const View = ({ n }) =>
      n < 2 && (
        <AngularTemplate
          template="{{ page.title }} {{ onScope }}"
          locals={{ id: 7 }}
          controllerAs="page"
          controller={[
            '$scope',
            'id',
            function (scope, id) {
              scope.onScope = 'too';
              this.$onInit = () => log.push((this.title = `Item ${id}`));
              this.$onDestroy = () => log.push('destroyed');
            },
          ]}
        />
      );
    const app = start(View, undefined, { scope: { n: 0 } });
    app.set({ n: 1 });
    expect(app.text()).toBe('Item 7 too');
    app.set({ n: 2 });
    expect(log).toEqual(['Item 7', 'destroyed']);
  });

  it('takes a registered name with an alias', () => {
    const View = () => <AngularTemplate template="{{ vm.title }}" controller="Old as vm" />;
    const app = start(View, (module) =>
      module.controller('Old', function () {
        this.title = 'Old page';
      }),
    );
    expect(app.text()).toBe('Old page');
  });
});

describe('React children in ng-transclude', () => {
  const Theme = React.createContext();
  const TEMPLATE = '[<p ng-if="!$root.hidden"><ng-transclude>none</ng-transclude></p>]';
  const hosts = {
    AngularTemplate: (props) => <AngularTemplate template={TEMPLATE} {...props} />,
    angular2react: angular2react('oldFrame'),
  };
  const setup = (module) => module.component('oldFrame', { transclude: true, template: TEMPLATE });

  for (const [name, Frame] of Object.entries(hosts)) {
    it(`keep their context and state, and come and go with it: ${name}`, async () => {
      const Themed = () => React.useContext(Theme);
      const View = ({ n }) => (
        <Theme.Provider value={n}>
          <Frame>
            <Themed />
            <Counter />
          </Frame>
        </Theme.Provider>
      );
      const app = start(View, setup, { scope: { n: 'a' } });
      expect(app.text()).toBe('[a0]');
      app.find('button').click();
      await nextTask();
      const shown = [{ n: 'b' }, { hidden: true }, { hidden: false }].map((change) => (app.set(change), app.text()));
      expect(shown).toEqual(['[b1]', '[]', '[b0]']);
    });
  }

  it("leave a component's own fallback where there are none", () => {
    expect(start(hosts.angular2react, setup).text()).toBe('[none]');
  });
});

describe('useScopeEvent', () => {
  it('calls the latest handler with the event and its arguments, until the component goes', () => {
    const heard = [];
    const Listener = ({ n }) => (useScopeEvent('ping', ({ name }, ...args) => heard.push([n, name, ...args])), null);
    const app = start(({ n }) => n < 3 && <Listener n={n} />);
    for (const n of [1, 2, 3]) {
      app.set({ n });
      app.scope.$broadcast('ping', 'a', 'b');
    }
    expect(heard).toEqual([
      [1, 'ping', 'a', 'b'],
      [2, 'ping', 'a', 'b'],
    ]);
  });
});

describe('a filter in React', () => {
  it('follows its arguments, and an edit inside one, where the result is new each time', () => {
    const Sorted = ({ n }) => useFilter('orderBy', n.parts, 'toString()', n.reverse).join();
    const app = start(Sorted, undefined, { scope: { n: { parts: ['b', 'a'] } } });
    expect(app.text()).toBe('a,b');
    app.set(({ n }) => n.parts.push('c'));
    expect(app.text()).toBe('a,b,c');
    app.set(({ n }) => (n.reverse = true));
    expect(app.text()).toBe('c,b,a');
  });

  it('is a stand-in in a unit test, or one of AngularJS itself', () => {
    const Price = () => useFilter('currency', 2);
    const textWith = (services) =>
      renderReact(<AngularJSProvider services={services} children={<Price />} />).element.textContent;
    expect([textWith({ $filter: () => (n) => `${n} EUR` }), textWith()]).toEqual(['2 EUR', '$2.00']);
  });

  it(
    'names a filter that the app lacks',
    throwing(async () => {
      const app = start(() => useFilter('curency', 2));
      await nextTask();
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('no filter named "curency". Check the name')]);
    }, /no filter named/),
  );

  it("follows angular-translate's language", () => {
    const Greeting = () => useFilter('translate', 'HELLO', { name: 'Io' });
    const setup = (module) =>
      module.config([
        '$translateProvider',
        (translate) =>
          translate
            .translations('en', { HELLO: 'Hello {{ name }}' })
            .translations('de', { HELLO: 'Hallo {{ name }}' })
            .useSanitizeValueStrategy(null)
            .preferredLanguage('en'),
      ]);
    const app = start(Greeting, setup, { modules: ['react', 'pascalprecht.translate'] });
    expect(app.text()).toBe('Hello Io');
    app.set(() => void app.injector.get('$translate').use('de'));
    expect(app.text()).toBe('Hallo Io');
  });
});
