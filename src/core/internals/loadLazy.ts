import type { AnyComponent } from '../props/component.js';

interface Lazy {
  _init?(payload: unknown): unknown;
  _payload?: unknown;
  _ctor?(): Promise<unknown>;
}

/** Waits until a `lazy` component has loaded or failed to. A failure is reported when it is rendered. */
export async function loadLazy(component: AnyComponent): Promise<void> {
  const { _init, _payload, _ctor } = component as Lazy;
  try {
    await (_init ? _init(_payload) : _ctor?.());
  } catch (loading) {
    await Promise.resolve(loading).catch(() => {});
  }
}
