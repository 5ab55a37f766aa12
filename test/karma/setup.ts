// Angular's packages, and ours, come partly compiled, and this finishes them.
import '@angular/compiler';
import angular from 'angular';
import fc from 'fast-check';
import React from 'react';
import ngReact from 'ngreact-islands';
import './console';
import { run } from './run';

// Jasmine reports uncaught errors by itself. Karma's handler would end the run at an expected one.
window.onerror = null;

fc.configureGlobal({ seed: 20261220 });

if (!run.internals) ngReact.config(['reactConfigProvider', (react) => react.configure({ reactInternals: false })]);

describe('this run', () => {
  it('uses the versions that it was asked for', () => {
    expect(React.version.startsWith(`${run.REACT}.`)).toBe(true);
    expect(angular.version.full.startsWith(`${run.ANGULARJS}.`)).toBe(true);
    expect(angular.element === window.jQuery).toBe(!!run.JQUERY);
  });
});
