import { createElement } from 'react';
import { commitNow } from '../timing/commit.js';
import { createRenderer } from '../tree/createRenderer.js';
import { isRendering } from '../internals/isRendering.js';
import { isDevelopment, withoutWarnings } from './warnings.js';

/**
 * React's development build warns of a tag such as `<stepper>`, which is a fine name for an AngularJS component.
 * It warns once a name, so that is got over with here, out of sight. Call it outside any render.
 */
export function allowUnknownTag(tag: string): void {
  if (tag.includes('-') || !isDevelopment() || isRendering() || typeof document === 'undefined') return;
  const render = createRenderer();
  withoutWarnings(/is unrecognized in this browser/, () => commitNow(() => render(createElement(tag))));
  commitNow(() => render(null));
}
