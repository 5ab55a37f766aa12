import angular, { type IScope } from 'angular';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createChildrenOutlet } from '../../core/tree/childrenOutlet.js';
import { useForceUpdate } from '../../core/react/useForceUpdate.js';
import type { App } from '../App.js';

/** What `$compile` calls a bound transclude function. */
export type Transclude = (
  scope: IScope | undefined,
  attach: ((clone: JQLite, scope: IScope) => void) | undefined,
  controllers: unknown,
  parent: unknown,
  containingScope: IScope,
) => JQLite;

let lastKey = 0;

/** The elements that `ng-transclude` has asked for, each of which shows the React children. */
class Outlets {
  readonly keys = new Map<Element, number>();
  onChange?: () => void;

  readonly transclude: Transclude = Object.assign<Transclude, object>(
    (scope, attach, _controllers, _parent, containingScope) => {
      const outlet = createChildrenOutlet();
      const clone = angular.element(outlet);
      this.keys.set(outlet, ++lastKey);
      clone.on('$destroy', () => {
        this.keys.delete(outlet);
        this.onChange?.();
      });
      attach?.(clone, scope ?? containingScope.$new());
      this.onChange?.();
      return clone;
    },
    { $$slots: {} },
  );
}

/** Offers React children to a template's `ng-transclude`. Render the portals: they are the children, wherever it asks. */
export function useTranscluded(
  { tree, scheduler }: App,
  children: ReactNode,
): { transclude?: Transclude; portals: ReactNode } {
  const [outlets] = useState(() => new Outlets());
  const forceUpdate = useForceUpdate();
  useLayoutEffect(() => {
    // With the islands' commit, so that the children are there when the digest returns.
    outlets.onChange = () => {
      tree.invalidate({ view: { forceUpdate: () => outlets.onChange && forceUpdate() } });
      scheduler.commit();
    };
    return () => {
      outlets.onChange = undefined;
    };
  }, [tree]);
  const portals = [...outlets.keys].map(([outlet, key]) => createPortal(children, outlet, String(key)));
  return { transclude: children === undefined ? undefined : outlets.transclude, portals };
}
