import { startTemplate as start } from '../../test/karma/angularTemplate';
import { signal } from '@angular/core';
import fc from 'fast-check';
import React from 'react';
import { recorder } from '../../test/karma/components';
import { nextTask } from '../../test/karma/console';
import { expectPassed } from '../../test/karma/property';

const Theme = React.createContext('none');

const Card = ({ title, sideNote, children }) => (
  <>
    {title && <h2>{title}</h2>}
    <Theme.Provider value="aside">{sideNote && <aside>{sideNote}</aside>}</Theme.Provider>
    <main>{children}</main>
  </>
);

const textsOf = (app) => ['h2', 'aside', 'main'].map((tag) => app.find(tag)?.textContent.replace(/\s/g, ''));

describe('named content in an Angular template', () => {
  const card = (content) => `<react-component [component]="Card">${content}</react-component>`;

  it('arrives as a prop, stays live, and lets its islands inherit context', async () => {
    const app = await start(
      card('<b slot="title">{{ name }}</b>body<react-component slot="side-note" [component]="Themed" />'),
      { Card, name: 'Io', Themed: () => React.useContext(Theme) },
    );
    expect(textsOf(app)).toEqual(['Io', 'aside', 'body']);
    app.set({ name: 'Mars' });
    expect(textsOf(app)).toEqual(['Mars', 'aside', 'body']);
  });

  it('leaves children out when all is named, and keeps ref and key from React', async () => {
    const View = recorder();
    await start(card('<b slot="title"></b>'), { Card: View });
    expect(Object.keys(View.props)).toEqual(['title']);
    const app = await start(card('<b slot="ref">a</b><b slot="key">b</b>'), { Card });
    expect(textsOf(app)).toEqual([undefined, undefined, 'ab']);
  });

  it('follows a view that a signal refreshes alone', async () => {
    const shown = signal(false);
    const app = await start(card('@if (true) { @if (shown()) { <b slot="title">T</b> } }'), { Card, shown });
    shown.set(true);
    await app.settled();
    expect(textsOf(app)).toEqual(['T', undefined, '']);
  });

  it('has every row of an @for in its slot and in order, whatever moves, comes, goes or changes its slot', async () => {
    const row = fc.record({ id: fc.integer({ min: 0, max: 6 }), slot: fc.constantFrom('title', 'side-note', null) });
    const lists = fc.array(fc.uniqueArray(row, { selector: ({ id }) => id }), { maxLength: 6 });
    const app = await start(card('@for (row of rows; track row.id) { <i [attr.slot]="row.slot">{{ row.id }}</i> }'), {
      Card,
    });
    const property = fc.asyncProperty(lists, async (steps) => {
      await nextTask();
      for (const rows of steps) {
        app.set({ rows });
        const idsIn = (slot) => rows.flatMap((row) => (row.slot === slot ? row.id : [])).join('');
        const expected = [idsIn('title') || undefined, idsIn('side-note') || undefined, idsIn(null)];
        if (String(textsOf(app)) !== String(expected)) throw new Error(`${textsOf(app)} in place of ${expected}`);
      }
    });
    expectPassed(await fc.check(property));
  });
});
