import { useContext, useLayoutEffect, useMemo, type FunctionComponent } from 'react';
import type { Props } from '../core/props/component.js';
import { useReport } from '../core/tree/useReport.js';
import { contextsOf, useChannel, type FrameOptions } from './FrameProvider.js';
import { Owner } from './Owner.js';

/**
 * Makes the stand-in for a component that is drawn elsewhere. It renders nothing here.
 *
 * @example
 * const Chart = scatter<{ points: number[]; onPick(index: number): void }>('chart');
 */
export function scatter<P extends object = Props>(
  name: string,
  options: FrameOptions = {},
): FunctionComponent<P & { instanceKey?: string | number }> {
  const contexts = contextsOf(name, options);
  const StandIn: FunctionComponent<P & { instanceKey?: string | number }> = ({ instanceKey, ...props }) => {
    const channel = useChannel(name);
    const report = useReport();
    // The list never changes, so neither does the order of these hooks.
    const values = Object.fromEntries(contexts.map(([key, context]) => [key, useContext(context)]));
    const owner = useMemo(() => new Owner(channel, name, report), [channel]);
    useLayoutEffect(() => owner.open(), [owner]);
    useLayoutEffect(() => owner.offer(props, values, instanceKey?.toString()));
    return null;
  };
  StandIn.displayName = `scatter(${name})`;
  return StandIn;
}
