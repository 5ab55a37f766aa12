import fc from 'fast-check';
import React from 'react';
import { useService } from 'ngreact-islands';
import { defineElement, toElement } from 'ngreact-islands/element';
import { startApp } from '../../test/karma/app';
import { Counter, Hello } from '../../test/karma/components';
import { allowConsole, nextTask } from '../../test/karma/console';
import { describeElement, newTag } from '../../test/karma/elementSpecs';
import { expectPassed } from '../../test/karma/property';

describe('a plain custom element', () => {
  describeElement({ makeClass: toElement, takeErrors: () => allowConsole(/^ngreact-islands/)() });

  it('inherits the context and services of an AngularJS island around it', async () => {
    const Theme = React.createContext();
    const tag = newTag();
    defineElement(tag, () => React.useContext(Theme) + useService('unit'));
    const app = startApp(`<my-view><${tag}></${tag}></my-view>`, {
      values: { unit: 'kg' },
      directives: {
        myView: [
          ({ children }) => <Theme.Provider value="dark">{children}</Theme.Provider>,
          null,
          { transclude: true },
        ],
      },
    });
    await nextTask();
    expect(app.text()).toBe('darkkg');
  });

  it('matches the page after any moves between nested elements', async () => {
    const Path = React.createContext('');
    let mounted = 0;
    function Box({ name, children }) {
      const path = React.useContext(Path) + name;
      React.useLayoutEffect(() => (mounted++, () => void mounted--), []);
      return (
        <Path.Provider value={path}>
          <b data-of={name}>{path}</b>
          {children}
        </Path.Provider>
      );
    }
    const tags = [false, true].map((shadow) => {
      const tag = newTag();
      defineElement(tag, Box, { props: { name: 'string' }, shadow });
      return tag;
    });
    const move = fc.tuple(fc.nat(3), fc.integer({ min: -2, max: 3 }));
    const result = await fc.check(
      fc.asyncProperty(fc.array(fc.array(move, { maxLength: 3 }), { maxLength: 8 }), async (ticks) => {
        const page = document.body.appendChild(document.createElement('div'));
        const boxes = [...'abcd'].map((name, index) => {
          const element = Object.assign(document.createElement(tags[index % 2]), { name });
          return { name, element, inside: element.appendChild(document.createElement('div')) };
        });
        const pathOf = (box) => (box.parent === page ? box.name : box.parent && pathOf(box.parent)?.concat(box.name));
        const holds = (box, other) => !!other && (other === box || holds(box, other.parent));
        try {
          for (const moves of ticks) {
            for (const [from, to] of moves) {
              const [box, parent] = [boxes[from], to === -1 ? page : boxes[to]];
              if (holds(box, parent)) continue;
              box.parent = parent;
              if (parent) (parent.inside ?? page).append(box.element);
              else box.element.remove();
            }
            await nextTask();
            const shown = boxes.map(
              ({ element, name }) => (element.shadowRoot ?? element).querySelector(`[data-of=${name}]`)?.textContent,
            );
            if (String(shown) !== String(boxes.map(pathOf)) || mounted !== shown.filter(Boolean).length) return false;
          }
          return true;
        } finally {
          page.remove();
          await nextTask();
        }
      }),
    );
    expectPassed(result);
  });
});

describe('defineElement', () => {
  const options = () => ({ props: { name: (text) => text.trim() }, events: ['onPick'] });

  it('returns the same class for the same definition', () => {
    const tag = newTag();
    expect(defineElement(tag, Hello, options())).toBe(defineElement(tag, Hello, options()));
  });

  it('refuses another component, other options, or a tag that other code has defined', () => {
    const [tag, taken] = [newTag(), newTag()];
    defineElement(tag, Hello, options());
    customElements.define(taken, class extends HTMLElement {});
    for (const args of [
      [tag, Counter, options()],
      [tag, Hello, { ...options(), shadow: true }],
      [taken, Hello],
    ]) {
      expect(() => defineElement(...args)).toThrowError(/is already defined.*Choose another tag/);
    }
  });

  it('says what a tag needs', () => {
    expect(() => defineElement('Hello', Hello)).toThrowError(
      /cannot define "Hello". A tag needs a dash and lower case/,
    );
  });
});
