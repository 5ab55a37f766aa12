import angular from 'angular';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { AngularJSProvider } from 'ngreact-islands';
import { LocationRouter } from 'ngreact-islands/react-router';
import { base } from './angularjs/base.js';
import { dialog } from './react/dialog.js';
import { TaxProvider } from './react/prices.js';
import { Shell } from './react/Shell.js';

const injector = angular.bootstrap(
  document.createElement('div'),
  [base.name, dialog.name],
  { strictDi: true },
);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AngularJSProvider injector={injector}>
      <TaxProvider>
        <LocationRouter>
          <Shell />
        </LocationRouter>
      </TaxProvider>
    </AngularJSProvider>
  </StrictMode>,
);
