import React from 'react';
import { recorder, type } from '../components';
import { allowConsole, nextTask, until } from '../console';
import { run } from '../run';
import { newTag } from './newTag';

export function describeEvents({ onPage, define, show }) {
  let page;
  onPage((element) => (page = element));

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

    it('that ask for more through a settled promise let a timer run', async () => {
      function View({ n, onMore }) {
        React.useLayoutEffect(() => void (n > 0 && n < 1200 && Promise.resolve().then(() => onMore())), [n]);
        return n;
      }
      const element = await show(define(View, { props: ['n'], events: ['onMore'] }), '<x-x n="0"></x-x>');
      element.addEventListener('more', () => element.n++);
      // A timer that earlier commits have started would end this chain's first stretch, ahead of the one below.
      await new Promise((resolve) => setTimeout(resolve));
      element.n++;
      const atTimer = await new Promise((resolve) => setTimeout(() => resolve(element.n)));
      await until(() => element.textContent === '1200');
      expect(atTimer).toBeLessThan(1100);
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

  // React 16 hears no events from a shadow root.
  for (const shadow of parseInt(React.version) > 16 ? [false, true] : [false]) {
    describe(`events that the DOM has too, with shadow: ${shadow},`, () => {
      // Without React's internals, a native event can be stopped only once it has reached the element.
      const hidesAll = shadow || run.internals || parseInt(React.version) < 17;
      const inside = (element, selector) => (element.shadowRoot ?? element).querySelector(selector);
      const Button = ({ onClick, children }) => (
        <p>
          <button onClick={() => onClick('own')}>{children}</button>
          <a href="#left" onClick={(event) => event.preventDefault()} />
        </p>
      );
      function hear(target, type) {
        const seen = [];
        target.addEventListener(type, (event) => seen.push(event instanceof CustomEvent ? event.detail : 'native'));
        return seen;
      }

      it('take the place of the native ones, even for a listener that is older than the definition', async () => {
        const tag = newTag();
        const element = await show(tag);
        const seen = [hear(page, 'click'), ...(hidesAll ? [hear(element, 'click')] : [])];
        define(Button, { shadow, events: ['onClick'] }, tag);
        await nextTask();
        inside(element, 'button').click();
        const click = new MouseEvent('click', { bubbles: true, composed: true, cancelable: true });
        expect(inside(element, 'a').dispatchEvent(click)).toBe(false);
        expect(seen).toEqual(seen.map(() => ['own']));
      });

      it('do so in an element whose listeners were deferred', async () => {
        await show(define(Button, { shadow, events: ['onClick'] }), '<x-x></x-x>'.repeat(40));
        const seen = hear(hidesAll ? page.lastChild : page, 'click');
        for (const times of [1, 2]) {
          inside(page.lastChild, 'button').click();
          expect(seen).toEqual(Array(times).fill('own'));
        }
      });

      it("still bring the page's new props with the handler's state", async () => {
        const View = recorder(function Step({ n, onClick }) {
          const [step, setStep] = React.useState(0);
          return <button onClick={() => (onClick(), setStep(1))}>{`${n}${step}`}</button>;
        });
        const element = await show(define(View, { shadow, props: ['n'], events: ['onClick'] }), '<x-x n="0"></x-x>');
        page.addEventListener('click', () => element.n++);
        inside(element, 'button').click();
        expect([inside(element, 'button').textContent, View.renders.length]).toEqual(['11', 2]);
      });

      it('do so if a function makes them, and only if it gives that name', async () => {
        for (const [type, expected] of [
          ['click', ['own', 'own']],
          ['press', ['native', 'native']],
        ]) {
          const onClick = (detail) => new CustomEvent(type, { detail, bubbles: true });
          const element = await show(define(Button, { shadow, events: { onClick } }));
          const seen = hear(page, 'click');
          for (const button of Array(2).fill(inside(element, 'button'))) button.click();
          // Until its first call, the function's name for the event is unknown, and React 16 calls it too late.
          const known = parseInt(React.version) > 16 ? 0 : -1;
          expect(seen.slice(known)).toEqual(expected.slice(known));
        }
      });

      it('hide focus, which does not bubble', async () => {
        const View = ({ onFocus }) => <input onFocus={() => onFocus('own')} />;
        const element = await show(define(View, { shadow, events: ['onFocus'] }));
        const seen = hear(element, 'focus');
        inside(element, 'input').dispatchEvent(new FocusEvent('focus', { composed: true }));
        inside(element, 'input').dispatchEvent(new FocusEvent('focusin', { composed: true, bubbles: true }));
        expect(seen).toEqual(['own']);
      });

      if (parseInt(React.version) > 16)
        it("leave a child's event alone, unless the component answers it", async () => {
          const handled = jasmine.createSpy();
          const View = ({ onClick, label, children }) => (
            <>
              <button onClick={() => onClick('own')}>{label}</button>
              <p onClick={handled}>{children}</p>
            </>
          );
          await show(define(View, { shadow, events: ['onClick'] }), '<x-x><b slot="label"></b><i></i></x-x>');
          const seen = hear(page, 'click');
          for (const child of ['b', 'i']) page.querySelector(child).click();
          expect([seen, handled.calls.count()]).toEqual([['own', 'native'], 1]);
        });
    });
  }
}
