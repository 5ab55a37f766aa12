import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { describe, fault } from '../../core/errors.js';
import type { IslandTree } from '../../core/IslandTree.js';
import { useReport } from '../../core/useReport.js';
import { asSiblings } from './placements/asSiblings.js';
import { inSlot } from './placements/inSlot.js';
import type { Placement } from './placements/Placement.js';
import { unknownScope, useSurroundings } from './surroundings.js';
import { useLinked } from './useLinked.js';

export interface AngularTemplateProps {
  /** AngularJS markup. It is code: pass your users' text through `locals`, never in here. */
  template: string;
  /** Values that the template sees, beside those of the island's scope. */
  locals?: Record<string, unknown>;
}

const FIRST_TAG = /^(?:\s|<!--[^]*?-->)*<([\w-]+)/;

function place(tree: IslandTree, template: string): Placement {
  const tag = FIRST_TAG.exec(template)?.[1] ?? '';
  if (/^(tr|td|th|thead|tbody|tfoot|caption|colgroup|col)$/i.test(tag)) return asSiblings(tree, template, 'table');
  if (/^(option|optgroup)$/i.test(tag)) return asSiblings(tree, template, 'select');
  return inSlot(tree, template);
}

/**
 * Live AngularJS inside React, on a child of the island's scope. Unmounting destroys scope and elements.
 *
 * @example
 * <AngularTemplate template="<date-picker ng-model='range.from'></date-picker>" locals={{ range }} />
 */
export function AngularTemplate({ template, locals = {} }: AngularTemplateProps): ReactElement {
  if (typeof template !== 'string')
    throw fault(`AngularTemplate got ${describe(template)} as its template. Pass HTML as text.`);
  const surroundings = useSurroundings('<AngularTemplate>');
  const { app, scope, scopeIsUnknown } = surroundings;
  const report = useReport();
  // Only reported, since a template that needs no more than its locals works on the root scope too.
  useLayoutEffect(() => {
    if (scopeIsUnknown) report(unknownScope('<AngularTemplate>'));
  }, [scopeIsUnknown]);
  const placement = useMemo(() => place(app.tree, template), [app, scope, template]);
  return useLinked(surroundings, placement, locals);
}
