import React from 'react';
import { useHostElement } from 'ngreact-islands/element';
import { Counter } from '../components';
import { nextTask } from '../console';
import { run } from '../run';
import { newTag } from './newTag';

export function describeChildren({ onPage, define, show }) {
  let page;
  onPage((element) => (page = element));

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
}
