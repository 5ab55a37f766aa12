import { createElement, useLayoutEffect, useRef, type FunctionComponent } from 'react';
import type { Props } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import { useTeardown } from '../core/react/useTeardown.js';
import { useThrow } from './useThrow.js';

/** A program that draws into an element. What `mount` returns comes back as the `handle`. Each step may be async. */
export interface Mountable<P = Props, Handle = unknown> {
  mount(container: HTMLElement, props: P): Handle;
  /** Without it, new props unmount the program and mount it again. */
  update?(container: HTMLElement, props: P, handle: Handle): unknown;
  unmount?(container: HTMLElement, handle: Handle): unknown;
}

const differ = (last: Props, next: Props): boolean =>
  Object.keys({ ...last, ...next }).some((key) => !Object.is(last[key], next[key]));

/**
 * Makes a React component of any program that can draw into an element.
 *
 * @example
 * const Slider = fromMountable({ mount: (node, props) => $(node).slider(props), unmount: (node) => $(node).slider('destroy') });
 */
export function fromMountable<P extends object = Props, Handle = unknown>(
  program: Mountable<P, Handle>,
): FunctionComponent<P> {
  if (typeof program?.mount !== 'function')
    throw fault('fromMountable got no mount function. Pass { mount, update, unmount }.');
  return function Mounted(props) {
    const ref = useRef<HTMLElement>(null);
    const running = useRef<{ outer: HTMLElement; container: HTMLElement; props: P; handle: Handle } | undefined>(
      undefined,
    );

    const fail = useThrow();
    const follow = <Result>(result: Result): Result => {
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') Promise.resolve(result).catch(fail);
      return result;
    };

    const stop = (): void => {
      const last = running.current;
      running.current = undefined;
      if (!last) return;
      follow(program.unmount?.(last.container, last.handle));
      last.outer.textContent = '';
    };

    useLayoutEffect(() => {
      const last = running.current;
      if (last && !differ(last.props as Props, props as Props)) return;
      if (last && program.update) {
        last.props = props;
        follow(program.update(last.container, props, last.handle));
        return;
      }
      stop();
      // An element that React does not know, since a program may keep state on it, or even replace it.
      const outer = ref.current!;
      const container = outer.appendChild(document.createElement('div'));
      // For a single-spa parcel with no `bootstrap`, which looks like any other program and takes this for its props.
      Object.assign(container, { domElement: container });
      running.current = { outer, container, props, handle: follow(program.mount(container, props)) };
    });
    useTeardown(stop);
    return createElement('div', { ref, style: { display: 'contents' } });
  };
}
