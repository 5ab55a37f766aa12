// Angular 16 and older lack this path, so a bundler stops before any check can run. Its error names this file.
export { createWatch } from '@angular/core/primitives/signals';
