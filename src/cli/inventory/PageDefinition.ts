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
}

export interface PageDefinition extends Place {
  /** A `document` is a file with an `ng-controller` that nothing else shows, as a server renders it. */
  kind: 'route' | 'modal' | 'include' | 'document';
  name: string;
  views: View[];
}
