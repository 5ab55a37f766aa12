import {
  Component,
  createElement,
  forwardRef,
  useEffect,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Props } from '../core/component.js';
import { describe, fault } from '../core/errors.js';
import { useReport } from '../core/useReport.js';
import type { CommonOptions, Source } from './options.js';
import { reasonOf, remoteError, type RemoteError } from './RemoteError.js';
import { knownUrl } from './resolveUrl.js';
import { useLoad } from './useLoad.js';

interface BoundaryProps {
  options: CommonOptions;
  retry: () => void;
  children?: ReactNode;
}

/** Shows the `errorFallback` for a remote that has loaded, and then throws. */
class RemoteBoundary extends Component<BoundaryProps, { thrown?: { cause: unknown } }> {
  override state: { thrown?: { cause: unknown } } = {};
  private error?: RemoteError;

  static getDerivedStateFromError(cause: unknown): RemoteBoundary['state'] {
    return { thrown: { cause } };
  }

  override componentDidCatch(): void {
    this.props.options.onError?.(this.error!);
  }

  override render(): ReactNode {
    const { options, retry, children } = this.props;
    const { thrown } = this.state;
    if (!thrown) return children;
    this.error ??= remoteError('render', knownUrl(options) ?? '', `it threw: ${reasonOf(thrown.cause)}`, thrown.cause);
    return createElement(options.errorFallback!, { error: this.error, retry });
  }
}

/** What stands in a remote's place: its fallback, its error, or its component with these props. */
export function useRemoteView<Options extends CommonOptions>(
  source: Source<Options>,
  options: Options,
  props: Props,
): ReactNode {
  const { status, component, error, retry, ref } = useLoad(source, options);
  const { fallback = null, errorFallback, onError } = options;
  const report = useReport();

  // Reported, not thrown: in an app with no boundary, that would unmount everything.
  useEffect(() => {
    if (error && !errorFallback && !onError) report(error);
  }, [error]);

  if (error) return errorFallback ? createElement(errorFallback, { error, retry }) : null;
  if (!component)
    return status === 'idle' && options.when === 'visible' ? createElement('div', { ref }, fallback) : fallback;
  const element = createElement(component, props);
  return errorFallback ? createElement(RemoteBoundary, { options, retry }, element) : element;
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
