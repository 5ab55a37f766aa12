import { reflectComponentType, type Type } from '@angular/core';
import {
  createElement,
  forwardRef,
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useState,
  type FunctionComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { createPortal } from 'react-dom';
import { moveInto } from '../../core/dom/moveInto.js';
import { describe, fault } from '../../core/errors.js';
import type { Props } from '../../core/props/component.js';
import { useTeardown } from '../../core/react/useTeardown.js';
import { useServerRender } from '../serverHooks.js';
import { useInjector } from '../useInject.js';
import type { AngularProps, WithHostProps } from './AngularProps.js';
import { Bindings } from './Bindings.js';
import { reactHandlers } from './HostElement.js';
import { Placement } from './Placement.js';
import { spellForDom } from './selectors.js';

/**
 * Makes a React component of an Angular component. Inputs are props, the output `picked` calls `onPicked`, and
 * children go to the `<ng-content>` that they match. `className`, `style` and DOM handlers go on the host element.
 * A `ref` gets the instance.
 *
 * @example
 * const Rating = fromAngular(RatingComponent);
 * <Rating stars={3} onRated={save} className="wide" />
 */
export function fromAngular<C, P = AngularProps<C>>(
  type: Type<C>,
): FunctionComponent<WithHostProps<P> & RefAttributes<C>> {
  const mirror = typeof type === 'function' && reflectComponentType(type);
  if (!mirror)
    throw fault(`fromAngular got ${describe(type)}, which is no Angular component. Pass a class that has @Component.`);
  const slots = mirror.ngContentSelectors;
  let known: Bindings | undefined;

  const Component = forwardRef<C, Props>((props, forwarded) => {
    // Not before the first render, since a host directive may be a `forwardRef`.
    const bindings = (known ??= new Bindings(mirror));
    const injector = useInjector(`fromAngular(${mirror.selector})`);
    const rest = bindings.rest(props);
    const children = (slots.length ? props : rest).children as ReactNode;
    // The same in every render of a component, so the hooks below keep their order.
    const server = useServerRender();
    if (server) return server.placeComponent({ mirror, bindings, injector, props }, spellForDom(children, slots));
    const [generation, setGeneration] = useState(0);
    const [placement] = useState(() => new Placement(mirror, bindings, injector, () => setGeneration((n) => n + 1)));
    const { slot, projection } = placement;
    const [islands] = useState(() => slot.list.toElement());
    const ref = useCallback((place: Element | null) => {
      if (place && place !== slot.content.parentNode) moveInto(place, slot.content);
    }, []);

    useLayoutEffect(() => placement.update(props));
    useImperativeHandle(forwarded, () => placement.live!.ref.instance, [generation]);
    useTeardown(() => placement.destroy());

    // All that the host shows is within this element in React's tree too, so that its events reach the handlers.
    return createElement(
      'react-slot',
      { ...reactHandlers(rest, () => placement.live?.host.element), ref, style: { display: 'contents' } },
      islands,
      children !== undefined && createPortal(spellForDom(children, slots), projection.container),
    );
  });
  Component.displayName = mirror.selector;
  return Component as FunctionComponent<WithHostProps<P> & RefAttributes<C>>;
}
