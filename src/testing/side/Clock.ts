import type { Callback } from '../../core/props/component.js';

interface Timer {
  due: number;
  period?: number;
  task: () => void;
}

/** Far from the ids of real timers, which a side may still clear. */
let lastId = 1e9;

/** Time that passes only when told to, for `$timeout` and `setTimeout` alike. */
export class Clock {
  private readonly timers = new Map<number, Timer>();

  constructor(public now: number) {}

  /** What to put on the global object. */
  standIns(): Record<string, unknown> {
    const starter =
      (repeats: boolean) =>
      (task: Callback, delay?: number, ...args: unknown[]): number => {
        const wait = Math.max(Number(delay) || 0, repeats ? 1 : 0);
        this.timers.set(++lastId, {
          due: this.now + wait,
          period: repeats ? wait : undefined,
          task: () => task(...args),
        });
        return lastId;
      };
    const stopper = (real?: (id: number) => void) => (id: number) => void (this.timers.delete(id) || real?.(id));
    const now = (): number => this.now;
    return {
      setTimeout: starter(false),
      setInterval: starter(true),
      requestAnimationFrame: (task: Callback) => starter(false)(() => task(performance.now()), 16),
      clearTimeout: stopper(clearTimeout),
      clearInterval: stopper(clearInterval),
      cancelAnimationFrame: stopper(globalThis.cancelAnimationFrame),
      Date: new Proxy(Date, {
        construct: (Real, args, kind) => Reflect.construct(Real, args.length > 0 ? args : [now()], kind),
        get: (Real, key) => (key === 'now' ? now : Reflect.get(Real, key)),
      }),
    };
  }

  /** Moves on to the first timer that is due by `end`, and returns its task. */
  next(end: number): (() => void) | undefined {
    const [first] = [...this.timers].sort(([, one], [, other]) => one.due - other.due);
    if (!first || first[1].due > end) return undefined;
    const [id, timer] = first;
    this.now = Math.max(this.now, timer.due);
    if (timer.period) timer.due = this.now + timer.period;
    else this.timers.delete(id);
    return timer.task;
  }
}
