import angular from 'angular';
import React from 'react';
import { useService } from 'ngreact-islands';
import { replaceComponent } from 'ngreact-islands/migrate';
import { compareComponent } from 'ngreact-islands/testing';
import { compare } from '../../test/karma/comparing';
import { allowConsole, throwing } from '../../test/karma/console';

describe('compareComponent', () => {
  const badge = {
    bindings: { stock: '<', label: '@', onOrder: '&' },
    template: `
      <b ng-if="$ctrl.stock">{{ $ctrl.stock }} {{ $ctrl.label }}</b>
      <button ng-disabled="!$ctrl.stock" ng-click="$ctrl.onOrder({ count: 1 })">Order</button>`,
  };
  const Badge = ({ stock, label, onOrder, shows = stock > 0, locals = { count: 1 }, disabled = !stock }) => (
    <>
      {shows && (
        <b>
          {stock} {label}
        </b>
      )}
      <button disabled={disabled} onClick={() => onOrder(locals)}>
        Order
      </button>
    </>
  );
  const props = [{ stock: 3, label: 'left' }, { stock: 0 }];
  const withMistake = (mistake) => compare(badge, (given) => <Badge {...given} {...mistake(given)} />, { props });

  it('finds nothing in a true port', async () => expect(await compare(badge, Badge, { props })).toEqual([]));

  it('says after which step, where, and what each side had', async () => {
    expect(await withMistake(({ stock }) => ({ shows: stock }))).toEqual([
      'After giving props[0], then giving props[1]: only the port shows the text "0".',
    ]);
    expect(await withMistake(() => ({ locals: { count: '1' } }))).toEqual([
      'After giving props[0], then pressing the button "Order": ' +
        'the original called onOrder({count: 1}), and the port called onOrder({count: "1"}).',
    ]);
    expect(await withMistake(() => ({ disabled: false }))).toContain(
      'After giving props[0], then giving props[1]: the button "Order" is disabled in the original, and not in the port.',
    );
  });

  it('gives one element the props in turn, and so finds a port that keeps the first', async () => {
    const Stale = (given) => <Badge {...React.useState(given)[0]} />;
    expect((await compare(badge, Stale, { props }))[0]).toContain('then giving props[1]');
  });

  it('waits for a lazy port', async () => {
    const Lazy = React.lazy(() => new Promise((resolve) => setTimeout(resolve, 30, { default: Badge })));
    expect(await compare(badge, Lazy, { props })).toEqual([]);
  });

  it('runs both sides where the modules already replace the component', async () => {
    const Wrong = () => 'wrong';
    for (const enabled of [true, false]) {
      angular
        .module('replaced', [])
        .component('stockBadge', badge)
        .config(replaceComponent('stockBadge', Wrong, { enabled, fallback: true }));
      expect(await compareComponent('stockBadge', Badge, { modules: ['replaced'], props })).toEqual([]);
      expect(await compareComponent('stockBadge', Wrong, { modules: ['replaced'], props })).not.toEqual([]);
    }
  });

  it(
    'reports what a port throws, in a render or a handler',
    throwing(async () => {
      allowConsole(/boom|The above error/);
      const boom = () => {
        throw new Error('boom');
      };
      expect((await compare(badge, boom, { props }))[0]).toMatch(/the port reported the error ".*boom", and the orig/);
      const Port = () => <button onClick={boom}>Go</button>;
      expect(await compare({ template: '<button>Go</button>' }, Port)).toEqual([
        jasmine.stringMatching(/pressing the button "Go": the port reported the error ".*boom"/),
      ]);
    }),
  );

  it('transcludes content, and puts the element within a parent', async () => {
    const parent = ($compileProvider) =>
      void $compileProvider.component('tabSet', {
        transclude: true,
        template: '<div ng-transclude></div>',
        controller: function () {
          this.title = 'Tabs';
        },
      });
    const tab = {
      transclude: true,
      require: { tabs: '^tabSet' },
      template: '{{ $ctrl.tabs.title }}: <p ng-transclude></p>',
    };
    const options = { modules: [parent], content: '<i>{{ 1 + 1 }}</i>', within: '<tab-set></tab-set>' };
    expect(
      await compare(
        tab,
        ({ tabs, children }) => (
          <>
            {tabs.title}:{children}
          </>
        ),
        options,
      ),
    ).toEqual([]);
    expect(await compare(tab, ({ tabs }) => `${tabs.title}:`, options)).toEqual([
      'After giving props[0]: the original shows "Tabs: 2", and the port "Tabs:".',
    ]);
  });

  it('gives ngModel to the ng-model, and compares what is written there', async () => {
    const stepper = {
      require: { model: 'ngModel' },
      template: '<button ng-click="$ctrl.model.$setViewValue($ctrl.model.$viewValue + 1)">Up</button>',
    };
    const by = (step) => (given) => <button onClick={() => given.onChange(given.value + step)}>Up</button>;
    expect(await compare(stepper, by(1), { props: [{ ngModel: 4 }] })).toEqual([]);
    expect(await compare(stepper, by(2), { props: [{ ngModel: 4 }] })).toEqual([
      'After giving props[0], then pressing the button "Up": ngModel is 5 with the original, and 6 with the port.',
    ]);
  });

  it('takes a directive that is an attribute', async () => {
    const directive = { restrict: 'A', scope: { who: '@myThing' }, template: 'Hi {{ who }}' };
    expect(await compare(directive, ({ who }) => `Hi ${who}`, { props: [{ who: 'Io' }] })).toEqual([]);
  });

  it('runs an app with run blocks, timers and cached templates', async () => {
    angular.module('busy', []).run(($templateCache, $interval, $http, $location) => {
      $templateCache.put('hi.html', 'Hi {{ "Io" }}');
      $interval(() => $http.get('/ping'), 1000);
      $location.url('/home');
    });
    const options = { modules: ['busy'] };
    expect(await compare({ templateUrl: 'hi.html' }, () => 'Hi Io', options)).toEqual([]);
    expect(await compare({ templateUrl: 'hi.html' }, () => 'Hi', options)).toHaveSize(1);
  });

  it('leaves the page, its address, its storage and the props as they were', async () => {
    const state = () => [document.body.outerHTML, location.href, { ...localStorage }, setTimeout, Date, fetch];
    const before = state();
    const item = { n: 1 };
    const original = {
      bindings: { item: '<' },
      template: `<a href="/away" ng-click="$event.stopPropagation()">Away</a> <a href="#there">There</a>
        <form action="/away"><button>Send</button></form>`,
      controller: function ($location) {
        $location.url('/elsewhere');
        localStorage.setItem('compared', 'yes');
        document.body.append(document.createElement('hr'));
        this.$onInit = () => this.item.n++;
      },
    };
    const Port = () => (
      <a href="/away" onClickCapture={(event) => event.stopPropagation()}>
        {useService('$location').url()}Away
      </a>
    );
    expect(await compare(original, Port, { props: [{ item }] })).not.toEqual([]);
    expect(state()).toEqual(before);
    expect(item).toEqual({ n: 1 });
  });

  it('keeps comparisons that run at once apart', async () => {
    const results = await Promise.all([compare(badge, Badge, { props }), compare(badge, () => 'no', { props })]);
    expect(results.map((differences) => differences.length > 0)).toEqual([false, true]);
  });

  describe('rejects', () => {
    const Hi = () => 'Hi';
    const hi = { template: 'Hi' };
    const failing = { template: 'Hi', controller: ['missing', function () {}] };
    const asking = {
      template: 'Hi',
      controller: [
        '$http',
        function ($http) {
          $http.get('/a');
        },
      ],
    };
    const cases = {
      'an original that fails to start': [() => compare(failing, Hi), /original "myThing" failed to start.*missing/],
      'an original that is only bindings': [() => compare({ bindings: { a: '<' } }, Hi), /no original to compare/],
      'two sides that show nothing': [() => compare({ template: '<p></p>' }, () => <p />), /neither .* showed/],
      'two sides of empty markup': [() => compare({ template: '<p></p>' }, () => <p />, { markup: true }), /neither/],
      'a template that never comes': [() => compare({ templateUrl: 'a.html' }, Hi), /needs the template a\.html/],
      'an unknown name': [() => compareComponent('my-thing', Hi, { modules: [] }), /Write it as "myThing"/],
      'an unknown module': [() => compare(hi, Hi, { modules: ['nowhere'] }), /modules .* failed to start/],
      'no modules': [() => compareComponent('myThing', Hi), /"modules" is undefined/],
      'an unknown option': [() => compare(hi, Hi, { prop: [] }), /no option "prop"/],
      'an empty list of props': [() => compare(hi, Hi, { props: [] }), /one or more/],
      'a prop that is no binding': [
        () => compare(badge, Badge, { props: [{ stok: 1 }] }),
        /"stok".*takes stock, label/,
      ],
      'a port that is no component': [() => compare(hi, <Hi />), /a React element, not a component/],
      'a step that is none': [() => compare(hi, Hi, { steps: [{ click: 'Hi' }] }), /steps\[0\] is \{click: "Hi"\}/],
      'a step that neither side allows': [
        () => compare(badge, Badge, { props, steps: [{ press: 'Buy' }] }),
        /steps\[0\] is to press "Buy".*the button "Order"/,
      ],
      'a bare body from respond': [() => compare(asking, Hi, { respond: () => ({ id: 1 }) }), /Return \{ data \}/],
    };
    for (const [what, [start, error]] of Object.entries(cases)) {
      it(what, () => expectAsync(start()).toBeRejectedWithError(error));
    }
  });
});
