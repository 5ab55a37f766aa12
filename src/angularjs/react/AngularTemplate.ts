import angular, { type IScope } from 'angular';
import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Props } from '../../core/component.js';
import { describe, fault } from '../../core/errors.js';
import { Slot } from '../../core/Slot.js';
import { useTeardown } from '../../core/useTeardown.js';
import { inheritControllers } from '../bindings/transclusion.js';
import { useSurroundings, type Surroundings } from './surroundings.js';

export interface AngularTemplateProps {
  /** AngularJS markup. It is code: pass your users' text through `locals`, never in here. */
  template: string;
  /** Values that the template sees, beside those of the island's scope. */
  locals?: Record<string, unknown>;
}

interface Linked {
  slot: Slot;
  scope: IScope;
  locals: Props;
}

function unlink({ slot, scope }: Linked): void {
  scope.$destroy();
  angular.element(slot.content).empty().removeData();
}

/** Returns whether anything changed. A local that the template has assigned stays until React changes it. */
function setLocals(linked: Linked, locals: Props): boolean {
  const scope = linked.scope as unknown as Props;
  const changed = Object.keys({ ...linked.locals, ...locals }).filter(
    (key) => key in locals !== key in linked.locals || !Object.is(locals[key], linked.locals[key]),
  );
  for (const key of changed) {
    if (key in locals) scope[key] = locals[key];
    else delete scope[key];
  }
  linked.locals = { ...locals };
  return changed.length > 0;
}

export function useTemplate(
  { app, scope: parent, container }: Surroundings,
  template: string,
  locals: Props,
): ReactElement {
  // A new template gets a new slot, and so a new start.
  const slot = useMemo(() => new Slot(app.tree), [app, parent, template]);
  const current = useRef<Linked | undefined>(undefined);

  useLayoutEffect(() => {
    const isNew = current.current?.slot !== slot;
    if (isNew) {
      if (current.current) unlink(current.current);
      current.current = { slot, scope: parent.$new(), locals: {} };
    }
    const { scope } = current.current!;
    if (!setLocals(current.current!, locals) && !isNew) return;
    if (isNew) {
      inheritControllers(slot.content, container);
      slot.content.innerHTML = template;
      app.injector.get('$compile')(angular.element(slot.content).contents())(scope);
      // Its controllers may have changed the rest of the app.
      app.scheduler.digestLater();
    }
    // Only its own scope, so that a list of templates does not digest the app once for each.
    if (app.root.$$phase) scope.$evalAsync();
    else scope.$digest();
  });

  useTeardown(() => {
    if (current.current) unlink(current.current);
    current.current = undefined;
  });
  return slot.element;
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
  return useTemplate(useSurroundings('<AngularTemplate>'), template, locals);
}
