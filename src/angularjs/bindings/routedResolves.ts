import angular from 'angular';
import type { Props } from '../../core/props/component.js';
import { fold } from './attributes.js';
import type { Site } from './Site.js';

/** A state's resolves, also under the names that its view's `bindings` give them. */
export function withBindings(resolves: Props, bindings?: Record<string, string>): Props {
  const renamed = Object.entries(bindings ?? {}).map(([prop, name]) => [prop, resolves[name]]);
  return { ...resolves, ...Object.fromEntries(renamed) };
}

/**
 * The resolves of the UI-Router state that names this directive as its `component`, by prop. UI-Router passes only
 * what a directive declares as bindings, and ours has none.
 */
export function routedResolves({ scope, container }: Site): Props | undefined {
  if (!('$resolve' in scope)) return undefined;
  const view = angular.element(container.parentNode as Element).data('$uiView')?.$cfg;
  if (!view?.component || fold(view.component) !== fold(container.nodeName)) return undefined;
  return withBindings(scope.$resolve as Props, view.viewDecl.bindings);
}
