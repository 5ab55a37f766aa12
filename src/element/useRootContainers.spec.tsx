import React from 'react';
import { defineElement, useRootContainers } from 'ngreact-islands/element';
import { nextTask } from '../../test/karma/console';
import { newTag } from '../../test/karma/elementSpecs';

describe('useRootContainers', () => {
  let page, seen;
  beforeEach(() => (page = document.body.appendChild(document.createElement('div'))));
  afterEach(() => (page.remove(), nextTask()));

  function Reader({ children }) {
    seen = useRootContainers();
    return <p>{children ?? 'No children'}</p>;
  }

  async function show(Component, options?) {
    const tag = newTag();
    defineElement(tag, Component, options);
    const element = page.appendChild(document.createElement(tag));
    await nextTask();
    return element;
  }

  const newRoot = () => page.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });

  it("gives the document's head and body outside a shadow root, and no children", async () => {
    const element = await show(Reader);
    expect(seen).toEqual({ styles: document.head, popups: document.body });
    expect(element.querySelector('p').innerHTML).toBe('No children');
  });

  it("gives elements in the element's own root, and the same ones when it mounts again", async () => {
    const element = await show(Reader, { shadow: true });
    const first = seen;
    expect([first.styles.parentNode, first.popups.parentNode]).toEqual([element.shadowRoot, element.shadowRoot]);
    element.remove();
    await nextTask();
    seen = undefined;
    page.append(element);
    await nextTask();
    expect(seen).toBe(first);
  });

  it('follows the island from root to root, for each component that asks', async () => {
    const First = () => (useRootContainers(), null);
    const Both = ({ alone }) => (
      <>
        {!alone && <First />}
        <Reader />
      </>
    );
    const element = await show(Both, { props: { alone: 'boolean' }, strictMode: true });
    element.toggleAttribute('alone');
    for (const root of [newRoot(), newRoot()]) {
      await nextTask();
      root.append(element);
      await nextTask();
      expect(seen.styles.parentNode).toBe(root);
    }
    page.append(element);
    await nextTask();
    expect(seen.popups).toBe(document.body);
  });

  it('leaves nothing in an element that has gone', async () => {
    const element = await show(Reader);
    element.remove();
    await nextTask();
    expect(element.innerHTML).toBe('');
  });

  it('says so when it is used in the wrapper', async () => {
    let message;
    function Wrapper({ children }) {
      try {
        useRootContainers();
      } catch (error) {
        message = error.message;
      }
      return children;
    }
    await show(() => null, { wrapper: Wrapper });
    expect(message).toMatch(/useRootContainers is outside any island.*not in the wrapper/);
  });
});
