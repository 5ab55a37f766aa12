import { Blockers } from './Blockers.js';
import type { Entry, LocationHistory } from './LocationHistory.js';
import type { DataRouter, MemoryRouter } from './MemoryRouter.js';
import { encodeUrl, urlOf, type To } from './urls.js';

type State = DataRouter['state'];
type Subscriber = Parameters<DataRouter['subscribe']>[0];
type Details = Parameters<Subscriber>[1];

const NO_DETAILS = { deletedFetchers: [], newErrors: null, flushSync: false } as Details;

/**
 * Keeps a memory router and `$location` at the same place. React sees a location only once AngularJS has let it
 * through, so a page stays mounted when a change is cancelled.
 */
export class RouterSync {
  /** What React is shown. */
  state: State;
  private readonly router: DataRouter;
  private readonly blockers: Blockers;
  private readonly subscribers = new Set<Subscriber>();
  private readonly stopListening: () => void;
  /** The router's last location. */
  private location: State['location'];
  /** The location of AngularJS that the router is loading. */
  private target?: Entry['location'];
  /** Set while AngularJS takes a step of the router, which has asked the blockers itself. */
  private isCatchingUp = false;
  /** Of an update that React has not been told of. */
  private untold?: Details;

  constructor(
    private readonly memory: MemoryRouter,
    private readonly history: LocationHistory,
  ) {
    this.router = memory.router;
    this.state = this.router.state;
    this.location = this.state.location;
    if (!this.state.initialized) this.target = history.entry.location;
    this.blockers = new Blockers(history, () => this.publish());
    this.router.subscribe((state, details) => this.onUpdate(state, details));
    this.stopListening = history.listen(() => this.onSettled());
    history.guards.add(this.guard);
  }

  private readonly guard = (next: Entry): boolean => !this.isCatchingUp && this.blockers.blocks(next);

  readonly subscribe = (subscriber: Subscriber): (() => void) => {
    this.subscribers.add(subscriber);
    if (this.untold) this.publish();
    return () => void this.subscribers.delete(subscriber);
  };

  readonly navigate = async (to: To | number | null, options?: object): Promise<void> => {
    if (typeof to === 'number') return this.history.go(to);
    const url = to && this.history.resolve(to);
    if (to && url === undefined) return;
    this.target = this.blockers.active = undefined;
    // An object with no pathname means another thing than its text does.
    const isPartial = typeof to === 'object' && !to?.pathname;
    return this.router.navigate(isPartial ? to : encodeUrl(url ?? ''), options);
  };

  readonly getBlocker: DataRouter['getBlocker'] = (key, shouldBlock) => {
    this.blockers.functions.set(key, shouldBlock);
    return this.router.getBlocker(key, (change) => change.historyAction !== 'POP' && shouldBlock(change));
  };

  readonly deleteBlocker = (key: string): void => {
    this.blockers.delete(key);
    this.router.deleteBlocker(key);
  };

  readonly dispose = (): void => {
    this.stopListening();
    this.history.guards.delete(this.guard);
    this.subscribers.clear();
    this.router.dispose();
  };

  private onUpdate({ location, historyAction, navigation, initialized }: State, details?: Details): void {
    this.untold = details ?? NO_DETAILS;
    if (location !== this.location) {
      this.location = location;
      this.blockers.active = undefined;
      if (historyAction !== 'POP') {
        this.isCatchingUp = true;
        // A redirect from a URL that AngularJS is at takes its place, or the back button would lead into it again.
        this.history.navigate(urlOf(location), location.state, this.target ? 'REPLACE' : historyAction, location.key);
      }
    }
    if (initialized && navigation.state === 'idle' && this.isLevel()) this.target = undefined;
    this.publish();
  }

  /** AngularJS has made a change, of its own or of the router's, or has cancelled one. */
  private onSettled(): void {
    const { location } = this.history.entry;
    this.isCatchingUp = false;
    if (this.isLevel() && (!this.target || this.router.state.navigation.state === 'idle')) {
      this.target = undefined;
      if (this.blockers.active?.[1].state === 'proceeding') this.blockers.active = undefined;
    } else if (this.target?.key !== location.key) {
      this.target = location;
      this.memory.popTo(location);
    }
    this.publish();
  }

  private isLevel(): boolean {
    return this.location.key === this.history.entry.location.key;
  }

  private publish(): void {
    const { state } = this.router;
    const isLevel = this.isLevel();
    const isHeldBack = !isLevel && state.location.key !== this.state.location.key;
    if (isHeldBack && this.isCatchingUp) return;
    const { active } = this.blockers;
    const { historyAction } = this.state;
    this.state = {
      ...(isHeldBack ? { ...this.state, navigation: state.navigation, blockers: state.blockers } : state),
      historyAction: isLevel ? (this.history.entry.navigationType as typeof historyAction) : historyAction,
      ...(active && { blockers: new Map([...state.blockers, active]) }),
    };
    if (!this.subscribers.size) return;
    const details = this.untold ?? NO_DETAILS;
    this.untold = undefined;
    for (const subscriber of [...this.subscribers]) subscriber(this.state, details);
  }
}
