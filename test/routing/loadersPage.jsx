// The same pages under each router that runs on $location. `window.setUp` says which, and the mode.
import * as tanStack from '@tanstack/react-router';
import angular from 'angular';
import React from 'react';
import * as reactRouter from 'react-router';
import ngReact from 'ngreact-islands';
import { createLocationRouter, LocationRouter } from 'ngreact-islands/react-router';
import { tanStackHistory } from './tanStackHistory';

const { router, html5 } = window.setUp;
const start = html5 ? '/shop' : '/shop/#!';

window.loads = [];
const load = async ({ params }) => (window.loads.push(params.name), params.name);

const Links = ({ Link }) => (
  <nav>
    <Link to="/tags/bolts">plain</Link>
    <Link to="/tags/50%">percent</Link>
    <Link to={`${location.origin}${start}/tags/nuts`}>absolute</Link>
    <Link to={`${location.origin}/help`}>outside</Link>
    <Link to="/moved">moved</Link>
    <Link to="/tags/locked">locked</Link>
  </nav>
);

const Tag = ({ name, id, Link }) => (
  <>
    <h1 data-key={id}>{name}</h1>
    <Links Link={Link} />
  </>
);

const ROUTERS = {
  LocationRouter() {
    const { Link, Navigate, Route, Routes, useLocation, useParams } = reactRouter;
    const Page = () => <Tag name={useParams().name} id={useLocation().key} Link={Link} />;
    return (
      <LocationRouter>
        <Routes>
          <Route path="/tags/:name" element={<Page />} />
          <Route path="/moved" element={<Navigate to="/tags/new" replace />} />
        </Routes>
      </LocationRouter>
    );
  },
  createLocationRouter(injector) {
    const { Link, RouterProvider, redirect, useLoaderData, useLocation } = reactRouter;
    const Component = () => <Tag name={useLoaderData()} id={useLocation().key} Link={Link} />;
    const routes = [
      { path: '/tags/:name', loader: load, Component, HydrateFallback: () => null },
      { path: '/moved', lazy: async () => ({ loader: () => redirect(`${location.origin}${start}/tags/new`) }) },
    ];
    return <RouterProvider router={createLocationRouter(injector, routes)} />;
  },
  'TanStack Router'(injector) {
    const { Link, RouterProvider, createRootRoute, createRoute, createRouter, redirect, useLocation } = tanStack;
    const root = createRootRoute();
    const getParentRoute = () => root;
    const component = () => <Tag name={tag.useLoaderData()} id={useLocation().state.key} Link={Link} />;
    const tag = createRoute({ getParentRoute, path: '/tags/$name', loader: load, component, gcTime: 0 });
    const moved = createRoute({ getParentRoute, path: '/moved', loader: () => redirect({ to: '/tags/new' }) });
    const routeTree = root.addChildren([tag, moved]);
    return <RouterProvider router={createRouter({ routeTree, history: tanStackHistory(injector) })} />;
  },
};

angular
  .module('app', [ngReact.name])
  .factory('Pages', ($injector) => {
    const pages = ROUTERS[router]($injector);
    return () => pages;
  })
  .config(($locationProvider) => $locationProvider.html5Mode(html5))
  .run(($rootScope) =>
    $rootScope.$on('$locationChangeStart', (event, url) => url.endsWith('/locked') && event.preventDefault()),
  );

document.body.innerHTML = `<react-component name="Pages"></react-component><a href="${start}/tags/pins">AngularJS</a>`;
angular.bootstrap(document.body, ['app']);
