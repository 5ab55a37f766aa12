import type { AnyComponent, Props } from '../core/props/component.js';
import { fromMountable } from './fromMountable.js';

type Lifecycle = (props: Props) => unknown;

/** A single-spa parcel. Each step is one function or several, and may be async. */
export type Parcel = Partial<Record<'bootstrap' | 'mount' | 'update' | 'unmount', Lifecycle | Lifecycle[]>>;

/** A parcel's `mount` takes only props, where that of a `Mountable` takes an element first. */
export const isParcel = ({ bootstrap, mount }: Parcel): boolean =>
  Array.isArray(mount) || (!!bootstrap && typeof mount === 'function' && mount.length <= 1);

/** One place where the parcel is shown. It may be mounted there several times, each in a new container. */
interface Instance {
  /** single-spa's adapters tell instances apart by it. */
  name: string;
  props: Props;
  /** Each step waits for the last. */
  last: Promise<unknown>;
}

let lastId = 0;

/** Runs a parcel as single-spa does. */
export function fromParcel(parcel: Parcel): AnyComponent {
  const instances = new WeakMap<Node, Instance>();

  function enqueue(container: HTMLElement, instance: Instance, ...steps: (keyof Parcel)[]): Promise<unknown> {
    const props = { name: instance.name, ...instance.props, domElement: container, domElementGetter: () => container };
    const lifecycles = steps.flatMap((step) => parcel[step] ?? []);
    const done = instance.last.then(async () => {
      for (const lifecycle of lifecycles) await lifecycle.call(parcel, props);
    });
    // `fromMountable` deals with the failure.
    instance.last = done.catch(() => {});
    return done;
  }

  function mount(container: HTMLElement, props: Props): Promise<unknown> {
    const place = container.parentNode!;
    const known = instances.get(place);
    const instance = known ?? { name: `parcel-${++lastId}`, props, last: Promise.resolve() };
    instances.set(place, instance).set(container, instance);
    instance.props = props;
    return known ? enqueue(container, instance, 'mount') : enqueue(container, instance, 'bootstrap', 'mount');
  }

  return fromMountable({
    mount,
    update:
      parcel.update &&
      ((container, props) => enqueue(container, Object.assign(instances.get(container)!, { props }), 'update')),
    unmount: (container) => enqueue(container, instances.get(container)!, 'unmount'),
  });
}
