import { startTemplate as start } from '../../test/karma/angularTemplate';
import { NgTemplateOutlet } from '@angular/common';
import { Component, Input } from '@angular/core';
import React from 'react';
import { fromAngular, provideReact } from 'ngreact-islands/angular';
import { recorder } from '../../test/karma/components';
import { until } from '../../test/karma/console';

const Theme = React.createContext('none');

const List = ({ rows, renderRow }) => (
  <Theme.Provider value="list">
    {rows.map((row, index) => (
      <li key={row.name}>{renderRow(row, index)}</li>
    ))}
  </Theme.Provider>
);

const list = '<react-component [component]="List" [props]="{ rows, renderRow: row }" />';
const named = (...names) => names.map((name) => ({ name }));

describe('an ng-template among the props', () => {
  for (const strictMode of [false, true]) {
    it(`gets the arguments as its context, and follows them and its component${strictMode ? ' under StrictMode' : ''}`, async () => {
      const template = `<ng-template #row let-moon let-name="name" let-args="args">{{ args[1] }}{{ moon.name }}{{ name }}{{ end }}</ng-template>`;
      const app = await start(template + list, { List, rows: named('a', 'b'), end: ';' }, [
        provideReact({ strictMode }),
      ]);
      expect(app.text()).toBe('0aa;1bb;');
      const [, second] = app.element.querySelectorAll('li');
      app.set({ rows: named('b', 'c') });
      expect([app.text(), app.find('li')]).toEqual(['0bb;1cc;', second]);
      app.set({ end: '!' });
      expect(app.text()).toBe('0bb!1cc!');
    });
  }

  it('refreshes an OnPush view after its own events', async () => {
    const template =
      '{{ picked }}<ng-template #row let-moon><button (click)="picked = moon.name"></button></ng-template>';
    const app = await start(template + list, { List, rows: named('Io') });
    app.find('button').click();
    await app.settled();
    expect(app.text()).toBe('Io');
  });

  it('keeps its nodes when Angular moves the island, holds islands that inherit context, and goes with its row', async () => {
    let mounted = 0;
    function Themed() {
      React.useLayoutEffect(() => (mounted++, () => void mounted--), []);
      return React.useContext(Theme);
    }
    const app = await start(
      `<ng-template #row let-moon>@if (moon.name) {{{ moon.name }}<react-component [component]="Themed" />}</ng-template>
       @for (rows of lists; track rows) {${list}}`,
      { List, Themed, lists: [named('a'), named('b')] },
    );
    const texts = () => [...app.element.querySelectorAll('li')].map((item) => item.textContent).join();
    await until(() => texts() === 'alist,blist');
    app.set({ lists: app.root.lists.toReversed() });
    expect(texts()).toBe('blist,alist');
    app.set({ lists: [app.root.lists[0]] });
    await app.settled();
    expect([texts(), mounted]).toEqual(['blist', 1]);
  });

  it('keeps its identity, and serves as a component too', async () => {
    const View = recorder(({ Row, name }) => <Row name={name} />);
    const app = await start(
      '<ng-template #Row let-name="name">{{ name }}</ng-template><react-component [component]="View" [props]="{ Row, name }" />',
      { View, name: 'Io' },
    );
    app.set({ name: 'Mars' });
    expect([app.text(), View.props.Row === View.renders[0].Row]).toEqual(['Mars', true]);
  });

  it('is still a TemplateRef to an Angular component that it is handed on to', async () => {
    @Component({
      selector: 'app-frame',
      imports: [NgTemplateOutlet],
      template: '[<ng-container [ngTemplateOutlet]="body" />]',
    })
    class FrameComponent {
      @Input() body;
    }
    const app = await start(
      '<ng-template #body>Io</ng-template><react-component [component]="Frame" [props]="{ body }" />',
      {
        Frame: fromAngular(FrameComponent),
      },
    );
    expect(app.text()).toBe('[Io]');
  });
});
