import { createElement, type ReactElement, type ReactNode } from 'react';
import { thrownBy } from '../errors.js';
import { provide, type Around, type Host } from './HostContext.js';
import type { IslandOptions } from './options.js';
import { boundaryNamed, type GuardedBranch } from './views.js';

export interface WrappedTree {
  readonly options: IslandOptions;
  readonly host?: Host;
  readonly around?: Around;
  report(error: unknown): void;
}

/** The app's `wrapper` around all islands. If it throws, the islands that can do without it go on. */
export class Wrapper implements GuardedBranch {
  readonly nested = false;
  private failed = false;

  constructor(
    private readonly tree: WrappedTree,
    private readonly children: ReactElement,
  ) {}

  toElement(): ReactElement {
    return createElement(boundaryNamed('wrapper'), { branch: this });
  }

  draw(): ReactNode {
    const { children } = this;
    const { host, options, around } = this.tree;
    return provide(
      host,
      options.wrapper && !this.failed ? createElement(options.wrapper, { children }) : children,
      around,
    );
  }

  restart(): void {
    this.failed = false;
  }

  fail(error: unknown, componentStack?: string | null): void {
    this.failed = true;
    this.reportThrow(error, componentStack);
  }

  reportThrow(error: unknown, componentStack?: string | null): void {
    this.tree.report(thrownBy('the wrapper', error, componentStack));
  }
}
