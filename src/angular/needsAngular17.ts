import { VERSION } from '@angular/core';
import { fault } from '../core/errors.js';

// Angular 16 and older lack this path, so a bundler stops before any check can run. Its error names this file.
export { createWatch } from '@angular/core/primitives/signals';

/** npm lets any Angular stand beside this package, since an app may use only its other entries. */
export function checkAngularVersion(): void {
  if (Number(VERSION.major) >= 17) return;
  throw fault(
    `/angular needs Angular 17 or later, and this is ${VERSION.full}. ` +
      'Update Angular, or place React with defineElement from /element, which works in any version.',
  );
}
