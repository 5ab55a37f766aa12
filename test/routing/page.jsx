// An app in which one AngularJS router and React Router each own some URLs. `window.setUp` says which, and the mode.
import angular from 'angular';
import 'angular-route';
import React from 'react';
import { Link, Route, Routes, useLocation, useParams } from 'react-router';
import { reactRoute } from 'ngreact-islands';
import { LocationRouter } from 'ngreact-islands/react-router';
import reactUiRouter from 'ngreact-islands/ui-router';

const { router, html5 } = window.setUp;

const Item = ({ id }) => <h1>item {id}</h1>;

function Report() {
  const { search, hash, state } = useLocation();
  return <h1>{`report ${useParams().name}${search}${hash}${state?.note ?? ''}`}</h1>;
}

const Reports = () => (
  <LocationRouter>
    <Routes>
      <Route path="/reports/:name" element={<Report />} />
      <Route path="*" element={null} />
    </Routes>
  </LocationRouter>
);

const Links = () => (
  <LocationRouter>
    <Link to="/reports/sales?year=2026#top">React to React</Link>
    <Link to="/reports/costs" replace state={{ note: '!' }}>
      React replaces
    </Link>
    <Link to="/old">React to old</Link>
    <Link to="/locked">React to locked</Link>
  </LocationRouter>
);

const ROUTERS = {
  'UI-Router': angular.module('viaUiRouter', [reactUiRouter.name]).config(($stateProvider) =>
    $stateProvider
      .state('old', { url: '/old', template: '<h1>old</h1>' })
      .state('item', { url: '/item/:id', component: Item, resolve: { id: ['$stateParams', ({ id }) => id] } })
      .state('reports', { url: '/reports/:name?year', template: '' }),
  ),
  ngRoute: angular.module('viaNgRoute', ['react', 'ngRoute']).config(($routeProvider) =>
    $routeProvider.when('/old', { template: '<h1>old</h1>' }).when(
      '/item/:id',
      reactRoute(({ params }) => <Item id={params.id} />),
    ),
  ),
};

angular
  .module('app', [ROUTERS[router].name])
  .value({ Reports, Links })
  .config(($locationProvider) => $locationProvider.html5Mode(html5))
  .run(($rootScope) =>
    $rootScope.$on('$locationChangeStart', (event, url) => url.endsWith('/locked') && event.preventDefault()),
  );

const start = html5 ? '' : '#!/';
document.body.innerHTML = `
  <react-component name="Links"></react-component>
  <a href="${start}item/7">AngularJS to item</a> <a href="${start}reports/stock">AngularJS to React</a>
  ${router === 'ngRoute' ? '<ng-view></ng-view>' : '<ui-view></ui-view>'}
  <react-component name="Reports"></react-component>`;
angular.bootstrap(document.body, ['app']);
