import React from 'react';
import { compare } from '../../test/karma/comparing';

describe('compareComponent, exploring', () => {
  const only = (words) => [jasmine.stringContaining(words)];
  const useField = (start = '') => {
    const [value, setValue] = React.useState(start);
    return { value, onChange: (event) => setValue(event.target.value) };
  };

  it('reports the shortest way to a difference three presses away, the same at each run', async () => {
    const original = {
      template: '<button ng-click="n = 0">Reset</button><button ng-click="n = n + 1">Add</button>{{ n || 0 }}',
    };
    function Port() {
      const [n, setN] = React.useState(0);
      return (
        <>
          <button onClick={() => setN(0)}>Reset</button>
          <button onClick={() => setN(Math.min(n + 1, 2))}>Add</button>
          {n}
        </>
      );
    }
    const differences = await compare(original, Port);
    expect(differences).toEqual([
      `After giving props[0]${', then pressing the button "Add"'.repeat(3)}: the original shows "3", and the port "2".`,
    ]);
    expect(await compare(original, Port)).toEqual(differences);
  });

  it('presses plain elements, wherever each side has the handler', async () => {
    const original = {
      bindings: { onPick: '&' },
      template: '<p ng-click="$ctrl.onPick({ n: 1 })"><b>a</b></p><i class="x" ng-click="$ctrl.onPick({ n: 2 })"></i>',
    };
    const portWith =
      (hasIcon) =>
      ({ onPick }) => (
        <>
          <p>
            <b onClick={() => onPick({ n: 1 })}>a</b>
          </p>
          <i className="x" onClick={hasIcon ? () => onPick({ n: 2 }) : undefined} />
        </>
      );
    expect(await compare(original, portWith(true))).toEqual([]);
    expect(await compare(original, portWith(false))).toEqual(
      only('pressing the <i class="x">: the original called onPick({n: 2}), and the port did not call onPick'),
    );
  });

  it('points and double-clicks where a side listens for that', async () => {
    const original = { template: '<p ng-mouseenter="a = 1">a{{ a }}</p><p ng-dblclick="b = 1">b{{ b }}</p>' };
    const portWith = (pointing, clicking) => () => {
      const [[a, setA], [b, setB]] = [React.useState(''), React.useState('')];
      return (
        <>
          <p {...{ [pointing]: () => setA(1) }}>a{a}</p>
          <p {...{ [clicking]: () => setB(1) }}>b{b}</p>
        </>
      );
    };
    expect(await compare(original, portWith('onMouseEnter', 'onDoubleClick'))).toEqual([]);
    expect((await compare(original, portWith('onCopy', 'onDoubleClick')))[0]).toContain('pointing at the element "a"');
    expect((await compare(original, portWith('onMouseEnter', 'onCopy')))[0]).toContain('double-clicking');
  });

  it('fills in a whole form, with another text in each field', async () => {
    const original = {
      bindings: { onSave: '&' },
      template: `<input ng-model="a"><input ng-model="b"><input ng-model="c">
        <button ng-disabled="!(a && b && c)" ng-click="$ctrl.onSave({ a: a, b: b })">Save</button>`,
    };
    function Port({ onSave }) {
      const [a, b, c] = [useField(), useField(), useField()];
      return (
        <>
          <input {...a} />
          <input {...b} />
          <input {...c} />
          <button disabled={!(a.value && b.value && c.value)} onClick={() => onSave({ a: b.value, b: a.value })}>
            Save
          </button>
        </>
      );
    }
    expect((await compare(original, Port))[0]).toContain('filling in every field, then pressing the button "Save"');
  });

  it('chooses options by their text', async () => {
    const original = {
      template: `<select ng-init="n = 1" ng-model="n" ng-options="o for o in [1, 2]"></select>{{ n + 1 }}`,
    };
    const portWith = (read) => () => {
      const field = useField(1);
      return (
        <>
          <select {...field}>
            <option>1</option>
            <option>2</option>
          </select>
          {read(field.value) + 1}
        </>
      );
    };
    expect(await compare(original, portWith(Number))).toEqual([]);
    expect(
      (
        await compare(
          original,
          portWith((text) => text),
        )
      )[0],
    ).toContain('choosing "2" in the combobox: the original shows "3"');
  });

  it("takes a timer for ng-model's debounce, and misses one that is not there", async () => {
    const original = { template: '<input ng-model="text" ng-model-options="{ debounce: 300 }">{{ text }}' };
    const portWith = (delay) => () => {
      const field = useField();
      const [text, setText] = React.useState('');
      React.useEffect(() => {
        const timer = setTimeout(() => setText(field.value), delay);
        return () => clearTimeout(timer);
      }, [field.value]);
      return (
        <>
          <input {...field} />
          {text}
        </>
      );
    };
    const steps = [{ type: 'a', into: 'textbox' }];
    expect(await compare(original, portWith(300), { steps })).toEqual([]);
    expect(await compare(original, portWith(0), { steps })).toEqual(only('only the port shows the text "a"'));
  });

  it('gives the next props after an action', async () => {
    const original = { bindings: { n: '<' }, template: '<button ng-click="on = true">{{ on }}</button>' };
    const Inner = () => {
      const [on, setOn] = React.useState('');
      return <button onClick={() => setOn('true')}>{on}</button>;
    };
    expect(await compare(original, ({ n }) => <Inner key={n} />, { props: [{ n: 1 }, { n: 2 }] })).toEqual(
      only('pressing the button, then giving props[1]'),
    );
  });

  it('plays only the steps where there are any', async () => {
    const original = {
      bindings: { n: '<' },
      template: '<input placeholder="Code" ng-model="code" ng-blur="left = code">{{ left === "SALE" ? $ctrl.n : 0 }}',
    };
    const Port = () => (
      <>
        <input placeholder="Code" />0
      </>
    );
    const steps = [{ type: 'SALE', into: 'Code' }, { leave: 'Code' }, { props: { n: 5 } }];
    expect(await compare(original, Port, { props: [{ n: 0 }], steps })).toEqual([
      'After giving props[0], then typing "SALE" into "Code", then leaving "Code", then giving the props of steps[2]: ' +
        'the original shows "5", and the port "0".',
    ]);
  });

  it('broadcasts as a step', async () => {
    const original = {
      template: 'a{{ n }}',
      controller: function ($scope) {
        $scope.$on('set', (_, n) => ($scope.n = n));
      },
    };
    expect(await compare(original, () => 'a', { steps: [{ broadcast: 'set', args: [1] }] })).toEqual(
      only('shows "a1"'),
    );
  });
});
