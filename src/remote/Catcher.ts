import { Component, type ReactNode } from 'react';
import { guardCleanUps } from '../core/internals/guardCleanUps.js';

interface CatcherProps {
  /** A new element gets another try. */
  children?: ReactNode;
  onThrow(error: unknown): void;
  onRecover?(): void;
  /** Hears what the content throws as it is removed. */
  onCleanUpThrow(error: unknown): void;
  /** Whether `onThrow` logs the error, so that React need not. */
  reports: boolean;
}

interface CatcherState {
  threw: boolean;
}

/** An error boundary that shows nothing, and leaves the rest to its parent. */
export class Catcher extends Component<CatcherProps, CatcherState> {
  override state: CatcherState = { threw: false };

  get reportsErrors(): boolean {
    return this.props.reports;
  }

  static getDerivedStateFromError(): CatcherState {
    return { threw: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onThrow(error);
  }

  override componentDidUpdate({ children }: CatcherProps, { threw }: CatcherState): void {
    if (!threw) return;
    if (!this.state.threw) this.props.onRecover?.();
    else if (children !== this.props.children) this.setState({ threw: false });
  }

  override componentWillUnmount(): void {
    // A boundary that is being removed catches nothing.
    guardCleanUps(this, () => false, this.props.onCleanUpThrow);
  }

  override render(): ReactNode {
    return this.state.threw ? null : (this.props.children ?? null);
  }
}
