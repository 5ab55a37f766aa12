import type { Entry, LocationHistory } from './LocationHistory.js';
import type { DataRouter } from './MemoryRouter.js';
import { urlOf } from './urls.js';

type ShouldBlock = Parameters<DataRouter['getBlocker']>[1];
type Blocker = ReturnType<DataRouter['getBlocker']>;

/** Puts each `useBlocker` before the changes that do not start in the router: AngularJS's, and back and forward. */
export class Blockers {
  readonly functions = new Map<string, ShouldBlock>();
  /** The blocker that has stopped such a change. */
  active?: [key: string, blocker: Blocker];

  constructor(
    private readonly history: LocationHistory,
    private readonly onChange: () => void,
  ) {}

  blocks(next: Entry): boolean {
    // React Router asks only the last.
    const [key, shouldBlock] = [...this.functions].pop() ?? [];
    if (key === undefined || this.active?.[1].state === 'proceeding') return false;
    const { history } = this;
    const { location, navigationType } = next;
    const change = { currentLocation: history.entry.location, nextLocation: location, historyAction: navigationType };
    if (!shouldBlock!(change as Parameters<ShouldBlock>[0])) return false;

    const proceed = (): void => {
      if (this.active?.[1] !== blocker) return;
      this.active = [key, { state: 'proceeding', location } as Blocker];
      this.onChange();
      // AngularJS has cancelled the step by adding an entry after its target.
      if (navigationType === 'POP') history.go(-1);
      else history.navigate(urlOf(location), location.state, navigationType);
    };
    const reset = (): void => {
      this.active = undefined;
      this.onChange();
    };
    const blocker = { state: 'blocked', location, proceed, reset } as Blocker;
    this.active = [key, blocker];
    return true;
  }

  delete(key: string): void {
    this.functions.delete(key);
    if (this.active?.[0] === key) this.active = undefined;
  }
}
