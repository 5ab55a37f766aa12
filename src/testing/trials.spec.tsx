import React from 'react';
import { useScopeEvent, useService } from 'ngreact-islands';
import { compare } from '../../test/karma/comparing';

describe('what compareComponent tries unasked', () => {
  const only = (words) => [jasmine.stringContaining(words)];

  describe('without the optional callbacks', () => {
    const bindings = { onPick: '&?' };
    const original = { bindings, template: '<button ng-click="$ctrl.onPick()">a</button>' };
    const Guarded = ({ onPick }) => <button onClick={() => onPick?.()}>a</button>;
    const Unguarded = ({ onPick }) => <button onClick={() => onPick()}>a</button>;

    it('finds a call that lacks its guard', async () => {
      expect(await compare(original, Guarded)).toEqual([]);
      expect(await compare(original, Unguarded)).toEqual(
        only('props[0] without onPick, then pressing the button "a": the port reported the error'),
      );
    });

    it('keeps one that the props give', async () => {
      expect(await compare(original, Unguarded, { props: [{ onPick() {} }] })).toEqual([]);
    });

    it('passes over an original that cannot do without', async () => {
      function controller() {
        this.pick = () => this.onPick();
      }
      const needy = { bindings, controller, template: '<button ng-click="$ctrl.pick()">a</button>' };
      for (const Port of [Guarded, Unguarded]) expect(await compare(needy, Port)).toEqual([]);
    });
  });

  it('fails each request once, at the start or after an action', async () => {
    const original = (template) => ({
      template: `${template}{{ $ctrl.text }}`,
      controller: function ($http) {
        this.send = () => $http.get('/a').catch(({ status }) => (this.text = status));
      },
    });
    const portWith = (isEager, failed) => () => {
      const [[text, setText], $http] = [React.useState(''), useService('$http')];
      const send = () => void $http.get('/a').catch(() => setText(failed));
      React.useEffect(() => void (isEager && send()), []);
      return [isEager ? 'a' : React.createElement('button', { key: 1, onClick: send }, 'a'), text];
    };
    for (const [isEager, template, way] of [
      [true, '<p ng-init="$ctrl.send()">a</p>', 'giving props[0]'],
      [false, '<button ng-click="$ctrl.send()">a</button>', 'pressing the button "a"'],
    ]) {
      const options = { respond: () => ({}) };
      expect(await compare(original(template), portWith(isEager, 500), options)).toEqual([]);
      expect(await compare(original(template), portWith(isEager, ''), options)).toEqual(
        only(`${way} while the server answers 500, and a wait`),
      );
    }
  });

  describe('broadcasting', () => {
    const listening = (listener) => ({
      template: 'a{{ n }}',
      controller: function ($scope) {
        $scope.$on('set', listener($scope));
      },
    });
    const portWith = (read) => () => {
      const [n, setN] = React.useState('');
      useScopeEvent('set', (_, given) => setN(read(given)));
      return `a${n}`;
    };

    it('sends an event that the original listens to', async () => {
      const original = listening((scope) => () => (scope.n = 1));
      const [Right, Wrong] = [portWith(() => 1), portWith(() => 2)];
      expect(await compare(original, Right)).toEqual([]);
      expect(await compare(original, Wrong)).toEqual(only('broadcasting "set": the original shows "a1"'));
    });

    it('makes up data only for a port that does not listen', async () => {
      const original = listening((scope) => (_, n) => (scope.n = n));
      expect(await compare(original, portWith(String))).toEqual([]);
      expect(await compare(original, () => 'a')).toEqual(only('broadcasting "set"'));
    });
  });

  describe('typing', () => {
    const original = { template: '<input ng-model="text">{{ text.length || 0 }}' };
    const portWith = (read, keyOf) => () => {
      const [text, setText] = React.useState('');
      return [<input key={keyOf(text)} value={text} onChange={(e) => setText(e.target.value)} />, read(text).length];
    };
    const trim = (text) => text.trim();

    it('puts spaces around a text', async () => {
      expect(
        await compare(
          original,
          portWith(trim, () => 1),
        ),
      ).toEqual([]);
      expect(
        await compare(
          original,
          portWith(String, () => 1),
        ),
      ).toEqual(only('typing " b " into the textbox'));
    });

    it('sees whether the field keeps the focus', async () => {
      expect(await compare(original, portWith(trim, String))).toEqual(only('the port lost the focus of the field'));
    });
  });

  it('rejects if an action breaks both sides for want of something', async () => {
    const original = {
      template: '<button ng-click="$ctrl.save()">Save</button>',
      controller: function (store) {
        this.save = () => store.save();
      },
    };
    function Port() {
      const store = useService('store');
      return <button onClick={() => store.save()}>Save</button>;
    }
    await expectAsync(compare(original, Port, { services: { store: {} } })).toBeRejectedWithError(
      /broke after .* pressing the button "Save".*save is not a function/,
    );
    expect(await compare(original, Port, { services: { store: { save() {} } } })).toEqual([]);
  });
});
