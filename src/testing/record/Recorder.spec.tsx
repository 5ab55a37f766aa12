import uiRouter from '@uirouter/angularjs';
import React from 'react';
import { useScope, useService } from 'ngreact-islands';
import { compare } from '../../../test/karma/comparing';

describe('what compareComponent records', () => {
  /** Compares two buttons, each of which runs its task with the bindings, a scope and a way to get services. */
  function pressBoth(original, port, { bindings, ...options } = {}) {
    function controller($scope, $injector) {
      this.go = () => original(this, $injector.get, $scope);
    }
    function Port(props) {
      const [injector, scope] = [useService('$injector'), useScope()];
      return <button onClick={() => port(props, injector.get, scope)}>Go</button>;
    }
    const template = '<button ng-click="$ctrl.go()">Go</button>';
    return compare({ bindings, controller, template }, Port, { steps: [{ press: 'Go' }], ...options });
  }
  const nothing = () => {};
  const only = (words) => [jasmine.stringContaining(words)];

  it('has assignments to a = binding', async () => {
    const options = { bindings: { count: '=' }, props: [{ count: 1 }] };
    const add = (own) => own.count++;
    expect(await pressBoth(add, (own) => own.onCountChange(2), options)).toEqual([]);
    expect(await pressBoth(add, nothing, options)).toEqual(only('count is 2 with the original, and 1 with the port'));
  });

  it('has changes to the data, in copies that keep their class', async () => {
    class Cart {
      lines = [{ n: 1, $$hashKey: 'object:1' }];
      add() {
        this.lines[0].n++;
      }
    }
    const options = { bindings: { cart: '<' }, props: [{ cart: new Cart() }] };
    const add = ({ cart }) => cart.add();
    expect(await pressBoth(add, add, options)).toEqual([]);
    expect(await pressBoth(add, nothing, options)).toEqual(only('cart.lines[0].n is 2 with the original, and 1'));
  });

  it('has each call of a callback, and takes the events of both frameworks for the same', async () => {
    const original = {
      bindings: { onPick: '&' },
      template: '<button ng-click="$ctrl.onPick({ $event: $event })">a</button>',
    };
    const calling = (times) => (props) => (
      <button onClick={($event) => times.forEach(() => props.onPick({ $event }))}>a</button>
    );
    expect(await compare(original, calling([1]))).toEqual([]);
    expect(await compare(original, calling([1, 2]))).toEqual(only('an event}) and called onPick'));
  });

  it('takes a scope or an event in the place of locals for none', async () => {
    const original = { bindings: { onPick: '&' }, template: '<button ng-click="$evalAsync($ctrl.onPick)">a</button>' };
    expect(await compare(original, ({ onPick }) => <button onClick={onPick}>a</button>)).toEqual([]);
  });

  it('passes over calls that only ask for a value', async () => {
    const original = {
      bindings: { format: '&', isOn: '&' },
      template: '{{ $ctrl.format({ n: 1 }) }}{{ $ctrl.isOn() }}{{ $ctrl.who }}',
      controller: function (user) {
        this.who = user.name();
      },
    };
    const Port = ({ format, isOn }) => `${format({ n: 1 })}${isOn() ?? ''}${useService('user').name()}`;
    const options = {
      props: [{ format: ({ n }) => `#${n}` }],
      services: { user: { name: () => 'Io' } },
    };
    expect(await compare(original, Port, options)).toEqual([]);
  });

  it('has the calls to a stand-in', async () => {
    const go = (state) => (_, get) => get('$state').go(state);
    const options = { services: { $state: { go: nothing } } };
    expect(await pressBoth(go('a'), go('a'), options)).toEqual([]);
    expect(await pressBoth(go('a'), go('b'), options)).toEqual(only('called $state.go("a"), and the port called'));
  });

  it('has scope events, the address and questions to the user', async () => {
    for (const [task, words] of [
      [(_, __, scope) => scope.$emit('saved', 1), 'emitted "saved" with 1, and the port did not'],
      [(_, get) => get('$rootScope').$broadcast('saved'), 'broadcast "saved"'],
      [(_, get) => get('$location').url('/a'), 'the address is "/a" with the original'],
      [() => confirm('Sure?'), 'called confirm("Sure?")'],
    ]) {
      expect(await pressBoth(task, task)).toEqual([]);
      expect(await pressBoth(task, nothing)).toEqual(only(words));
    }
  });

  it('has requests, whether by $http or fetch', async () => {
    const post = (_, get) => get('$http').post('/a', { n: 1 }, { params: { x: 1, y: 'a b' } });
    const fetching = (n) => () => fetch('/a?y=a%20b&x=1', { method: 'post', body: JSON.stringify({ n }) });
    expect(await pressBoth(post, fetching(1))).toEqual([]);
    expect(await pressBoth(post, fetching(2))).toEqual(only('sent POST /a?x=1&y=a+b with {n: 1}, and the port sent'));
  });

  it('answers by respond, and sees a side both while it waits and after', async () => {
    const original = {
      template: '{{ $ctrl.text || "Loading" }}',
      controller: function ($http) {
        $http.get('/a').then(
          ({ data }) => (this.text = data.text),
          ({ status }) => (this.text = status),
        );
      },
    };
    const portWith = (waiting, failed) => () => {
      const [text, setText] = React.useState(waiting);
      const $http = useService('$http');
      React.useEffect(
        () =>
          void $http.get('/a').then(
            ({ data }) => setText(data.text),
            () => setText(failed),
          ),
        [],
      );
      return text;
    };
    const answering = { respond: () => ({ data: { text: 'Hi' } }) };
    expect(await compare(original, portWith('Loading', 500), answering)).toEqual([]);
    expect(await compare(original, portWith('Wait', 500), answering)).toEqual(
      only('props[0]: the original shows "Loading"'),
    );
    expect(await compare(original, portWith('Loading', 'Oh'), { respond: () => ({ status: 404 }) })).toEqual(
      jasmine.arrayContaining(only('and a wait: the original shows "404", and the port "Oh"')),
    );
  });

  it('has a form that the port lets the browser submit', async () => {
    const Port = () => (
      <form>
        <button>Go</button>
      </form>
    );
    expect(await compare({ template: '<form><button>Go</button></form>' }, Port)).toEqual(
      only('port let the browser submit'),
    );
  });

  it('has an empty link that the port follows', async () => {
    const original = { template: '<a href="">a</a>' };
    const portWith = (onClick) => () => (
      <a href="" onClick={onClick}>
        a
      </a>
    );
    expect(
      await compare(
        original,
        portWith((event) => event.preventDefault()),
      ),
    ).toEqual([]);
    expect(await compare(original, portWith(nothing))).toEqual(only('the port followed an empty link'));
  });

  it("lets a ui-sref's transition go on, though its link is held back", async () => {
    const states = ($stateProvider) =>
      void $stateProvider.state('next', { url: '/next', onEnter: (log) => log.enter() });
    const options = { modules: [uiRouter, states], services: { log: { enter() {} } } };
    const Port = () => {
      const $state = useService('$state');
      const onClick = (event) => {
        event.preventDefault();
        $state.go('next');
      };
      return (
        <a href={$state.href('next')} onClick={onClick}>
          a
        </a>
      );
    };
    const original = { template: '<a ui-sref="next">a</a>' };
    expect(await compare(original, Port, options)).toEqual([]);
    expect(await compare(original, () => <a>a</a>, options)).toContain(
      jasmine.stringContaining('the original called log.enter()'),
    );
  });

  it('gives both sides the same time', async () => {
    const tell = ({ onTell }) => onTell({ at: new Date(), now: Date.now() });
    expect(await pressBoth(tell, tell, { bindings: { onTell: '&' } })).toEqual([]);
  });
});
