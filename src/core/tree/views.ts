import { Component, type ErrorInfo, type ReactNode } from 'react';
import { afterFastRefresh } from './fastRefresh.js';
import { guardCleanUps } from '../internals/guardCleanUps.js';
import { reactMajor } from '../react/reactVersion.js';
import { withoutWarnings } from '../react/warnings.js';

/** Something that a commit can render again. */
export interface Refreshable {
  /** Set while React has it mounted and shown. */
  view?: { forceUpdate(): void };
  /** The view that drew it last. React may since have hidden, removed or never mounted that. */
  lastView?: { forceUpdate(): void };
  /** Whether it has changed since it was last drawn. */
  stale?: boolean;
}

/** A part of the island tree. It keeps its state outside React, and a view draws it. */
export interface Branch extends Refreshable {
  draw(): ReactNode;
  /** Called once its view is there. */
  onMount?(): void;
}

/** A branch that deals with what its content throws. */
export interface GuardedBranch extends Branch {
  /** Whether a component around it can remove it, boundary and all. */
  readonly nested: boolean;
  /** Forgets any failure. React makes a new boundary where Fast Refresh has new code for a failed one. */
  restart(): void;
  fail(error: unknown, componentStack?: string | null): void;
  reportThrow(error: unknown): void;
}

/**
 * Has React draw a branch again. From 18 on, Suspense and `<Activity>` unmount a view to hide it, and later revive
 * what it last drew, so a hidden view must hear of changes too. One that is really gone ignores them.
 */
export function redraw({ view, lastView }: Refreshable): void {
  if (view) view.forceUpdate();
  else if (lastView && reactMajor >= 18) withoutWarnings(/hasn't mounted yet/, () => lastView.forceUpdate());
}

interface ViewState {
  caught?: boolean;
}

/** Draws a branch. Its props never change, so React visits it only when the branch asks. */
export class View<Drawn extends Branch = Branch> extends Component<{ branch: Drawn }, ViewState> {
  static displayName = 'Islands';

  override componentDidMount(): void {
    const { branch } = this.props;
    branch.view = this;
    // The branch may have changed between render and commit.
    if (branch.stale) this.forceUpdate();
    branch.onMount?.();
  }

  override componentWillUnmount(): void {
    const { branch } = this.props;
    if (branch.view === this) branch.view = undefined;
  }

  override render(): ReactNode {
    const { branch } = this.props;
    branch.stale = false;
    branch.lastView = this;
    return this.state?.caught ? null : branch.draw();
  }
}

/**
 * A view that catches its content's errors. It draws nothing in the render that caught one, since
 * React would pass a second error upwards then, and draws the branch's fallback in the next.
 */
export class Boundary extends View<GuardedBranch> {
  readonly guardsIsland = true;
  readonly reportsErrors = true;

  constructor(props: { branch: GuardedBranch }) {
    super(props);
    // A boundary that takes the place of a live one is a new start. One that was only hidden for a time is not.
    if (props.branch.view) props.branch.restart();
  }

  static getDerivedStateFromError(): ViewState {
    return { caught: true };
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.props.branch.fail(error, info.componentStack);
    this.setState({ caught: false });
    afterFastRefresh(() => this.retry());
  }

  override componentWillUnmount(): void {
    const { branch } = this.props;
    super.componentWillUnmount();
    // A boundary that is being removed catches nothing, so the island around this one would fail in its place.
    if (branch.nested) guardCleanUps(this, isBoundary, (error) => branch.reportThrow(error));
  }

  private retry(): void {
    const { branch } = this.props;
    if (branch.view !== this) return;
    branch.restart();
    this.forceUpdate();
  }
}

/** Whether a component instance is a boundary of ours, from this copy of the package or another. */
const isBoundary = (instance: unknown): boolean => !!(instance as Partial<Boundary> | null)?.guardsIsland;

const boundaries = new Map<string, typeof Boundary>();

/** A boundary that React DevTools shows as `Island(name)`. */
export function boundaryNamed(name: string): typeof Boundary {
  let named = boundaries.get(name);
  if (!named) {
    named = class IslandBoundary extends Boundary {
      static override displayName = `Island(${name})`;
    };
    boundaries.set(name, named);
  }
  return named;
}
