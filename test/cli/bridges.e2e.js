const { doctor, makeProject, progress } = require('./project');

const names = (entries) => entries.map(({ name }) => name).sort();
const places = (unfollowed) => unfollowed.map(({ file, line, hides }) => `${file}:${line} ${hides}`);

describe('an island of another bridge', () => {
  const FILES = {
    'parts.js': `import React, { Component as Base, lazy } from 'react';
      import { h } from 'preact';
      import { connect } from 'react-redux';
      export const Plain = ({ on }) => (on ? <b /> : null);
      export class Classy extends Base {}
      export class Heir extends Classy {}
      export const Preact = () => h('b');
      export const Connected = withRouter(connect(pick)(Plain));
      export const Lazy = lazy(() => load());
      export function Hooked() { useTitle('x'); return null; }
      export class Controller { render() { ReactDOM.render(<Plain />, this.node); } }
      export function Mounts($element) { return ReactDOM.render(<Plain />, $element[0]); }
      export const ByHand = () => document.createElement('b');`,
    'own.js': `export const own = (C) => ({ bindings: { a: '<' }, template: '<div></div>', controller() { mount(C); } });
      export const page = (C) => ({ template: '<h1>{{$ctrl.title}}</h1>', controller() { this.Cell = C; } });
      export function add(module, name, C) { module.directive(name, () => ({ link(scope, node) { mount(C, node); } })); }`,
    'a.js': `import { wrap, register, enrol, Select } from 'kit';
      import * as P from './parts';
      import { own, page, add } from './own';
      app.component('plain', wrap(P.Plain)).directive('heir', wrap(P.Heir)).component('preact', own(P.Preact))
        .directive('connected', ['bridge', (bridge) => bridge.make(P.Connected)])
        .component('lazy', { ...wrap({ component: P.Lazy }), require: {} }).component('hooked', { controller: wrap(P.Hooked) })
        .component('controller', own(P.Controller)).component('mounts', own(P.Mounts)).component('byHand', own(P.ByHand))
        .component('page', page(P.Plain)).component('dialog', { controller: own(P.Controller, P.Plain) })
        .component('picker', own(Select))
        .directive('byName', (bridge) => bridge.named('Chart'));
      add(app, 'added', P.Plain); add(app, 'addedController', P.Controller); register(app, 'registered', P.Plain);
      enrol('enrolled-tag', Select);`,
    'a.html': '<plain label="Total due" on-pick="pick()" other="1"></plain><preact b="Total due"></preact>',
  };
  const ISLANDS = ['added', 'connected', 'heir', 'hooked', 'lazy', 'plain', 'preact', 'registered'];
  const OTHERS = ['addedController', 'byHand', 'controller', 'dialog', 'mounts', 'page'];

  it('is known by the component that it is handed, and has no props to check', () => {
    const folder = makeProject(FILES);
    const { react, angularjs, unfollowed } = progress(folder);
    expect([names(react), names(angularjs)]).toEqual([ISLANDS, [...OTHERS, 'byName', 'picker'].sort()]);
    expect(unfollowed.map(({ reason }) => /If (\S+) makes an island, add it to "bridges"/.exec(reason)?.[1])).toEqual([
      'own',
      'bridge.named',
    ]);
    expect(doctor(folder).findings).toEqual([]);
  });

  it('is known by a name in the config', () => {
    const config = JSON.stringify({ version: 1, bridges: ['bridge.named', 'enrol', 'wrap', 'warp'] });
    const { react, unfollowed } = progress(makeProject({ ...FILES, 'ngreact-islands.json': config }));
    expect(names(react)).toEqual([...ISLANDS, 'byName', 'enrolledTag'].sort());
    expect(places(unfollowed)).toEqual(['a.js:9 components', 'ngreact-islands.json:1 components']);
    expect(unfollowed[1].reason).toContain('nothing calls warp');
  });
});

describe('names that are computed', () => {
  it('are followed through loops and helpers, and else listed with what they hide', () => {
    const { react, angularjs, unfollowed } = progress(
      makeProject({
        'all.ts': "export const one = {}; export * from './more'; export interface Shape {}",
        'more.js': 'export const two = {};',
        'a.js': `import * as all from './all';
          const C = () => <b />, map = { keyed: C }, other = { entry: {} };
          ['listed'].forEach((name) => app.component(name + 'Tag', {}));
          Object.keys(map).forEach((name) => app.component(name, react2angular(map[name])));
          for (const [name, definition] of Object.entries(other)) app.component(name, definition);
          for (const name in { inLoop: 1 }) app.component(name, {});
          angular.forEach(all, (definition, name) => app.component(name, definition));
          $.each({ jq: {} }, (name, definition) => app.component(name, definition));
          function add(item) { const { name, view } = item; app.component(name, wrap(view)); }
          function addAll(items) { items.forEach(add); }
          addAll([{ name: 'deep', view: C }]);
          function ping(name) { pong(name); } function pong(name) { app.component(name, {}); ping(name); } ping('circle');`,
        'lost.js': `services.forEach((each) => app.service(each.name, each));
          app.filter(nameOf(f), f);
          app.value(key, 1);
          _.filter(list, test); chart.value(a, b); app.list().filter(test, self);
          const keys = { service: (a, b) => [a, b] }; keys.service(id, node);`,
      }),
    );
    expect(names(react)).toEqual(['deep', 'keyed']);
    expect(names(angularjs)).toEqual(['circle', 'entry', 'inLoop', 'jq', 'listedTag', 'one', 'two']);
    expect(places(unfollowed.filter(({ file }) => file === 'lost.js'))).toEqual(
      [1, 2, 3].map((line) => `lost.js:${line} services`),
    );
  });
});

describe('a template that a script loads', () => {
  it('is no page, unless it is a whole document', () => {
    const WAYS = {
      required: "use({ step: require('./required.html') });",
      loader: "require('!!ngtemplate-loader?relativeTo=/src!html-loader!./loader.html?x');",
      resolved: "require.resolve('./resolved.html');",
      later: "import('./later.html');",
      bare: "import './bare.html';",
      passed: "export { default } from './passed.html';",
      system: "import text from './system.html!text';",
      read: "fs.readFileSync(__dirname + '/read.html', 'utf8');",
      'views/joined': "readFileSync(path.join(__dirname, 'views', 'joined.html'));",
      amd: "define(['angular', 'text!src/amd.html'], function () {});",
      'steps/any': 'require(`./steps/${name}.html`);',
      'all/any': "require.context('./all', true, /\\.html$/);",
      'glob/any': "import.meta.glob('./glob/*.html');",
    };
    const FRAGMENT = '<form ng-controller="StepCtrl"><input ng-model="street"></form>';
    const files = Object.entries(WAYS).flatMap(([name, code], index) => [
      [`src/${index}.js`, code],
      [`src/${name}.html`, FRAGMENT],
    ]);
    const { pages } = progress(
      makeProject({
        ...Object.fromEntries(files),
        'server.js': "fs.readFileSync('whole.html');",
        'whole.html': `<!doctype html>${FRAGMENT}`,
        'served.html': FRAGMENT,
      }),
    );
    expect(pages.map(({ file }) => file).sort()).toEqual(['served.html', 'whole.html']);
  });
});
