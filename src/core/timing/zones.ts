// Under zone.js, each listener and timer that starts in Angular's zone runs change detection, and under
// UpgradeModule a digest too. So as a rule React works outside it. Without zone.js, nothing here does anything.

/** Angular's zone, as zone.js or as Angular shows it. */
export interface Runner {
  run<Result>(task: () => Result): Result;
}

interface Zone extends Runner {
  readonly parent: Zone;
  get(key: string): unknown;
  getZoneWith(key: string): Zone | null;
  fork(spec: { name: string; properties: object }): Zone;
}

const currentZone = (): Zone | undefined => (globalThis as { Zone?: { current?: Zone } }).Zone?.current;

/** The zone of Angular's that is running, if one is. */
export const angularZone = (): Zone | undefined => currentZone()?.getZoneWith('isAngularZone') ?? undefined;

/** Whether React started what is now running, however long ago. */
export const inReactZone = (): boolean => !!currentZone()?.get('isReactZone') && !angularZone();

/** Runs `task`, and all that it starts, unseen by Angular. */
export function runInReactZone<Result>(task: () => Result): Result {
  const current = currentZone();
  if (!current || inReactZone()) return task();
  const outside = angularZone()?.parent ?? current;
  return outside.fork({ name: 'React', properties: { isReactZone: true } }).run(task);
}

export const reactZone: Runner = { run: runInReactZone };

/** Runs `task` in Angular's zone. Change detection follows once for all such visits, when the current script ends. */
export function visitZone<Result>(zone: Runner, task: () => Result): Result {
  return zone.run(() => {
    // Angular waits for its zone's microtasks.
    void Promise.resolve().then();
    return task();
  });
}

type Zoned = EventTarget & { __zone_symbol__addEventListener?: EventTarget['addEventListener'] };

/** Listens behind the back of zone.js, which would run Angular's change detection for each event. */
export function listenUnzoned(target: Zoned, type: string, listener: EventListener, capture = false): void {
  // Each call names its method. Through `target[name]` or `call`, a mount's script takes a tenth longer.
  if (target.__zone_symbol__addEventListener) target.__zone_symbol__addEventListener(type, listener, capture);
  else target.addEventListener(type, listener, capture);
}
