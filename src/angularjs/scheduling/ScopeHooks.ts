import type { IScope } from 'angular';
import { hookMethod } from '../../core/dom/hookMethod.js';
import { atEachPass, type RootScope } from '../privateApi.js';

interface ScopeListener {
  /** A digest of this scope begins. */
  onDigest(scope: IScope): void;
  /** The outermost `$destroy()` has done its work. */
  onDestroyed(): void;
}

/**
 * Learns what AngularJS tells nobody: which scope a digest covers, and when a `$destroy()` is over. The hooks are on
 * the prototype of one app's scopes, which goes when the app does. A call that passes them by only makes a follow-up
 * less exact, or a commit a microtask late.
 */
export class ScopeHooks {
  /** Whether the last digest to begin covers the root scope. */
  digestsRoot = false;
  /** How many have begun. */
  digests = 0;
  private destroys = 0;
  private holdsTimer = false;

  constructor(
    private readonly root: RootScope,
    private readonly listener: ScopeListener,
  ) {
    this.around('$digest', (digest, scope) => {
      if (!root.$$phase) this.begin(scope);
      digest();
    });
    // AngularJS widens a digest by itself if `$evalAsync` has work waiting, and one may have begun before the hook.
    atEachPass(root, () => this.digestsRoot || this.begin(root));
    this.around('$destroy', (destroy) => this.destroy(destroy));
    this.around('$evalAsync', (evalAsync) => this.evalAsync(evalAsync));
  }

  /** Whether some scopes have had their `$destroy`, but would still be visited by a digest. */
  get isDestroying(): boolean {
    return this.destroys > 0;
  }

  /** Runs `task`, in which `$evalAsync` and `$q` start no timer, as in a digest. The caller must see to their work. */
  withoutDigestTimer(task: () => void): void {
    const { holdsTimer } = this;
    this.holdsTimer = true;
    try {
      task();
    } finally {
      this.holdsTimer = holdsTimer;
    }
  }

  private begin(scope: IScope): void {
    this.digests++;
    this.digestsRoot = scope === this.root;
    this.listener.onDigest(scope);
  }

  private destroy(destroy: () => void): void {
    this.destroys++;
    try {
      destroy();
    } finally {
      this.destroys--;
    }
    if (!this.isDestroying) this.listener.onDestroyed();
  }

  private evalAsync(evalAsync: () => void): void {
    const { root } = this;
    const phase = root.$$phase;
    if (this.holdsTimer) root.$$phase ||= '$apply';
    try {
      evalAsync();
    } finally {
      root.$$phase = phase;
    }
  }

  private around(name: '$digest' | '$destroy' | '$evalAsync', run: (call: () => void, scope: IScope) => void): void {
    type Methods = Record<typeof name, (...args: unknown[]) => void>;
    hookMethod(Object.getPrototypeOf(this.root) as Methods, name, (method) => {
      return function (this: IScope, ...args) {
        run(() => method.apply(this, args), this);
      };
    });
  }
}
