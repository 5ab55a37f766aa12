import PropTypes from 'prop-types';
import React from 'react';
import { useHostElement } from 'ngreact-islands/element';
import { startApp } from './app';
import { Counter, Hello, recorder, type } from './components';
import { allowConsole, nextTask, throwing } from './console';
import { run } from './run';

let lastTag = 0;

export const newTag = () => `x-spec-${++lastTag}`;

/**
 * What every kind of element does. `makeClass(Component, options)` returns an element class, and
 * `takeErrors()` the messages that have been reported.
 */
export function describeElement({ makeClass, takeErrors }) {
  let page;
  beforeEach(() => (page = document.body.appendChild(document.createElement('div'))));
  afterEach(() => page.remove());

  function define(Component, options = {}, tag = newTag()) {
    customElements.define(tag, makeClass(Component, options), { extends: options.extends });
    return tag;
  }

  /** Puts the HTML in the page, with `x-x` standing for the tag, and returns its first element once rendered. */
  async function show(tag, html = '<x-x></x-x>') {
    page.innerHTML = html.replaceAll('x-x', tag);
    await nextTask();
    return page.firstElementChild;
  }

  async function propsFor(options, attributes, View = recorder()) {
    await show(define(View, options), `<x-x ${attributes}></x-x>`);
    return View.props;
  }

  describe('props', () => {
    const props = { text: 'string', count: 'number', on: 'boolean', data: 'json', list: (text) => text.split(',') };

    it('are parsed by type', async () => {
      expect(await propsFor({ props }, `text="1" count=" 2.5" on data='{"a":[1]}' list="a,b" other="x"`)).toEqual({
        text: '1',
        count: 2.5,
        on: true,
        data: { a: [1] },
        list: ['a', 'b'],
      });
      expect(await propsFor({ props }, 'on="false" text=""')).toEqual({ on: false, text: '' });
    });

    it('in a list are JSON, else text, and never code', async () => {
      expect(await propsFor({ props: ['a', 'b', 'c'] }, 'a="[1]" b="alert(1)" c="null"')).toEqual({
        a: [1],
        b: 'alert(1)',
        c: null,
      });
    });

    it('default to the propTypes, less those that the DOM needs', async () => {
      const View = Object.assign(recorder(), {
        propTypes: { a: PropTypes.any, children: PropTypes.any, style: PropTypes.any },
      });
      expect(await propsFor({}, 'a="1" b="2" style="color: red"', View)).toEqual({ a: 1 });
      expect([page.firstChild.children.length, page.firstChild.style.color]).toEqual([0, 'red']);
    });

    for (const attribute of ['user-name', 'username', 'data-user-name', 'data-username']) {
      it(`follow the attribute ${attribute}, and are undefined once it is removed`, async () => {
        const View = recorder();
        const element = await show(define(View, { props: { userName: 'string' } }), `<x-x ${attribute}="a"></x-x>`);
        element.setAttribute(attribute, 'b');
        await nextTask();
        element.removeAttribute(attribute);
        await nextTask();
        expect(View.renders.map(({ userName }) => userName)).toEqual(['a', 'b', undefined]);
      });
    }

    it('pass any value by reference as properties, and the last to be set wins', async () => {
      const View = recorder();
      const element = await show(define(View, { props }), '<x-x count="1"></x-x>');
      const value = new Map();
      expect(element.count).toBe(1);
      element.count = value;
      await nextTask();
      expect([View.props.count === value, element.count === value]).toEqual([true, true]);
      element.setAttribute('count', '1');
      expect(element.count).toBe(1);
    });

    it('come from data-props too, under the single ones', async () => {
      expect(await propsFor({ props }, `data-props='{"count":1,"text":"all","extra":2,"ref":"x"}' text="own"`)).toEqual(
        { count: 1, text: 'own', extra: 2 },
      );
    });

    for (const [attribute, text] of [
      ['count', 'many'],
      ['count', ''],
      ['data', '{oops'],
      ['data-props', '[1]'],
    ]) {
      it(`report ${attribute}="${text}" with tag and attribute, and keep the last good value`, async () => {
        const View = recorder();
        const tag = define(View, { props });
        const element = await show(tag, `<x-x count="1" data="2" data-props='{"on":true}'></x-x>`);
        element.setAttribute(attribute, text);
        element.text = 'new';
        await nextTask();
        expect(takeErrors().map((message) => message.includes(`<${tag}> ignores ${attribute}="${text}"`))).toEqual([
          true,
        ]);
        expect(View.props).toEqual({ count: 1, data: 2, on: true, text: 'new' });
      });
    }
  });

  describe('events', () => {
    const listen = (type) => {
      const seen = [];
      page.addEventListener(type, (event) => seen.push(event.detail));
      return seen;
    };

    it('bubble with the first argument, and call a function that is set as the property', async () => {
      const View = recorder();
      const element = await show(define(View, { events: ['onPick', 'onPickAll'] }));
      const [picks, alls] = [listen('pick'), listen('pick-all')];
      element.onPick = (a, b) => a + b;
      await nextTask();
      expect([View.props.onPick(1, 2), View.props.onPickAll('all')]).toEqual([3, undefined]);
      expect([picks, alls, View.renders.length]).toEqual([[1], ['all'], 1]);
    });

    it('can be built by a function, or left out', async () => {
      const View = recorder();
      await show(
        define(View, {
          events: { onPick: (a, b) => (a ? new CustomEvent('sum', { detail: a + b, bubbles: true }) : null) },
        }),
      );
      const sums = listen('sum');
      View.props.onPick(0, 2);
      View.props.onPick(1, 2);
      expect(sums).toEqual([3]);
    });

    it('that are fired at mount arrive', async () => {
      const element = document.createElement(
        define(({ onReady }) => (React.useLayoutEffect(() => void onReady('now'), []), null), { events: ['onReady'] }),
      );
      page.append(element);
      const seen = listen('ready');
      await nextTask();
      expect(seen).toEqual(['now']);
    });

    it("bring the page's new props with the handler's state, when the handler ends", async () => {
      const renders = [];
      function View({ n, onStep }) {
        const [step, setStep] = React.useState(0);
        renders.push(`${n}${step}`);
        return <button onClick={() => (setStep(1), onStep(), renders.push('handled'), setStep(2))} />;
      }
      const element = await show(define(View, { props: ['n'], events: ['onStep'] }), '<x-x n="0"></x-x>');
      element.addEventListener('step', () => element.n++);
      element.firstChild.click();
      await nextTask();
      expect(renders).toEqual(['00', 'handled', '12']);
    });

    it('from an effect may ask for more until there is enough, and are stopped if there never is', async () => {
      const logged = allowConsole(/changes with every render/);
      const View = ({ n, end, onMore }) => (React.useLayoutEffect(() => void (n < end && onMore()), [n, end]), n);
      const element = await show(define(View, { props: ['n', 'end'], events: ['onMore'] }), '<x-x n="0"></x-x>');
      element.addEventListener('more', () => element.n++);
      element.end = 70;
      await nextTask();
      expect([element.textContent, logged().length]).toEqual(['70', 0]);
      element.end = Infinity;
      await nextTask();
      expect(logged()).toEqual([jasmine.stringMatching(`<${element.localName}>`)]);
    });

    it('keep the caret of an input whose value the page controls', async () => {
      const Field = ({ text, onEdit }) => <input value={text} onChange={(event) => onEdit(event.target.value)} />;
      const element = await show(define(Field, { props: ['text'], events: ['onEdit'] }), '<x-x text="ac"></x-x>');
      element.addEventListener('edit', ({ detail }) => (element.text = detail));
      const input = element.firstChild;
      input.addEventListener('input', () => input.setSelectionRange(2, 2), true);
      type(input, 'abc');
      expect([input.value, input.selectionStart]).toEqual(['abc', 2]);
    });
  });

  for (const shadow of [false, true]) {
    describe(shadow ? 'with a shadow root' : 'without a shadow root', () => {
      const Card = ({ cardTitle = 'none', children = 'empty' }) => (
        <>
          <h1>{cardTitle}</h1>
          <main>{children}</main>
        </>
      );
      const flatText = (node) =>
        node.nodeType === 3
          ? node.data
          : [...(node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes)].map(flatText).join('');
      const parts = (element) =>
        ['h1', 'main'].map((tag) => flatText((element.shadowRoot ?? element).querySelector(tag)));

      it('passes children and named slots, and nothing for white space', async () => {
        const tag = define(Card, { shadow });
        expect(parts(await show(tag, '<x-x>a<b slot="card-title">T</b><i>b</i></x-x>'))).toEqual(['T', 'ab']);
        expect(parts(await show(tag, '<x-x>\n </x-x>'))).toEqual(['none', 'empty']);
      });

      // Under a shadow root, a child cannot take the focus until it is shown.
      if (!shadow)
        it('leaves the focus with a child that has it', async () => {
          page.innerHTML = '<x-x>a<input>b</x-x>'.replaceAll('x-x', define(Card, { shadow }));
          const input = page.querySelector('input');
          input.focus();
          await nextTask();
          expect([document.activeElement, parts(page.firstChild)]).toEqual([input, ['none', 'ab']]);
        });

      if (shadow || run.internals) {
        it('takes children that come later', async () => {
          const element = await show(define(Card, { shadow }));
          element.append('late');
          element.insertAdjacentHTML('beforeend', '<b slot="card-title">T</b>');
          await nextTask();
          expect(parts(element)).toEqual(['T', 'late']);
        });
      }

      it('takes children that replace all others', async () => {
        const element = await show(define(Card, { shadow }), '<x-x>old</x-x>');
        element.innerHTML = '<i>new</i>';
        await nextTask();
        expect([parts(element), flatText(element)]).toEqual([['none', 'new'], 'nonenew']);
      });

      it("shows a clone's content once", async () => {
        const inner = define(Card, { shadow });
        const element = await show(
          define(Card, { shadow }),
          `<x-x><b slot="card-title">T</b>a<${inner}>b</${inner}></x-x>`,
        );
        const clone = page.appendChild(element.cloneNode(true));
        await nextTask();
        expect([flatText(element), flatText(clone)]).toEqual(['Tanoneb', 'Tanoneb']);
      });

      it('comes back after a late re-attach, again and again', async () => {
        const element = await show(
          define(
            ({ n, children }) => (
              <>
                {n}
                {children}
              </>
            ),
            { shadow, props: ['n'] },
          ),
          '<x-x><i>child</i></x-x>',
        );
        const child = element.querySelector('i');
        for (const n of [1, 2, 3]) {
          element.remove();
          await new Promise((resolve) => setTimeout(resolve, 15));
          expect(element.innerHTML).toBe('<i>child</i>');
          page.append(Object.assign(element, { n }));
          await nextTask();
          expect([flatText(element), child.isConnected]).toEqual([`${n}child`, true]);
        }
      });

      const Theme = React.createContext('none');
      const Provider = ({ theme, children }) => <Theme.Provider value={theme}>{children}</Theme.Provider>;
      const Themed = () => React.useContext(Theme);

      for (const order of ['outer first', 'inner first', 'outer later']) {
        it(`shares context with nested elements, defined ${order}`, async () => {
          const [outer, inner] = [newTag(), newTag()];
          page.innerHTML = `<${outer} theme="dark"><${inner}></${inner}><p><${inner}></${inner}></p></${outer}>|<${inner}></${inner}>`;
          const steps = [() => define(Provider, { shadow, props: ['theme'] }, outer), () => define(Themed, {}, inner)];
          if (order !== 'outer first') steps.reverse();
          steps[0]();
          if (order === 'outer later') await nextTask();
          steps[1]();
          await nextTask();
          expect(flatText(page)).toBe('darkdark|none');
          page.firstChild.theme = 'light';
          page.append(page.querySelector('p'));
          await nextTask();
          expect(flatText(page)).toBe('light|nonenone');
        });
      }

      it("has a nested element's click handled once", async () => {
        const clicked = jasmine.createSpy();
        const inner = define(Counter);
        await show(
          define(({ children }) => <div onClick={clicked}>{children}</div>, { shadow }),
          `<x-x><${inner}></${inner}></x-x>`,
        );
        page.querySelector('button').click();
        await nextTask();
        expect([clicked.calls.count(), flatText(page)]).toEqual([1, '1']);
      });

      it("has a child's click handled once, and leaves its target to the page", async () => {
        const seen = [];
        const View = ({ children }) => <button onClick={() => seen.push('React')}>{children}</button>;
        await show(define(View, { shadow }), '<x-x><i>label</i></x-x>');
        window.addEventListener('click', ({ target }) => seen.push(target.localName), { once: true });
        page.querySelector('i').click();
        expect(seen).toEqual(['React', 'i']);
      });

      it('gives useHostElement the element', async () => {
        let host;
        const element = await show(define(() => ((host = useHostElement()), null), { shadow: shadow && 'closed' }));
        expect([host === element, element.shadowRoot]).toEqual([true, null]);
      });
    });
  }

  it('styles its shadow root, and nothing else', async () => {
    await show(define(Hello, { shadow: true, styles: 'b { color: rgb(1, 2, 3) }' }), '<x-x></x-x><b></b>');
    const colours = [page.firstChild.shadowRoot.firstChild, page.lastChild].map((node) => getComputedStyle(node).color);
    expect(colours).toEqual(['rgb(1, 2, 3)', 'rgb(0, 0, 0)']);
  });

  it('forwards methods to the ref, from the first tick on', () => {
    const View = React.forwardRef(
      ({ n }, ref) => (React.useImperativeHandle(ref, () => ({ add: (m) => n + m })), null),
    );
    const element = document.createElement(define(View, { props: ['n'], methods: ['add', 'absent'] }));
    expect(() => element.add(1)).toThrowError(/cannot call add\(\). Add the element to the page first/);
    page.append(Object.assign(element, { n: 2 }));
    expect(element.add(1)).toBe(3);
    expect(() => element.absent()).toThrowError(/Expose it on the component's ref/);
  });

  it('extends a built-in element', async () => {
    const element = await show(
      define(Hello, { props: ['name'], extends: 'button' }),
      '<button is="x-x" name="Io" disabled></button>',
    );
    expect([element instanceof HTMLButtonElement, element.disabled, element.textContent]).toEqual([
      true,
      true,
      'Hello Io',
    ]);
  });

  describe('as a form control', () => {
    async function showForm(attributes) {
      const Field = recorder(({ value = '', onChange, disabled }) => (
        <input value={value} onChange={onChange} disabled={disabled} />
      ));
      const form = await show(
        define(Field, { formAssociated: true }),
        `<form><fieldset><x-x name="size" ${attributes}></x-x></fieldset></form>`,
      );
      return {
        form,
        Field,
        element: form.elements.size,
        input: form.querySelector('input'),
        submitted: () => new FormData(form).get('size'),
      };
    }

    it('submits its value, typed or set, and resets', async () => {
      const { form, element, input, submitted } = await showForm('value="10"');
      expect([submitted(), element.form]).toEqual(['10', form]);
      type(input, '12');
      expect([submitted(), element.value, input.value]).toEqual(['12', '12', '12']);
      element.value = [1];
      expect(submitted()).toBe('[1]');
      form.reset();
      await nextTask();
      expect([submitted(), input.value]).toEqual(['10', '10']);
    });

    it('sends input and change once for each edit', async () => {
      const { form, Field, input } = await showForm('');
      const seen = [];
      for (const name of ['input', 'change']) form.addEventListener(name, () => seen.push(name));
      type(input, 'a');
      Field.props.onChange('b');
      expect(seen).toEqual(['input', 'input', 'change']);
    });

    it('is validated and disabled', async () => {
      const { form, element, input } = await showForm('required');
      expect([form.checkValidity(), element.validity.valueMissing]).toEqual([false, true]);
      type(input, 'a');
      expect(form.checkValidity()).toBe(true);
      element.setCustomValidity('Taken');
      expect([element.checkValidity(), element.validationMessage]).toEqual([false, 'Taken']);
      form.firstChild.disabled = true;
      await nextTask();
      expect(input.disabled).toBe(true);
    });
  });

  describe('over time', () => {
    it('renders once a tick, the first time too, and not for an equal value', async () => {
      const View = recorder();
      const element = page.appendChild(document.createElement(define(View, { props: ['a', 'b'] })));
      for (const n of [1, 2]) {
        element.a = n;
        element.setAttribute('b', n);
        await nextTask();
      }
      element.a = 2;
      await nextTask();
      expect(View.renders).toEqual([
        { a: 1, b: 1 },
        { a: 2, b: 2 },
      ]);
    });

    it('counts properties that were set before the tag was defined', async () => {
      const tag = newTag();
      const element = Object.assign(await show(tag, '<x-x name="attribute"></x-x>'), { name: 'early' });
      define(Hello, { props: ['name'] }, tag);
      await nextTask();
      expect(element.textContent).toBe('Hello early');
      element.name = 'late';
      await nextTask();
      expect(element.textContent).toBe('Hello late');
    });

    it('keeps its state through a move, and unmounts when it is removed', async () => {
      const unmounted = jasmine.createSpy();
      const element = await show(
        define(() => (React.useLayoutEffect(() => unmounted, []), (<Counter />))),
        '<x-x></x-x><p></p>',
      );
      element.firstChild.click();
      element.remove();
      page.lastChild.append(element);
      await nextTask();
      expect([element.textContent, unmounted.calls.count()]).toEqual(['1', 0]);
      element.remove();
      await nextTask();
      expect([element.textContent, unmounted.calls.count()]).toEqual(['', 1]);
    });

    it(
      'reports a component that throws by its tag, shows the errorFallback, and recovers',
      throwing(async () => {
        const View = ({ bad }) => {
          if (bad) throw new Error('boom');
          return 'fine';
        };
        const tag = define(View, { props: { bad: 'boolean' }, errorFallback: ({ error }) => error.message });
        const element = await show(tag, '<x-x bad></x-x>|<x-x></x-x>');
        expect([page.textContent, takeErrors()]).toEqual(['boom|fine', [`ngreact-islands: "${tag}" threw: boom`]]);
        element.bad = false;
        await nextTask();
        expect(page.textContent).toBe('fine|fine');
      }),
    );

    it('mounts one wrapper for all definitions that name it', async () => {
      const Unit = React.createContext();
      let mounts = 0;
      const wrapper = ({ children }) => (
        React.useLayoutEffect(() => void mounts++, []),
        (<Unit.Provider value="kg">{children}</Unit.Provider>)
      );
      const [first, second] = [1, 2].map(() => define(() => React.useContext(Unit), { wrapper }));
      await show(first, `<x-x></x-x><${second}></${second}>`);
      expect([page.textContent, mounts]).toEqual(['kgkg', 1]);
    });
  });

  if (run.ANGULARJS === '1.8') {
    it('works in AngularJS with ng-prop and ng-on, inside ng-if and ng-repeat', async () => {
      const tag = define(
        ({ row, n, onPick, children }) => (
          <button onClick={() => onPick(row)}>
            {row.name}
            {n}
            {children}
          </button>
        ),
        {
          props: { row: 'json', n: 'number' },
          events: ['onPick'],
        },
      );
      const app = startApp(
        `<div ng-if="shown"><${tag} ng-repeat="row in rows" ng-prop-row="row" n="{{ $index }}" ng-on-pick="$root.picked = $event.detail"><i ng-if="row.mark">!</i></${tag}></div>`,
        { scope: { shown: true, rows: [{ name: 'a' }, { name: 'b' }] }, parent: page },
      );
      for (const [change, text] of [
        [{}, 'a0b1'],
        [({ rows }) => (rows.reverse()[0].mark = true), 'b0!a1'],
        [{ shown: false }, ''],
        [{ shown: true }, 'b0!a1'],
      ]) {
        app.set(change);
        await new Promise((resolve) => setTimeout(resolve, 15));
        expect(app.text()).toBe(text);
      }
      app.find('button').click();
      expect(app.scope.picked).toBe(app.scope.rows[0]);
    });
  }

  it('says what is wrong with its options', () => {
    const cases = [
      [{ prop: [] }, /no option "prop". Use props/],
      [{ props: { a: 'text' } }, /"a" has the type "text". Use string, boolean, json, number or a function/],
      [{ props: 'a' }, /Pass a list of names, or a map/],
      [{ events: { onA: 'a' } }, /Pass a function that returns an event or null/],
      [{ styles: 'b {}' }, /Add shadow: true/],
      [{ extends: 'nothing' }, /no built-in element/],
    ];
    for (const [options, message] of cases) expect(() => makeClass(Hello, options)).toThrowError(message);
    expect(() => makeClass(undefined, {})).toThrowError(/is undefined, not a component/);
  });
}
