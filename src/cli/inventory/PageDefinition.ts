import type { Place } from '../Report.js';
import type { ControllerUse } from './logic.js';
import type { TemplateSource } from './templateSources.js';

/** What a route or a modal shows in one place. */
export interface View {
  templates: TemplateSource[];
  /** The name of a directive. */
  component?: string;
  controller?: ControllerUse;
  /** Set where it is given a React component itself. */
  isReact?: boolean;
  /** Set where it is given something that cannot be told for either framework's. */
  isUnread?: boolean;
}

/** How a route was found. One route may be found in several ways, and in several files. */
export interface Origin {
  /**
   * In a `router`'s call, next to its `address`, or by its own `shape`; without a name, it may be only the `base` of others.
   * A call whose routes are computed may `relay` those that are known by shape, or takes `unread` ones.
   */
  by: 'router' | 'address' | 'shape' | 'base' | 'relay' | 'unread';
  /** Where it was found, as a file and an offset. */
  site: string;
  /** The objects that it is made of, in the same form. */
  parts: string[];
  /** Set where the site is in a function, and a call of that gives the name. */
  isFilledIn?: boolean;
}

export interface PageDefinition extends Place {
  /** A `document` is a file with an `ng-controller` that nothing else shows, as a server renders it. */
  kind: 'route' | 'modal' | 'include' | 'document';
  name: string;
  views: View[];
  origin?: Origin;
}
