import { ScopeIsland } from '../angularjs/ScopeIsland.js';
import { viewportAround } from './Viewport.js';

/** The island of a React view. An error boundary of the app's own, around a `<UIView>`, comes before its own. */
export class PageIsland extends ScopeIsland {
  override reportThrow(error: unknown, componentStack?: string | null): void {
    const guarded = this.phase === 'shown' && viewportAround(this.container as Element)?.nearestGuarded();
    if (guarded) guarded.rethrow(error);
    else super.reportThrow(error, componentStack);
  }
}
