import uiRouter from '@uirouter/angularjs';
import angular from 'angular';
import React from 'react';
import ReactDOM from 'react-dom';
import { angular2react, AngularTemplate } from 'ngreact-islands';
import { startApp } from '../../../../test/karma/app';
import { nextTask, until } from '../../../../test/karma/console';

const Theme = React.createContext('none');
const Themed = () => React.useContext(Theme);

let outside;
beforeEach(() => (outside = document.body.appendChild(document.createElement('div'))));
afterEach(() => outside.remove());

describe('an AngularTemplate that starts with a row', () => {
  const ROWS = '<!-- parts --> <tr ng-repeat="n in list"><td>{{ n }}</td><td><themed></themed></td></tr>';
  const Table = ({ groups }) => (
    <table>
      <tbody>
        {groups.map(({ name, list }) => (
          <Theme.Provider key={name} value={name}>
            <AngularTemplate template={ROWS} locals={{ list }} />
          </Theme.Provider>
        ))}
        <tr>
          <td>sum</td>
        </tr>
      </tbody>
    </table>
  );
  const [a, b] = [
    { name: 'a', list: [1, 2] },
    { name: 'b', list: [3] },
  ];

  function start(groups) {
    const app = startApp('<my-table groups="groups">', {
      scope: { groups },
      directives: { myTable: [Table], themed: [Themed] },
    });
    return [app, () => [...app.find('table').rows].map((row) => row.textContent).join(' ')];
  }

  it("gives the table rows of its own, whose islands have their template's context", () => {
    expect(start([a, b])[1]()).toBe('1a 2a 3b sum');
  });

  it('keeps its place as rows and templates come, move and go', async () => {
    const [app, rows] = start([b]);
    const steps = [[a, b], [b, a], [{ ...b, list: [3, 4] }, a], [a], []];
    const shown = [];
    for (const groups of steps) {
      app.set({ groups });
      await nextTask();
      shown.push(rows());
    }
    expect(shown).toEqual(['1a 2a 3b sum', '3b 1a 2a sum', '3b 4b 1a 2a sum', '1a 2a sum', 'sum']);
    expect(app.find('tbody').childNodes.length).toBe(1);
  });
});

describe('an AngularTemplate that starts with an option', () => {
  it('gives the select options of its own', () => {
    const Select = () => (
      <select>
        <AngularTemplate template='<option ng-repeat="n in [1, 2]">{{ n }}</option>' />
        <option>other</option>
      </select>
    );
    const app = startApp('<my-select>', { directives: { mySelect: [Select] } });
    expect(app.findAll('select > option').map(({ text }) => text)).toEqual(['1', '2', 'other']);
  });
});

describe('AngularJS inside a React portal', () => {
  const Reader = angular2react('unitReader');
  const contents = {
    'a slot': ({ children }) => children,
    'an AngularTemplate': () => <AngularTemplate template="<unit-reader></unit-reader>" />,
    'a row': () => (
      <table>
        <tbody>
          <AngularTemplate template="<tr><td><unit-reader></unit-reader></td></tr>" />
        </tbody>
      </table>
    ),
    'an angular2react component': () => <Reader />,
  };

  for (const [kind, Content] of Object.entries(contents)) {
    it(`inherits any element data from around the island: ${kind}`, () => {
      const Popup = (props) => ReactDOM.createPortal(<Content {...props} />, outside);
      startApp('<form name="order" gives><popup><unit-reader ng-if="true"></unit-reader></popup></form>', {
        directives: { popup: [Popup, [], { transclude: true }] },
        setup: (module) =>
          module
            .directive('gives', () => ({ link: { pre: (_scope, element) => element.data('unit', 'kg') } }))
            .component('unitReader', {
              require: { form: '^^form' },
              template: '{{ $ctrl.form.$name }} {{ $ctrl.unit() }}',
              controller: [
                '$element',
                function (element) {
                  this.unit = () => element.inheritedData('unit');
                },
              ],
            }),
      });
      expect(outside.textContent).toBe('order kg');
      expect(angular.element(outside).inheritedData('unit')).toBeUndefined();
    });
  }

  for (const [kind, Content] of Object.entries({
    'a slot': ({ children }) => children,
    'an AngularTemplate': () => <AngularTemplate template="<ui-view></ui-view>" />,
  })) {
    it(`shows the child state in a ui-view: ${kind}`, async () => {
      const Popup = (props) => ReactDOM.createPortal(<Content {...props} />, outside);
      const page = `page <popup>${kind === 'a slot' ? '<ui-view></ui-view>' : ''}</popup>`;
      const app = startApp('<ui-view></ui-view>', {
        modules: ['react', uiRouter],
        directives: { popup: [Popup, [], { transclude: true }] },
        setup: (module) =>
          module.config([
            '$stateProvider',
            (states) => states.state('page', { template: page }).state('page.detail', { template: 'detail' }),
          ]),
      });
      for (const state of ['page', 'page.detail']) {
        app.set(() => app.injector.get('$state').go(state));
        await until(() => app.injector.get('$state').is(state));
      }
      expect([app.text(), outside.textContent]).toEqual(['page', 'detail']);
    });
  }
});
