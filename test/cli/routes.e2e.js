const { makeProject, progress } = require('./project');

/** One run over many files. Returns, for a file, its pages and the lines that were not followed. */
function planOf(files) {
  let plan;
  beforeAll(() => (plan = progress(makeProject(files))));
  const within = (list, file) => list.filter((each) => each.file === file);
  return {
    pages: (file) => within(plan.pages, file),
    names: (file) => within(plan.pages, file).map(({ name }) => name),
    frameworks: (file) => Object.fromEntries(within(plan.pages, file).map(({ name, framework }) => [name, framework])),
    unfollowed: (file) => within(plan.unfollowed, file).map(({ line, hides }) => `${line} ${hides}`),
  };
}

describe("progress's routes", () => {
  const VIEW = "templateUrl: 'views/a.html'";
  /** For each way to keep routes: a script, and the names of its routes. */
  const SHAPES = {
    'a map by name': [
      `var states = { cart: { url: '/cart', ${VIEW} }, 'cart.side': { ${VIEW} } };
      angular.forEach(states, function (state, name) { $stateProvider.state(name, state); });`,
      'cart cart.side',
    ],
    'a map by address': [
      `const HOME = '/home'; export default { '/a': { ${VIEW} }, [HOME]: { ${VIEW} } };`,
      '/a /home',
    ],
    'a list': [
      `const routes = [{ path: '/a', title: 'A', ${VIEW} }, { route: '/b', ${VIEW} }, { url: '/c', config: { ${VIEW} } },
        { state: 'd', config: { url: '/d', ${VIEW} } }, { path: '/old', redirectTo: '/a' }];
      for (const { path, templateUrl } of routes) $routeProvider.when(path, { templateUrl });`,
      '/a /b /c d',
    ],
    "a provider of the app's own": [
      `shell.screen('/a', { label: 'A', ${VIEW} }).screen('edit', { when: '/edit/:id', label: 'Edit', ${VIEW}, controller: 'Edit' })
        .screen('upload', { label: 'Upload', ${VIEW} }); shell.addState('side', { ${VIEW} });
      several([{ path: '/b' }, { path: '/c' }], { ${VIEW} });`,
      '/a /b /c edit side',
    ],
    'states with children': [
      `const tab = { name: 'tab', ${VIEW} };
      nested.add({ name: 'top', url: \`/top?\${query()}\`, views: { [slot]: { ${VIEW} } }, children: [tab, { name: 'leaf', url: '/leaf', ${VIEW} }] });`,
      'leaf tab top',
    ],
    'a base that is merged': [
      `const base = { url: '/base', ${VIEW} };
      const routes = [{ ...base, name: 'a' }, Object.assign({}, base, { url: '/b' }), angular.merge({ url: '/c' }, base, { name: 'c' })];
      $stateProvider.state('d', $.extend(true, {}, base));`,
      '/b a c d',
    ],
    'a constant that is then registered': [
      `const one = { url: '/one', ${VIEW} }, two = { name: 'two', url: '/two', ${VIEW} }, shared = { ${VIEW} };
      $stateProvider.state('one', one).state(two).state(NAMES.three, { url: '/three', ${VIEW} });
      $routeProvider.when('/x', shared).when('/y', shared);`,
      '/three /x /y one two',
    ],
    'functions that make or register them': [
      `import { page } from './page';
      function add(name) { $stateProvider.state(name, { url: '/' + name, ${VIEW} }); }
      add('a'); add('b'); export const routes = [page('/c', 'views/a.html'), page('/d', 'views/a.html')];
      const show = (templateUrl) => ({ templateUrl }); $routeProvider.when('/e', show('views/a.html'));`,
      '/c /d /e a b',
    ],
    'loops over names, and helpers of helpers': [
      `['a', 'b'].forEach((name) => $routeProvider.when('/' + name, { templateUrl: 'views/' + name + '.html' }));
      function add(name) { $stateProvider.state(name, { url: '/same', ${VIEW} }); }
      function both(name) { add(name + '.list'); add(name + '.edit'); }
      for (const name of ['cart']) both(name);
      const log = (parent) => ({ name: parent + '.log', url: '/log', ${VIEW} }); export default [log('x'), log('y')];`,
      '/a /b cart.edit cart.list x.log y.log',
    ],
    'a template under a root': [
      `$routeProvider.when('/a', { templateUrl: root + '/views/a.html' }).when('/b', { templateUrl: asset('views/a.html') });`,
      '/a /b',
    ],
  };
  const plan = planOf({
    ...Object.fromEntries(Object.entries(SHAPES).map(([shape, [script]]) => [`${shape}.js`, script])),
    'views/b.html': '<p></p>',
    'page.js': 'export const page = (url, templateUrl) => ({ url, templateUrl });',
    'typed.ts': `export const home: State = { name: 'home', url: '/', ${VIEW} } as const;
      export const routes = { away: { url: '/away', ${VIEW} } satisfies State };`,
    'views/a.html': '<p>{{ a }}</p>',
    'others.js': `$http({ url: '/api', method: 'POST', template: '<p>' }); $http.post('/api/mail', { template: '<p>', ${VIEW} });
      send('/mail', { template: 'welcome' }); $httpBackend.when('GET', url); $q.when(a, b);
      const menu = [{ name: 'Home', url: '/home', ${VIEW} }], links = [{ label: 'A', url: '/a' }];
      $scope.tabs = [{ route: '/one', ${VIEW} }]; const items = [{ title: 'One', url: '/one', ${VIEW} }];
      app.directive('frame', () => ({ restrict: 'E', url: '/a', ${VIEW}, scope: { name: '@', url: '@', templateUrl: '@' } }));
      new HtmlPlugin({ path: '/dist', template: 'index.html' }); const post = { name: 'a', url: '/a', views: count };
      const widget = { name: 'clock', url: 'https://example.com/', ${VIEW} };`,
    'angular.ts': `class Home {} export const routes = [{ path: 'home', component: Home }, { path: '/a', name: 'a', component: Home }];`,
    'unread.js': `$http.get('/routes').then(({ data }) => data.forEach((state) => $stateProvider.state(state)));
      window.NAMES.forEach((name) => $routeProvider.when('/' + name, { templateUrl: name + '.html' }));
      angular.forEach(window.STATES, (state) => $stateProvider.state(state));
      const names = ['a']; for (var i = 0; i < names.length; i++) $routeProvider.when('/' + names[i], { ${VIEW} });
      function add(name) { $stateProvider.state(name, { url: '/' + name, ${VIEW} }); } add('known'); add(window.name);`,
  });

  for (const [shape, [, names]] of Object.entries(SHAPES)) {
    it(`are found in ${shape}, each once`, () => {
      expect(plan.names(`${shape}.js`).sort().join(' ')).toBe(names);
      expect(plan.unfollowed(`${shape}.js`)).toEqual([]);
    });
  }

  it('are found under types, and not in the function that makes them', () => {
    expect([...plan.names('typed.ts'), ...plan.names('page.js')].sort()).toEqual(['away', 'home']);
  });

  it("are not requests, menus, tabs, directives or Angular's", () => {
    expect([...plan.names('others.js'), ...plan.names('angular.ts')]).toEqual([]);
  });

  it('are listed as not followed where a loop takes them from elsewhere', () => {
    expect(plan.names('unread.js')).toEqual(['known']);
    expect(plan.unfollowed('unread.js')).toEqual([1, 2, 3, 4, 5].map((line) => `${line} pages`));
  });
});

describe("progress's views", () => {
  const plan = planOf({
    'Moon.jsx': 'export default function Moon() { return <p />; }',
    'react.js': `import Moon from './Moon'; import { replaceComponent } from 'ngreact-islands/migrate';
      app.component('clock', react2angular(Moon));
      app.component('dial', { template: '<p></p>' }).config(replaceComponent('dial', Moon));
      $routeProvider.when('/port', { template: '<dial></dial>' });
      $stateProvider.state('own', { component: Moon }).state('memo', { component: React.memo(Moon) })
        .state('named', { component: 'clock' }).state('provided', { componentProvider: () => 'clock' });`,
    'unread.js': `import { Shop } from 'shop'; const options = { template: '<p></p>' }, nameOf = () => 'cart';
      $stateProvider.state('package', { component: Shop });
      $stateProvider.state('options', { component: options });
      $stateProvider.state('function', { component: nameOf });
      $stateProvider.state('half', { views: { a: 'clock', b: choose() } });
      $stateProvider.state('whole', Shop);
      const show = (name) => $uibModal.open({ component: name });
      const open = (all) => $uibModal.open(all);
      $stateProvider.state('pug', { views: { a: 'clock', b: { template: require('./cart.pug') } } });
      $stateProvider.state('filled', { template: \`<clock></clock>\${rest}\` });
      $stateProvider.state('controlled', { template: '<clock></clock>', controllerProvider: choose });
      routing.add((given) => $stateProvider.state(given));`,
    'cart.pug': 'p {{ total }}',
    'blocked.js': `const link = () => ({ link() {} });
      app.directive('a', link).directive('img', link).directive('title', link).directive('required', link).directive('autoFocus', link)
        .directive('footer', () => ({ template: '<p></p>' })).component('pane', { transclude: { head: 'paneHead' } });
      customElements.define('star-rating', StarRating);
      $routeProvider.when('/plain', { templateUrl: 'plain.html' }).when('/held', { templateUrl: 'held.html' })
        .when('/linked', { template: '<a><clock></clock></a>' });
      const steps = { address: 'steps/address.html' }; new HtmlPlugin({ template: 'index.html' });`,
    'plain.html': `<a title="a"><img></a><input required autofocus translate="no"><quote>a</quote><star-rating max-stars="5"></star-rating>
      <svg><animateTransform/><feBlend/></svg><math><mfrac class="a" linethickness="2"></mfrac></math><pane-head></pane-head>`,
    'held.html': `<footer></footer><input auto-focus><div side-panel no-title="true"></div><p ng-include="root + '/part.html'"></p>`,
    'part.html': '<p ng-controller="Part"></p>',
    'steps/address.html': '<p ng-controller="Address"></p>',
    'index.html': '<body ng-controller="Main"></body>',
  });

  it('are React where they are given a React component', () => {
    expect(plan.frameworks('react.js')).toEqual({
      '/port': 'react',
      own: 'react',
      memo: 'react',
      named: 'react',
      provided: 'react',
    });
  });

  it('are never React for what cannot be read, which is listed', () => {
    expect(Object.values(plan.frameworks('unread.js'))).toEqual(Array(9).fill('angularjs'));
    expect(plan.unfollowed('unread.js')).toEqual([
      ...[2, 3, 4, 5, 6, 7, 8].map((line) => `${line} pages`),
      '9 templates',
      '12 pages',
    ]);
  });

  it('are not blocked by HTML, by what only adds to it, or by web components', () => {
    expect(plan.pages('blocked.js').map(({ name, framework, blockers }) => `${name} ${framework} ${blockers}`)).toEqual(
      ['/plain angularjs ', '/held angularjs autoFocus,footer,side-panel', '/linked react '],
    );
  });

  it('are not made of an entry of a log', () => {
    const { pages } = progress(makeProject({ 'a.js': "log({ url: '/cart', component: 'cart' });" }));
    expect(pages).toEqual([]);
  });

  it('include what looks like a menu, if a loop registers it', () => {
    const source = `const screens = [{ url: '/a', title: 'A', template: '<p></p>' }, { url: '/b', template: '<p></p>' }];
      screens.forEach((each) => $routeProvider.when(each.url, each));`;
    expect(progress(makeProject({ 'a.js': source })).pages.map(({ name }) => name)).toEqual(['/a', '/b']);
  });

  it('are documents only where a file is no fragment', () => {
    const files = ['index.html', 'part.html', 'steps/address.html'];
    expect(files.flatMap(plan.names)).toEqual(['index.html']);
  });
});
