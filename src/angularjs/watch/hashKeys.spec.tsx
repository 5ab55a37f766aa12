import angular from 'angular';
import fc from 'fast-check';
import React from 'react';
import { angular2react, AngularTemplate } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { expectProperty } from '../../../test/karma/property';
import { Snapshot } from './Snapshot';

describe('a snapshot that goes on to AngularJS', () => {
  const hasComponents = angular.version.minor >= 5;
  const makeRows = () => [{ name: 'a' }, { name: 'b' }];
  const repeat = (list) => `<i ng-repeat="row in ${list}">{{ row.name }}</i>`;
  const inTemplate = (template) => (props) => <AngularTemplate template={template} locals={props} />;
  const start = (View, scope, props = ['rows']) =>
    startApp('<my-view rows="rows" chosen="chosen" watch-depth="snapshot"></my-view>', {
      scope,
      directives: { myView: [View, props] },
      setup: (module) => module.component?.('rowList', { bindings: { rows: '<' }, template: repeat('$ctrl.rows') }),
    });

  for (const [name, View] of [
    ['a template', inTemplate(repeat('rows'))],
    ...(hasComponents ? [['a component', angular2react('rowList')]] : []),
  ]) {
    it(`feeds the ng-repeat of ${name}, whose rows keep their DOM as they change, move and are fetched again`, () => {
      const app = start(View, { rows: makeRows() });
      const [a, b] = app.findAll('i');
      const shown = (change) => (app.set(change), [app.text(), app.findAll('i').map((row) => [a, b].indexOf(row))]);
      expect(shown({ rows: makeRows() })).toEqual(['ab', [0, 1]]);
      expect(shown(({ rows }) => (rows[0].name = 'c'))).toEqual(['cb', [0, 1]]);
      expect(shown(({ rows }) => rows.reverse())).toEqual(['bc', [1, 0]]);
      expect(shown(({ rows }) => rows.unshift({ name: 'b' }))).toEqual(['bbc', [-1, 1, 0]]);
      expect(shown(({ rows }) => (rows[2] = { name: 'd' }))).toEqual(['bbd', [-1, 1, -1]]);
      expect(shown({ rows: [{ name: 'e' }, { name: 'b' }] })).toEqual(['eb', [-1, 1]]);
    });
  }

  const orders = [
    ['rows', 'chosen'],
    ['chosen', 'rows'],
  ];
  // The `ng-options` of 1.3 goes by identity.
  for (const props of angular.version.minor >= 4 ? orders : []) {
    it(`feeds ng-options, which finds the choice in another prop: ${props}`, () => {
      const View = inTemplate('<select ng-model="chosen" ng-options="row.name for row in rows"></select>');
      const choose = (index, rows = makeRows()) => ({ rows, chosen: rows[index] });
      const app = start(View, choose(1), props);
      const label = () => app.find('select').selectedOptions[0].text;
      expect(label()).toBe('b');
      app.set(choose(0));
      expect(label()).toBe('a');
    });
  }

  it("adds no key that shows, leaves the originals alone, and keeps a key of AngularJS's", () => {
    const rows = [{ n: 1 }, { $$hashKey: 'object:1' }];
    expect(JSON.stringify(new Snapshot().take(rows))).toBe('[{"n":1},{"$$hashKey":"object:1"}]');
    expect(Object.getOwnPropertyNames(rows[0])).toEqual(['n']);
  });

  it('gives each object a key of its own, which lasts while it stays in the list', () => {
    const lists = fc.array(fc.tuple(fc.uniqueArray(fc.nat(5)), fc.nat(5)));
    expectProperty(
      fc.property(lists, (steps) => {
        const rows = Array.from({ length: 6 }, () => ({ deep: { on: false } }));
        const snapshot = new Snapshot();
        let last = new Map();
        return steps.every(([ids, edited]) => {
          rows[edited].deep.on = !rows[edited].deep.on;
          const keys = snapshot.take(ids.map((id) => rows[id])).map((copy) => copy.$$hashKey);
          const kept = ids.every((id, at) => keys[at] && keys[at] === (last.get(id) ?? keys[at]));
          last = new Map(ids.map((id, at) => [id, keys[at]]));
          return kept && new Set(keys).size === ids.length;
        });
      }),
      200,
    );
  });
});
