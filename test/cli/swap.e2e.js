const { doctor, makeProject } = require('./project');
const { brief } = require('./sample');

describe("the doctor's checks before a swap", () => {
  const manifest = (react, kind = 'dependencies') => JSON.stringify({ [kind]: { react } }, null, 2);
  const lock = (version) => JSON.stringify({ packages: { 'node_modules/react': { version } } });
  const RENDER = "import ReactDOM from 'react-dom';\nReactDOM.render(<App />, root);";

  it('find a React that is certainly below 16.8, once for each manifest', () => {
    const apps = {
      'old-exact': { 'package.json': manifest('16.7.0') },
      'old-range': { 'package.json': manifest('^15.6.0', 'devDependencies') },
      'old-locked': { 'package.json': manifest('^16.2.0'), 'package-lock.json': lock('16.4.2') },
      'old-bower': { 'bower.json': manifest('facebook/react#~0.14.3') },
      open: { 'package.json': manifest('^16.2.0') },
      enough: { 'package.json': manifest('16.8.0') },
      tag: { 'package.json': manifest('latest') },
      nightly: { 'package.json': manifest('0.0.0-experimental-1a2b3c') },
      preact: { 'package.json': manifest('npm:@preact/compat@^0.0.4'), 'package-lock.json': lock('0.0.4') },
    };
    const files = Object.entries(apps).flatMap(([app, own]) =>
      Object.entries({ ...own, 'a.js': 'a();', 'src/b.js': 'b();' }).map(([file, text]) => [`${app}/${file}`, text]),
    );
    expect(brief(doctor(makeProject(Object.fromEntries(files))).findings)).toEqual([
      'old-bower/bower.json:3 old-react',
      'old-exact/package.json:3 old-react',
      'old-locked/package.json:3 old-react',
      'old-range/package.json:3 old-react',
    ]);
  });

  it('fail a run for what React 19 removed only where that is the React in use', () => {
    const outcomes = ['^19.0.0', '^18.2.0', '>=18'].map((react) => {
      const { status, findings, upgrade } = doctor(makeProject({ 'package.json': manifest(react), 'a.jsx': RENDER }));
      return [status, brief(findings), brief(upgrade)];
    });
    const found = ['a.jsx:2 removed-in-react-19'];
    expect(outcomes).toEqual([
      [1, found, []],
      [0, [], found],
      [0, [], found],
    ]);
  });

  /** Each source with a part of its one message, or alone where it must have none. */
  const SOURCES = {
    'a default import': [RENDER, 'createRoot'],
    'a renamed import': ["import { hydrate as wake } from 'react-dom'; wake(a, b);", 'hydrateRoot'],
    'a namespace': ["import * as Dom from 'react-dom'; Dom.unmountComponentAtNode(a);", 'root.unmount'],
    'a require': ["require('react-dom').findDOMNode(a);", 'findDOMNode'],
    'a destructured require': ["const { render } = require('react-dom'); render(a, b);", 'createRoot'],
    'a destructured global': ['const { render } = window.ReactDOM; render(a, b);', 'createRoot'],
    'an import with equals': ["import Dom = require('react-dom'); Dom.render(a, b);", 'createRoot'],
    'an awaited import': ["const { default: Dom } = await import('react-dom'); Dom.render(a, b);", 'createRoot'],
    'a promised import': ["import('react-dom').then(({ render }) => render(a, b));", 'createRoot'],
    'an AMD factory': ["define(['a', 'react-dom'], function (a, Dom) { Dom.render(a, b); });", 'createRoot'],
    'a function that is passed on': ["import { findDOMNode } from 'react-dom'; all.map(findDOMNode);", 'findDOMNode'],
    'an export': ["export { render, createPortal } from 'react-dom';", 'createRoot'],
    'a condition of the app': ['if (root) ReactDOM.render(a, root);', 'createRoot'],
    createFactory: ["React.createFactory('b');", 'createFactory'],
    'React.PropTypes': ['A.propTypes = { a: React.PropTypes.string.isRequired };', 'prop-types'],
    'test-utils': ["import { act, Simulate } from 'react-dom/test-utils'; act(() => Simulate.click(a));", 'Simulate'],
    'a string ref': ['<input ref="name" />;', 'string refs'],
    'a string ref without JSX': ["const h = React.createElement; h('input', { ref: 'name' });", 'string refs'],
    'a static of legacy context': ['class A extends B { static contextTypes = {}; }', 'contextTypes'],
    'assigned legacy context': ['A.childContextTypes = {};', 'childContextTypes'],
    getChildContext: ['class A extends B { getChildContext() {} }', 'getChildContext'],
    'defaults of a function': ['export function A() {} A.defaultProps = {};', 'default parameters'],
    'defaults of a memo': ['const A = React.memo(B); Object.assign(A, { defaultProps });', 'default parameters'],
    'defaults of a class': ['class A extends B { static defaultProps = {}; } class C {} C.defaultProps = {};'],
    'defaults of an ES5 class': ['function A(props) { B.call(this, props); } A.defaultProps = {};'],
    'defaults of something unknown': ['const A = connect()(B); A.defaultProps = {};'],
    'propTypes and contextType': ['function A() {} A.propTypes = {}; B.contextType = C; this.contextTypes = [];'],
    "another library's render": ["import { render } from '@testing-library/react'; render(<A />); chart.render();"],
    "a root's render": ["import Dom from 'react-dom/client'; const root = Dom.createRoot(a); root.render(b);"],
    'a render prop': ["import 'react-dom'; const A = (props) => { const { render } = props; return render(); };"],
    'a fallback': ['if (ReactDOM.createRoot) ReactDOM.createRoot(a).render(b); else ReactDOM.render(b, a);'],
    "Vue's string ref": ["import { h } from 'vue'; <input ref=\"name\" />; h('input', { ref: 'name' });"],
    'names in a circle': ['var a = b, b = a; a.render();'],
  };
  let findings;
  beforeAll(() => {
    const files = Object.entries(SOURCES).map(([name, [source]]) => [`${name}.tsx`, source]);
    const result = doctor(makeProject({ 'package.json': manifest('19.1.0'), ...Object.fromEntries(files) }));
    expect(result.skipped).toEqual([]);
    ({ findings } = result);
  });
  for (const [name, [, part]] of Object.entries(SOURCES)) {
    it(`${part ? 'find' : 'accept'} ${name}`, () => {
      const messages = findings.filter(({ file }) => file === `${name}.tsx`).map(({ message }) => message);
      expect(messages).toEqual(part ? [jasmine.stringContaining(part)] : []);
    });
  }
});
