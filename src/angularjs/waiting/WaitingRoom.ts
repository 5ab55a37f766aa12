import { DUE_TIMES, type Cancel, type DueTime } from '../../core/due/times.js';
import { canSeeViewport, whenHeard } from '../../core/due/whenDue.js';
import { describe } from '../../core/errors.js';
import { later } from '../../core/timing/later.js';
import type { Scheduler } from '../scheduling/Scheduler.js';
import { Backlog } from './Backlog.js';
import { Wait, type Waiter } from './Wait.js';

/** The islands of an app that `react-when` keeps from mounting. */
export class WaitingRoom {
  private readonly waits = new Set<Wait>();
  private readonly due = new Set<Wait>();
  private readonly backlog = new Backlog();
  private ignorePrinting?: Cancel;

  constructor(private readonly app: { readonly scheduler: Scheduler; warnOnce(text: string): void }) {}

  /** Has `watch` called when the island is due. Returns nothing if it need not wait. */
  admit(island: Waiter, time: string, watch: () => void): Wait | undefined {
    if (!DUE_TIMES.includes(time as DueTime)) {
      this.app.warnOnce(
        `unknown react-when ${describe(time)}, so the island mounts at once. Use ${DUE_TIMES.join(', ')}.`,
      );
      return undefined;
    }
    if (time === 'mount' || !canSeeViewport()) return undefined;
    const wait = new Wait(island, time as DueTime, watch);
    if (this.waits.size === 0) this.ignorePrinting = whenHeard(window, ['beforeprint'], () => this.mountAll());
    this.waits.add(wait);
    const listen = (): void => {
      if (this.waits.has(wait)) wait.listen(() => this.wake(wait));
    };
    if (time === 'visible') this.backlog.add(listen);
    else listen();
    return wait;
  }

  dismiss(wait: Wait): void {
    if (!this.waits.delete(wait)) return;
    this.due.delete(wait);
    wait.end();
    if (this.waits.size === 0) this.ignorePrinting!();
  }

  private wake(wait: Wait): void {
    if (this.due.size === 0) later(() => this.mount(this.due));
    this.due.add(wait);
  }

  private mountAll(): void {
    // A mount may link further islands that wait.
    while (this.waits.size > 0) this.mount(this.waits);
  }

  private mount(chosen: Set<Wait>): void {
    const waits = [...chosen];
    if (waits.length === 0) return;
    for (const wait of waits) {
      this.dismiss(wait);
      wait.watch();
    }
    this.app.scheduler.mountNow(waits.map(({ island }) => island));
    for (const wait of waits) wait.passFocus();
  }
}
