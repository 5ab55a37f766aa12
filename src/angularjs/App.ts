import type { auto, IParseService } from 'angular';
import { describe, message } from '../core/errors.js';
import type { Host } from '../core/tree/HostContext.js';
import type { IslandTree } from '../core/tree/IslandTree.js';
import { later } from '../core/timing/later.js';
import type { Wrap } from './bindings/Binding.js';
import { createWrap } from './bindings/callbacks.js';
import { configOf, type ReactConfig } from './config.js';
import { warnOfForeignCopy } from './copies.js';
import type { RootScope } from './privateApi.js';
import { Animations } from './scheduling/Animations.js';
import { Calls } from './scheduling/Calls.js';
import { Scheduler } from './scheduling/Scheduler.js';
import { ScopeTree } from './scheduling/ScopeTree.js';
import { UpgradeZone } from './scheduling/UpgradeZone.js';
import { WaitingRoom } from './waiting/WaitingRoom.js';
import { WATCH_DEPTHS, type WatchDepth } from './watch/depth.js';
import { shared } from '../core/shared.js';

export type Injector = auto.IInjectorService;

const apps = shared('apps', new WeakMap<Injector, App>());

/** What the islands of one AngularJS injector share. */
export class App {
  readonly root: RootScope;
  readonly parse: IParseService;
  readonly tree: IslandTree;
  readonly scheduler: Scheduler;
  readonly calls: Calls;
  readonly wrap: Wrap;
  readonly animations: Animations;
  readonly zone: UpgradeZone;
  readonly waitingRoom = new WaitingRoom(this);
  private readonly config: ReactConfig;
  private readonly warned = new Set<string>();

  /** Not a service, so that it also serves apps that do not list the `react` module. */
  static of(injector: Injector): App {
    return apps.get(injector) ?? new App(injector);
  }

  private constructor(readonly injector: Injector) {
    apps.set(injector, this);
    warnOfForeignCopy();
    this.root = injector.get<RootScope>('$rootScope');
    this.parse = injector.get('$parse');
    this.config = configOf(injector, () => this.tree.started);
    const host = { app: this, scope: this.root } as Host;
    this.tree = new ScopeTree(this.config, (error) => this.handleError(error), host);
    this.animations = new Animations(injector);
    this.zone = new UpgradeZone(this.root, this.config);
    this.tree.workZone = this.zone.forReact;
    this.scheduler = new Scheduler(this.root, this.tree, this.animations, this.config);
    this.calls = new Calls(this.root, this.tree, this.scheduler, this.zone);
    this.wrap = createWrap(this.calls);
    this.root.$on('$destroy', () => {
      this.tree.destroy();
      this.scheduler.commitAfterDestroy();
      // An `$apply` that destroys the root scope has no digest to commit after.
      later(() => this.tree.commit());
    });
  }

  /** The depth that was asked for, else the app's. An unknown one is warned of once. */
  depth(asked: unknown): WatchDepth {
    const depth = (asked || this.config.watchDepth || 'value') as WatchDepth;
    if (WATCH_DEPTHS.includes(depth)) return depth;
    this.warnOnce(`unknown watch-depth ${describe(depth)}, so "value" is used. Use ${WATCH_DEPTHS.join(', ')}.`);
    return 'value';
  }

  warnOnce(text: string): void {
    if (!this.warned.has(text)) this.injector.get('$log').warn(message(text));
    this.warned.add(text);
  }

  private handleError(error: unknown): void {
    // The handler may put a message into the model.
    this.scheduler.takePrecaution();
    this.injector.get('$exceptionHandler')(error as Error);
  }
}
