import { createElement, forwardRef, useEffect, type ComponentType, type ReactElement, type ReactNode } from 'react';
import type { Props } from '../core/props/component.js';
import { describe, fault } from '../core/errors.js';
import { useReport } from '../core/tree/useReport.js';
import type { CommonOptions, Source } from './options.js';
import { ErrorView, RemoteGuard } from './RemoteGuard.js';
import { useLoad } from './useLoad.js';

/** What stands in a remote's place: its fallback, its error, or its component with these props. */
export function useRemoteView<Options extends CommonOptions>(
  source: Source<Options>,
  options: Options,
  props: Props,
): ReactNode {
  const { component, error, retry, ref } = useLoad(source, options);
  const { fallback = null, errorFallback, onError, when } = options;
  const report = useReport();

  // Reported, not thrown: in an app with no boundary, that would unmount everything.
  useEffect(() => {
    if (error && !errorFallback && !onError) report(error);
  }, [error]);

  if (error) return createElement(ErrorView, { view: errorFallback, error, retry });
  if (component) return createElement(RemoteGuard, { options, retry }, createElement(component, props));
  if (when === 'visible') return createElement('div', { ref }, fallback);
  // Without a fallback there is nothing to point at, and the remote loads at once.
  if (when === 'interaction' && fallback)
    return createElement('div', { ref, style: { display: 'contents' } }, fallback);
  return fallback;
}

export function checkRemoteOptions<Options>(options: Options): Options {
  if (typeof options === 'object' && options) return options;
  throw fault(`a remote got ${describe(options)} as its options. Pass { url }.`);
}

export function createRemoteComponent<Options extends CommonOptions, P>(
  source: Source<Options>,
  options: Options,
): ComponentType<P> {
  checkRemoteOptions(options);
  const Remote = forwardRef(
    (props: Props, ref) => useRemoteView(source, options, ref ? { ...props, ref } : props) as ReactElement,
  );
  Remote.displayName = `Remote(${typeof options.url === 'string' ? options.url : (options.export ?? '')})`;
  return Remote as ComponentType<P>;
}
