import type { TemplateRef } from '@angular/core';
import type { ComponentUse } from '../serverHooks.js';

/** What Angular is to put in a place that React has left for it. */
export type Outlet =
  | { kind: 'content'; prop: string }
  | { kind: 'template'; template: TemplateRef<unknown>; args: unknown[] }
  | ({ kind: 'component' } & ComponentUse);

/** On the place, with the outlet's number. */
export const OUTLET_MARK = 'data-outlet';
