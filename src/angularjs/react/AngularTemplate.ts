import { createElement, Fragment, useLayoutEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { describe, fault } from '../../core/errors.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import { useReport } from '../../core/tree/useReport.js';
import { asSiblings } from './placements/asSiblings.js';
import { inSlot } from './placements/inSlot.js';
import type { Placement } from './placements/Placement.js';
import type { ControllerOptions } from './startController.js';
import { unknownScope, useSurroundings } from './surroundings.js';
import { useLinked } from './useLinked.js';
import { useTemplateUrl } from './useTemplateUrl.js';

interface SharedProps extends ControllerOptions {
  /** Values that the template sees, beside those of the island's scope. */
  locals?: Record<string, unknown>;
  /** Shown by the template's `ng-transclude`. */
  children?: ReactNode;
}

export interface AngularTemplateProps extends SharedProps {
  /** AngularJS markup. It is code: pass your users' text through `locals`, never in here. */
  template: string;
}

export interface AngularTemplateUrlProps extends SharedProps {
  /** A key of `$templateCache`, a URL that `$sce` trusts, or the result of `$sce.trustAsResourceUrl`. */
  templateUrl: string | object;
  /** Shown while it loads. */
  fallback?: ReactNode;
}

const FIRST_TAG = /^(?:\s|<!--[^]*?-->)*<([\w-]+)/;

function place(tree: IslandTree, template: string): Placement {
  const tag = FIRST_TAG.exec(template)?.[1] ?? '';
  if (/^(tr|td|th|thead|tbody|tfoot|caption|colgroup|col)$/i.test(tag)) return asSiblings(tree, template, 'table');
  if (/^(option|optgroup)$/i.test(tag)) return asSiblings(tree, template, 'select');
  return inSlot(tree, template);
}

function LinkedTemplate({ template, locals = {}, ...props }: AngularTemplateProps): ReactElement {
  const surroundings = useSurroundings('<AngularTemplate>');
  const { app, scope, scopeIsUnknown } = surroundings;
  const report = useReport();
  // Only reported, since a template that needs no more than its locals works on the root scope too.
  useLayoutEffect(() => {
    if (scopeIsUnknown) report(unknownScope('<AngularTemplate>'));
  }, [scopeIsUnknown]);
  // A constructor may be written inline, and be new at each render.
  const controllerName = typeof props.controller === 'string' && props.controller;
  const placement = useMemo(
    () => place(app.tree, template),
    [app, scope, template, controllerName, props.children === undefined],
  );
  return useLinked(surroundings, placement, { ...props, locals });
}

/**
 * Live AngularJS inside React, on a child of the island's scope. Unmounting destroys scope and elements.
 *
 * @example
 * <AngularTemplate template="<date-picker ng-model='range.from'></date-picker>" locals={{ range }} />
 */
export function AngularTemplate(props: AngularTemplateProps | AngularTemplateUrlProps): ReactElement {
  const { template, templateUrl, fallback } = props as Partial<AngularTemplateProps & AngularTemplateUrlProps>;
  if (templateUrl ? template !== undefined : typeof template !== 'string') {
    throw fault(`AngularTemplate got ${describe(template)} as its template. Pass HTML as text, or else a templateUrl.`);
  }
  const loaded = useTemplateUrl(useSurroundings('<AngularTemplate>').app, templateUrl || undefined);
  const html = template ?? loaded;
  return html === undefined
    ? createElement(Fragment, null, fallback)
    : createElement(LinkedTemplate, { ...props, template: html });
}
