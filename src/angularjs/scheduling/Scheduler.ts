import type { IAngularEvent } from 'angular';
import { commitNow } from '../../core/commitNow.js';
import { fault } from '../../core/errors.js';
import { isRendering } from '../../core/internals.js';
import type { IslandTree } from '../../core/IslandTree.js';
import { later } from '../../core/later.js';
import { afterBroadcast, type RootScope } from '../privateApi.js';

/** As many as AngularJS allows a digest. */
const MAX_ROUNDS = 10;

/** Something that compares its expressions once after each digest that visited its scope. */
export interface Checker {
  queued?: boolean;
  /** Returns the name of what changed, if anything did. */
  check(): string | undefined;
  label(): string;
}

/**
 * Decides when AngularJS digests and React commits.
 *
 * Islands are compared after the digest, not in it. The model is stable by then, so each is compared
 * once however many passes the digest took, and no prop can keep a digest from ending.
 */
export class Scheduler {
  private queue: Checker[] = [];
  private scheduled?: boolean;
  private settling?: boolean;
  /** React has run code that may have changed the model: true asks for a digest at once, false before the next paint. */
  private digestOwed?: boolean;

  constructor(
    private readonly root: RootScope,
    private readonly tree: IslandTree,
  ) {}

  enqueue(checker: Checker): void {
    if (checker.queued) return;
    checker.queued = true;
    this.queue.push(checker);
    this.schedule();
  }

  /** Commits when the running digest ends, or else now, or when the given `$destroy` is complete. */
  commit(destroy?: IAngularEvent): void {
    if (this.root.$$phase) this.schedule();
    else if (destroy) afterBroadcast(destroy, () => this.settle());
    else this.settle();
  }

  /** Calls `task`, and sees to it that a digest follows. Calls made while React works share one. */
  apply<Result>(task: () => Result): Result {
    if (this.root.$$phase || this.tree.destroyed) return task();
    if (!this.settling && !isRendering()) return this.root.$apply(task);
    this.digestLater();
    this.digestOwed = true;
    return task();
  }

  /** Digests before the next paint. */
  digestLater(): void {
    if (this.digestOwed === undefined) later(() => this.digestOwed === undefined || this.digest());
    this.digestOwed ??= false;
  }

  private digest(): void {
    this.digestOwed = undefined;
    // State that promise handlers set in this digest is then on screen when it returns.
    commitNow(() => this.root.$digest());
  }

  private schedule(): void {
    const { root } = this;
    if (this.scheduled) return;
    this.scheduled = true;
    // Queued twice to run after `$onChanges` hooks, which get a digest of their own.
    root.$$postDigest(() =>
      root.$$postDigest(() => {
        this.scheduled = false;
        this.settle();
      }),
    );
  }

  private settle(): void {
    const { root, tree } = this;
    if (this.settling) return;
    this.settling = true;
    try {
      let round = 0;
      do {
        const { queue } = this;
        const asyncTasks = root.$$asyncQueue.length;
        const last = ++round === MAX_ROUNDS;
        this.queue = [];
        for (const checker of queue) {
          checker.queued = false;
          const changed = checker.check();
          if (changed && last) {
            tree.report(fault(`"${changed}" of ${checker.label()} changes with every render. Change it in an event.`));
          }
        }
        tree.commit();
        if (last) this.digestOwed = undefined;
        else if (this.digestOwed || root.$$asyncQueue.length > asyncTasks) this.digest();
      } while (round < MAX_ROUNDS && (this.queue.length || tree.pending));
    } finally {
      this.settling = false;
    }
    tree.deliverErrors();
  }
}
