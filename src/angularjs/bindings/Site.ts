import type { IAttributes, IScope } from 'angular';
import type { Container } from '../../core/dom/container.js';
import type { App } from '../App.js';
import type { WatchDepth } from '../watch/depth.js';

/** The place in a template that bindings read from: what they need to know of their island. */
export interface Site {
  readonly app: App;
  readonly scope: IScope;
  readonly attrs: IAttributes;
  readonly container: Container;
  /** The depth for props that name none. */
  readonly depth: WatchDepth;
  reportBinding(name: string, error: unknown): void;
}
