import { Component, type ErrorInfo, type ReactNode } from 'react';

/** Something that a commit can render again. */
export interface Refreshable {
  /** Set while React has it mounted and shown. */
  view?: { forceUpdate(): void };
  /** Whether it has changed since it was last drawn. */
  stale?: boolean;
}

/** A part of the island tree. It keeps its state outside React, and a view draws it. */
export interface Branch extends Refreshable {
  draw(): ReactNode;
  /** Called by a `Boundary` with what its content threw. */
  fail?(error: unknown, componentStack?: string | null): void;
}

/** Draws a branch. Its props never change, so React visits it only when the branch asks. */
export class View extends Component<{ branch: Branch }, { broken?: boolean }> {
  override componentDidMount(): void {
    const { branch } = this.props;
    branch.view = this;
    // The branch may have changed between render and commit, or while Suspense hid it.
    if (branch.stale) this.forceUpdate();
  }

  override componentWillUnmount(): void {
    const { branch } = this.props;
    if (branch.view === this) branch.view = undefined;
  }

  override render(): ReactNode {
    const { branch } = this.props;
    branch.stale = false;
    return this.state?.broken ? null : branch.draw();
  }
}

/**
 * A view that catches its content's errors. It draws nothing in the render that caught one, since
 * React would pass a second error upwards then, and draws the branch's fallback in the next.
 */
export class Boundary extends View {
  static getDerivedStateFromError(): { broken: boolean } {
    return { broken: true };
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.props.branch.fail?.(error, info.componentStack);
    this.setState({ broken: false });
  }
}
