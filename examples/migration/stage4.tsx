import angular from 'angular';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router';
import { AngularJSProvider, DialogOutlet } from 'ngreact-islands';
import { createLocationRouter } from 'ngreact-islands/react-router';
import { base } from './angularjs/base.js';
import { dialog } from './react/dialog.js';
import { TaxProvider } from './react/prices.js';
import { createRoutes } from './react/Shell.js';

const injector = angular.bootstrap(
  document.createElement('div'),
  [base.name, dialog.name],
  { strictDi: true },
);
const routes = createRoutes(injector.get('inventory'));
const router = createLocationRouter(injector, routes);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AngularJSProvider injector={injector}>
      <TaxProvider>
        <RouterProvider router={router} />
        <DialogOutlet />
      </TaxProvider>
    </AngularJSProvider>
  </StrictMode>,
);
