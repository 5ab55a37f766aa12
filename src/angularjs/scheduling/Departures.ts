import angular, { type IAngularEvent } from 'angular';
import type { Animations } from './Animations.js';

/** An island whose scope has been destroyed. */
export interface Leaver {
  readonly container: Node;
  unmount(): void;
}

/**
 * The islands whose scopes are destroyed, but whose elements are still in the page. Each unmounts just before
 * AngularJS removes its element, so its clean-ups find their DOM, and its content stays for a leave animation.
 */
export class Departures {
  /** By the `$destroy` that ended them. Those of one are as a rule removed together, and so share a commit. */
  private readonly groups = new Map<IAngularEvent, Leaver[]>();

  constructor(
    private readonly animations: Animations,
    private readonly commitUnmounts: () => void,
  ) {}

  get waiting(): boolean {
    return this.groups.size > 0;
  }

  add(island: Leaver, destroy: IAngularEvent): void {
    // `ng-repeat` removes the element first.
    if (!island.container.isConnected) return island.unmount();
    const group = this.groups.get(destroy);
    if (group) group.push(island);
    else this.groups.set(destroy, [island]);
    angular.element(island.container as Element).on('$destroy', () => {
      if (!this.groups.has(destroy)) return;
      this.unmountUnless(destroy, (other) => other !== island && this.animations.isLeaving(other.container));
      this.commitUnmounts();
    });
  }

  /** The *leave* step: unmounts all that no animation keeps in the page. */
  leave(): void {
    for (const destroy of this.groups.keys()) {
      this.unmountUnless(destroy, (island) => this.animations.willLeave(island.container));
    }
  }

  private unmountUnless(destroy: IAngularEvent, stays: (island: Leaver) => boolean): void {
    const staying: Leaver[] = [];
    for (const island of this.groups.get(destroy)!) {
      if (stays(island)) staying.push(island);
      else island.unmount();
    }
    if (staying.length > 0) this.groups.set(destroy, staying);
    else this.groups.delete(destroy);
  }
}
