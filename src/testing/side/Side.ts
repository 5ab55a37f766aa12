import type { ILocationService, IRootScopeService } from 'angular';
import { fault, faultFrom } from '../../core/errors.js';
import type { AnyComponent, Props } from '../../core/props/component.js';
import { replaceComponent } from '../../migrate/replaceComponent.js';
import { User } from '../act/User.js';
import type { CompareOptions } from '../options.js';
import { perceive, type Seen } from '../perceive/perceive.js';
import { Network } from '../record/Network.js';
import { Recorder } from '../record/Recorder.js';
import { recordScopeEvents } from '../record/recordScopeEvents.js';
import { writeValue } from '../record/writeValue.js';
import { createInjector } from './createInjector.js';
import { Page } from './Page.js';
import { Parent } from './Parent.js';
import { readOriginal, type Original } from './readOriginal.js';

/** What is compared. */
export interface Subject {
  name: string;
  port: AnyComponent;
  options: CompareOptions;
  /** When each side's clock starts. */
  now: number;
  /** Read as the original first starts, since the port takes its place on the other side. */
  original?: Original;
}

export type Which = 'original' | 'port';

export const ADDRESS = 'the address';

/** The original or the port, in an app of its own. */
export class Side {
  readonly recorder = new Recorder();
  readonly user = new User();
  readonly page: Page;
  readonly network: Network;
  parent!: Parent;
  private services: Props = {};
  private root?: IRootScopeService;
  private location?: ILocationService;
  private isLinked = false;

  constructor(
    private readonly subject: Subject,
    private readonly which: Which,
  ) {
    this.network = new Network(this.recorder, subject.options.respond);
    this.page = new Page(this.recorder, this.network, subject.now);
  }

  /** Starts the app, and forgets what its run blocks and routers did. */
  async start(): Promise<void> {
    const { subject, recorder, network, page } = this;
    const { name, port, options } = subject;
    const standIns = Object.entries(options.services ?? {});
    this.services = Object.fromEntries(standIns.map(([key, service]) => [key, recorder.copy(service, key)]));
    const modules = [
      ...options.modules,
      replaceComponent(name, port, { enabled: this.which === 'port', fallback: false }),
    ];
    let injector;
    try {
      injector = createInjector({ modules, services: this.services, root: page.root, network, recorder });
      this.root = injector.get('$rootScope');
      this.location = injector.get('$location');
      injector.get<{ enabled?(on: boolean): void }>('$animate').enabled?.(false);
    } catch (error) {
      throw faultFrom(`the modules for "${name}" failed to start`, error);
    }
    subject.original ??= readOriginal(injector, name);
    this.parent = new Parent(injector, name, subject.original, options, recorder);
    recordScopeEvents(this.root, recorder);
    this.root.$apply();
    await page.pass(500);
    recorder.take();
    recorder.listeners.clear();
    network.missingTemplates.length = 0;
  }

  give(props: Props): void {
    this.parent.give(props);
    this.apply(() => this.isLinked || this.parent.link(this.page.root));
    this.isLinked = true;
  }

  broadcast(name: string, args: unknown[]): void {
    this.apply(() => this.parent.scope.$root.$broadcast(name, ...this.recorder.copy(args, name)));
  }

  /** `$apply` throws again what it has reported. */
  apply(task?: () => unknown): void {
    try {
      this.root!.$apply(task!);
    } catch (error) {
      this.recorder.noteError(error);
    }
  }

  see(): Seen {
    return perceive(this.page.nodes, !!this.subject.options.markup);
  }

  /** The text of every part of the data that the side can reach, by its path. */
  readData(): Map<string, string> {
    const data = new Map<string, string>();
    const own = this.parent.readData(this.page.root);
    const all = { ...this.services, ...this.page.stored, ...own, [ADDRESS]: this.location?.url?.() };
    for (const [name, value] of Object.entries(all)) writeValue(value, name, (path, text) => data.set(path, text));
    return data;
  }

  /** Throws if the test's own set-up kept the side from running. */
  check(mayLackTemplates: boolean): void {
    const [template] = this.network.missingTemplates;
    if (this.network.failure) throw this.network.failure;
    if (template && !mayLackTemplates) {
      throw fault(
        `"${this.subject.name}" needs the template ${template}. ` +
          'List the module that puts it in $templateCache, or answer it in respond.',
      );
    }
  }

  async stop(): Promise<void> {
    try {
      this.root?.$destroy();
      await this.page.rest();
      await this.page.pass(0);
    } finally {
      this.page.close();
    }
  }
}
