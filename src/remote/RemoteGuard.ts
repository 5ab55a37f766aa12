// Keeps whatever a loaded remote throws, or waits for, from its host.
import {
  createElement,
  Fragment,
  Suspense,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isComponent } from '../core/props/component.js';
import { faultFrom } from '../core/errors.js';
import { HostContext } from '../core/tree/HostContext.js';
import type { Island } from '../core/tree/Island.js';
import { useReport } from '../core/tree/useReport.js';
import { callOption } from './callOption.js';
import { Catcher } from './Catcher.js';
import type { CommonOptions, RemoteErrorFallbackProps } from './options.js';
import { renderError, type RemoteError } from './RemoteError.js';
import { knownUrl } from './resolveUrl.js';

/** Shows an `errorFallback`, which may be a component or content, and may throw too. */
export function ErrorView({
  view,
  ...props
}: RemoteErrorFallbackProps & { view: CommonOptions['errorFallback'] }): ReactElement {
  const report = useReport();
  const onThrow = (error: unknown): void => report(faultFrom("a remote's errorFallback threw", error));
  const content = isComponent(view) ? createElement(view, { ...props }) : (view as ReactNode);
  return createElement(Catcher, { onThrow, onCleanUpThrow: onThrow, reports: true }, content);
}

/** A host may render at each error, and so cause the next. It hears of this many in a row, each once. */
const MOST_REPORTS = 10;

interface GuardProps {
  options: CommonOptions;
  retry: () => void;
  children?: ReactNode;
}

/** The error stays on screen until the remote has rendered, which it tries whenever its host does. */
export function RemoteGuard({ options, retry, children }: GuardProps): ReactElement {
  const { fallback = null, errorFallback, onError } = options;
  const [error, setError] = useState<RemoteError>();
  const island: Partial<Island> = useContext(HostContext) ?? {};
  const told = useRef(new Set<string>()).current;
  const report = useReport();
  const reports = !errorFallback && !onError;

  const onThrow = (cause: unknown): void => {
    const thrown = renderError(knownUrl(options) ?? '', cause);
    setError(thrown);
    if (told.has(thrown.message) || told.size >= MOST_REPORTS) return;
    told.add(thrown.message);
    if (reports) report(thrown);
    else callOption('onError', () => onError?.(thrown), report);
  };
  const onCleanUpThrow = (cause: unknown): void => report(renderError(knownUrl(options) ?? '', cause));
  const onRecover = (): void => setError(undefined);

  // Only once it has stayed, since an effect may throw after each good render.
  useEffect(() => {
    if (error || told.size === 0) return undefined;
    const timer = setTimeout(() => told.clear());
    return () => clearTimeout(timer);
  }, [error]);

  const view = errorFallback ?? ((island.options ?? island.tree?.options)?.errorFallback as typeof errorFallback);
  const content = useMemo(() => createElement(Suspense, { fallback }, children), [children]);
  return createElement(
    Fragment,
    null,
    createElement(Catcher, { onThrow, onRecover, onCleanUpThrow, reports }, content),
    error && createElement(ErrorView, { view, error, retry }),
  );
}
