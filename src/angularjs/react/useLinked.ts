import type { IScope } from 'angular';
import { createElement, Fragment, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Props } from '../../core/props/component.js';
import { useTeardown } from '../../core/react/useTeardown.js';
import type { App } from '../App.js';
import { digestAlone, isDestroyed } from '../privateApi.js';
import type { Placement } from './placements/Placement.js';
import { startController, type ControllerOptions } from './startController.js';
import type { Surroundings } from './surroundings.js';
import { useTranscluded } from './useTranscluded.js';

interface Linked {
  placement: Placement;
  scope: IScope;
  locals: Props;
}

function unlink({ scheduler }: App, { placement, scope }: Linked): void {
  // `$onDestroy` may change the rest of the app.
  if (!isDestroyed(scope)) scheduler.takePrecaution();
  scope.$destroy();
  placement.clear();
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

export interface LinkOptions extends ControllerOptions {
  locals: Props;
  /** What the markup's `ng-transclude` shows. */
  children?: ReactNode;
}

/** Links a placement's markup on a child scope that holds `locals`. A new placement is a new start. */
export function useLinked(
  { app, scope: parent, container }: Surroundings,
  placement: Placement,
  options: LinkOptions,
): ReactElement {
  const { locals } = options;
  const { transclude, portals } = useTranscluded(app, options.children);
  const current = useRef<Linked | undefined>(undefined);

  useLayoutEffect(() => {
    const isNew = current.current?.placement !== placement;
    if (isNew) {
      if (current.current) unlink(app, current.current);
      current.current = { placement, scope: parent.$new(), locals: {} };
    }
    const { scope } = current.current!;
    if (!setLocals(current.current!, locals) && !isNew) return;
    const linkNodes = (nodes: JQLite): void => {
      const link = app.injector.get('$compile')(nodes);
      startController(app.injector, options, { ...locals, $scope: scope, $element: nodes.parent() });
      link(scope, undefined, { parentBoundTranscludeFn: transclude as never });
    };
    const insert = (): void => {
      if (!isNew) return;
      app.zone.run(() => placement.insert(linkNodes, container));
      // Its controllers may have changed the rest of the app.
      app.scheduler.takePrecaution();
    };
    if (app.root.$$phase) {
      insert();
      scope.$evalAsync();
    } else if (isNew || !isDestroyed(scope)) {
      // Only its own scope, so that a list of templates does not digest the app once for each.
      digestAlone(app.root, scope, insert);
    }
  });

  useTeardown(() => {
    if (current.current) unlink(app, current.current);
    current.current = undefined;
  });
  return createElement(Fragment, null, placement.element, portals);
}
