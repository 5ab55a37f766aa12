import type { IScope } from 'angular';
import { isDestroyed, withoutWaitingWork, type RootScope } from '../privateApi.js';

/**
 * A digest is `owed` once a wrapped callback has run. After other code it is a `precaution`, since a lifecycle method,
 * a controller or an error handler can change the model in ways that we cannot see.
 */
export type FollowUpKind = 'none' | 'precaution' | 'owed';

export interface FollowUpOptions {
  readonly digestAfterRender?: boolean;
}

/** The scopes of a set that no other one of it covers. */
function outermost(scopes: Set<IScope>): IScope[] {
  const isCovered = ({ $parent }: IScope): boolean => !!$parent && (scopes.has($parent) || isCovered($parent));
  return [...scopes].filter((scope) => !isCovered(scope));
}

/** Whether a digest must follow, and of which scopes. An owed one is the root's. A precaution is no wider than its cause. */
export class FollowUp {
  kind: FollowUpKind = 'none';
  /** The scopes of the digests that led to what is now happening. */
  readonly cause = new Set<IScope>();
  private readonly due = new Set<IScope>();

  constructor(
    private readonly root: RootScope,
    private readonly options: FollowUpOptions,
  ) {}

  owe(): void {
    this.kind = 'owed';
    this.due.add(this.root);
  }

  takePrecaution(scopes: Iterable<IScope> = this.cause): void {
    if (this.options.digestAfterRender === false) return;
    for (const scope of scopes) this.due.add(scope);
    if (this.kind === 'none' && this.due.size > 0) this.kind = 'precaution';
  }

  /** Makes what is due the cause of what comes next. `digest` then runs it. */
  take(): void {
    const due = [...this.due];
    this.cancel();
    for (const scope of due) this.cause.add(scope);
  }

  cancel(): void {
    this.kind = 'none';
    this.due.clear();
    this.cause.clear();
  }

  /** Only an owed digest stands for an `$apply`, and so may run the work that waits for one. */
  digest(kind: FollowUpKind): void {
    const digestAll = (): void => outermost(this.cause).forEach((scope) => isDestroyed(scope) || scope.$digest());
    if (kind === 'owed') digestAll();
    else withoutWaitingWork(this.root, digestAll);
  }
}
