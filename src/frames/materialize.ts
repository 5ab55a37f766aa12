import {
  Component,
  createElement,
  Fragment,
  useLayoutEffect,
  useState,
  type ComponentType,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { checkComponent, type Props } from '../core/props/component.js';
import { faultFrom } from '../core/errors.js';
import { useReport } from '../core/tree/useReport.js';
import { contextsOf, useChannel, type FrameOptions } from './FrameProvider.js';
import { Viewer, type Instance } from './Viewer.js';

interface GuardProps {
  instance: Instance;
  onError: (error: unknown) => void;
  children?: ReactNode;
}

interface GuardState {
  instance?: Instance;
  failed?: boolean;
}

/** Props from another side must not be able to take this page down. The next ones get another try. */
class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromError(): GuardState {
    return { failed: true };
  }

  static getDerivedStateFromProps({ instance }: GuardProps, state: GuardState): GuardState | null {
    return instance === state.instance ? null : { instance, failed: false };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/**
 * Makes the component that draws the stand-ins of this name: all of them, or the one with its `instanceKey`.
 * Its other props are defaults for theirs.
 *
 * @example
 * const Charts = materialize('chart', Chart);
 */
export function materialize<P>(
  name: string,
  Real: ComponentType<P>,
  options: FrameOptions = {},
): FunctionComponent<Partial<P> & { instanceKey?: string | number }> {
  const contexts = contextsOf(name, options);
  const component = checkComponent(Real, `what was given to materialize("${name}")`);

  const drawInstance = (instance: Instance, defaults: Props): ReactElement =>
    contexts.reduce<ReactElement>(
      (content, [key, context]) =>
        key in instance.contexts
          ? createElement(context.Provider, { value: instance.contexts[key] }, content)
          : content,
      createElement(component, { ...defaults, ...instance.props }),
    );

  const Materialized: FunctionComponent<Partial<P> & { instanceKey?: string | number }> = ({
    instanceKey,
    ...defaults
  }) => {
    const channel = useChannel(name);
    const report = useReport();
    const [instances, setInstances] = useState<Instance[]>([]);
    useLayoutEffect(() => new Viewer(channel, name, setInstances, report).open(), [channel]);
    const onError = (error: unknown): void => report(faultFrom(`"${name}" threw`, error));
    return createElement(
      Fragment,
      null,
      instances
        .filter(({ key }) => instanceKey === undefined || key === String(instanceKey))
        .map((instance) =>
          createElement(Guard, { key: instance.id, instance, onError }, drawInstance(instance, defaults)),
        ),
    );
  };
  Materialized.displayName = `materialize(${name})`;
  return Materialized;
}
