import '@uirouter/angularjs';
import angular from 'angular';
import 'angular-ui-bootstrap';
import React from 'react';
import { angular2react, useScope, useWatch } from 'ngreact-islands';
import { replaceComponent } from 'ngreact-islands/migrate';
import { startApp } from '../../test/karma/app';
import { type } from '../../test/karma/components';
import { nextTask } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';

describe('replaceComponent', () => {
  const start = (html, definition, Port, { options, ...rest } = {}) =>
    startApp(html, {
      modules: [],
      ...rest,
      setup(module) {
        module.component('myBadge', { template: 'original', ...definition });
        module.config(replaceComponent('myBadge', Port, options));
        rest.setup?.(module);
      },
    });
  const Stock = ({ stock }) => `port ${stock}`;
  const STOCK = { bindings: { stock: '<' } };
  const TAG = '<my-badge stock="3"></my-badge>';

  for (const attribute of ['react-when', 'reactwhen']) {
    it(`keeps the placeholder of a port that waits with ${attribute}`, async () => {
      const app = start(`<my-badge stock="3" ${attribute}="interaction">soon</my-badge>`, STOCK, Stock);
      expect(app.text()).toBe('soon');
      app.find('my-badge').dispatchEvent(new Event('pointerover'));
      await nextTask();
      expect(app.text()).toBe('port 3');
    });
  }

  describe('gives the port', () => {
    it("a value and a text under the controller's names, and shows a change in place", () => {
      const Port = ({ item, label }) => `${label} ${item.count}`;
      const scope = { part: { count: 1 }, who: '{{1}}' };
      const bindings = { item: '<part', label: '@' };
      const app = start('<my-badge part="part" label="for {{who}}">gone</my-badge>', { bindings }, Port, { scope });
      app.set(() => scope.part.count++);
      expect(app.text()).toBe('for {{1}} 2');
    });

    it('a function of the locals that digests, and none for an optional one that is absent', () => {
      let props;
      const bindings = { onPick: '&', onDrop: '&?' };
      const app = start(
        '<my-badge on-pick="last = sku"></my-badge>{{last}}',
        { bindings },
        (all) => ((props = all), null),
      );
      expect([props.onPick({ sku: 'a1' }), app.text(), props.onDrop]).toEqual(['a1', 'a1', undefined]);
    });

    it('a function whose result useWatch can follow', async () => {
      const Port = ({ isOpen }) => String(useWatch(() => isOpen()));
      const app = start('<my-badge is-open="n > 1"></my-badge>', { bindings: { isOpen: '&' } }, Port);
      await nextTask();
      const digests = app.countDigests();
      app.set({ n: 2 });
      await nextTask();
      expect([app.text(), digests()]).toEqual(['true', 2]);
    });

    it('the value of a two-way binding, and a callback that assigns it', () => {
      const Port = ({ count, onCountChange }) => <button onClick={() => onCountChange(count + 1)}>{count}</button>;
      const app = start('<my-badge total="n"></my-badge> {{n}}', { bindings: { count: '=total' } }, Port, {
        scope: { n: 1 },
      });
      app.find('button').click();
      expect(app.text()).toBe('2 2');
      app.set({ n: 7 });
      expect(app.text()).toBe('7 7');
    });

    it('children and slots', () => {
      const Port = ({ head, children }) => [<h1 key="h">{head}</h1>, <p key="p">{children}</p>];
      const html = '<my-badge>body {{n}}<my-head>head {{n}}</my-head></my-badge>';
      const app = start(html, { transclude: { head: 'myHead' } }, Port, { scope: { n: 1 } });
      expect([app.find('h1').textContent, app.find('p').textContent]).toEqual(['head 1', 'body 1']);
    });

    it('the form props for ng-model, and the controllers that the original names', () => {
      const Port = ({ value, onChange, form }) => <input name={form.$name} value={value} onChange={onChange} />;
      const require = { form: '^', model: 'ngModel' };
      const app = start('<form name="f"><my-badge ng-model="m.text"></my-badge></form>', { require }, Port, {
        scope: { m: { text: 'a' } },
      });
      type(app.find('input[name=f]'), 'ab');
      expect(app.scope.m.text).toBe('ab');
    });

    it('a scope of its own for events', () => {
      const Port = () => String(useScope().stock);
      expect(start(TAG, STOCK, Port).text()).toBe('3');
    });

    it('no render for a digest that changes nothing', () => {
      let renders = 0;
      const app = start(
        '<my-badge a="[1]" b="n" c="x()"></my-badge>',
        { bindings: { a: '<', b: '=', c: '&' } },
        () => (renders++, null),
      );
      app.set({});
      expect(renders).toBe(1);
    });
  });

  describe('takes over', () => {
    useCleanHash();

    it('a registration with only bindings', () => {
      expect(start(TAG, { ...STOCK, template: undefined }, Stock).text()).toBe('port 3');
    });

    it('an attribute directive with an isolate scope, and never runs its code', () => {
      const link = jasmine.createSpy('link');
      const definition = { restrict: 'A', scope: { stock: '=myStock' }, templateUrl: 'missing.html', link };
      const app = startApp('<p my-stock="4"></p>', {
        setup: (module) => module.directive('myStock', () => definition).config(replaceComponent('myStock', Stock)),
      });
      expect([app.text(), link.calls.count()]).toEqual(['port 4', 0]);
    });

    it('a component of a module that is loaded later', () => {
      angular.module('ports', []).config(replaceComponent('lateBadge', Stock));
      const setup = (module) => module.component('lateBadge', STOCK);
      expect(startApp('<late-badge stock="3"></late-badge>', { modules: ['ports'], setup }).text()).toBe('port 3');
    });

    it("a state's component", () => {
      const state = { component: 'myBadge', resolve: { stock: () => 5 } };
      const setup = (module) => module.config(['$stateProvider', (states) => states.state('badge', state)]);
      const app = start('<ui-view></ui-view>', STOCK, Stock, { modules: ['ui.router'], setup });
      app.set(() => void app.injector.get('$state').go('badge'));
      expect(app.text()).toBe('port 5');
    });

    it("a $uibModal's component", async () => {
      const Port = ({ resolve, close }) => <button id="answer" onClick={() => close({ $value: resolve.n + 1 })} />;
      const app = start('', { bindings: { resolve: '<', close: '&' } }, Port, { modules: ['ui.bootstrap'] });
      let answer;
      const options = {
        component: 'myBadge',
        resolve: { n: 1 },
        animation: false,
        appendTo: angular.element(app.element),
      };
      app.set(
        () =>
          void app.injector
            .get('$uibModal')
            .open(options)
            .result.then((value) => (answer = value)),
      );
      await nextTask();
      app.find('#answer').click();
      expect(answer).toBe(2);
    });

    it('a component that angular2react shows', () => {
      const Badge = angular2react('myBadge');
      const values = { Outer: () => <Badge stock={6} /> };
      const app = start('<react-component name="Outer"></react-component>', STOCK, Stock, {
        modules: ['react'],
        values,
      });
      expect(app.text()).toBe('port 6');
    });
  });

  describe('asks enabled', () => {
    it('once, when the tag is first compiled', () => {
      const ask = jasmine.createSpy('ask').and.callFake((flags) => flags.on);
      const options = { enabled: ['flags', ask] };
      const app = start(`<p ng-if="shown">${TAG}${TAG}</p>`, STOCK, Stock, {
        options,
        values: { flags: { on: true } },
      });
      expect(ask).not.toHaveBeenCalled();
      app.set({ shown: true });
      expect([app.text(), ask.calls.count()]).toEqual(['port 3port 3', 1]);
    });

    it('and with a no, leaves the definition as it was', () => {
      const app = start(TAG, STOCK, Stock, { options: { enabled: false } });
      expect([app.text(), app.injector.get('myBadgeDirective').length]).toEqual(['original', 1]);
    });

    it('and takes a flag that is missing for a no', () => {
      expect(start(TAG, STOCK, Stock, { options: { enabled: undefined } }).text()).toBe('original');
    });

    it('of the last call for a name', () => {
      const setup = (module) => module.config(replaceComponent('myBadge', Stock, { enabled: false }));
      expect(start(TAG, STOCK, Stock, { setup }).text()).toBe('original');
    });

    const BROKEN = { threw: () => JSON.parse('{'), 'returned a promise': async () => false };
    for (const [problem, enabled] of Object.entries(BROKEN)) {
      it(`and keeps the original if it ${problem}`, () => {
        const app = start(TAG, STOCK, Stock, { options: { enabled } });
        expect([app.text(), app.takeErrors()]).toEqual(['original', [jasmine.stringContaining(problem)]]);
      });
    }
  });

  describe('says what it cannot take over, and leaves the page working:', () => {
    function refusal(name, definition) {
      const app = startApp('<old-one></old-one>', {
        setup: (module) =>
          module.directive('oldOne', () => ({ template: 'old', ...definition })).config(replaceComponent(name, Stock)),
      });
      return [app.text(), ...app.takeErrors()];
    }

    it('an unknown name', () => {
      expect(refusal('old-one')).toEqual(['old', jasmine.stringMatching(/no component has that name.*camel case/)]);
    });

    for (const scope of [false, true]) {
      it(`a directive with scope: ${scope}`, () => {
        expect(refusal('oldOne', { scope })).toEqual(['old', jasmine.stringMatching(/parent's scope.*isolate scope/)]);
      });
    }

    for (const child of ['<my-tab></my-tab>', '<p ng-if="true"><my-tab></my-tab></p>']) {
      it(`a controller that a child requires, in ${child}`, () => {
        const tabs = {
          transclude: true,
          template: '<ng-transclude></ng-transclude>',
          controller: class {
            title = 'tabs';
          },
        };
        const setup = (module) =>
          module.component('myTab', { require: { tabs: '^^myBadge' }, template: '{{$ctrl.tabs.title}}' });
        const app = start(`<my-badge>${child}</my-badge>`, tabs, ({ children }) => children, { setup });
        expect([app.text(), app.takeErrors()]).toEqual([
          'tabs',
          [jasmine.stringMatching(/child requires.*Port the children/)],
        ]);
      });
    }
  });

  it('checks its arguments at once', () => {
    expect(() => replaceComponent(Stock)).toThrowError(/got a function as a name/);
    expect(() => replaceComponent('a', <Stock />)).toThrowError(/a React element, not a component/);
    expect(() => replaceComponent('a', Stock, { enable: true })).toThrowError(/unknown option "enable"/);
    expect(() => replaceComponent('a', Stock, { enabled: 'false' })).toThrowError(/"false" for enabled/);
  });
});
