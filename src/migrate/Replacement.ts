import type { auto, ICompileProvider, IDirective } from 'angular';
import type { Injector } from '../angularjs/App.js';
import { fault, faultFrom } from '../core/errors.js';
import { shared } from '../core/shared.js';
import { later } from '../core/timing/later.js';
import type { Port } from './options.js';
import { originalDirective, originalName, sourceKeeper } from './original.js';
import { PROBE, probeDirective } from './outerTransclude.js';
import { portDirective } from './portDirective.js';

/** What a config block can inject. */
interface Configuring {
  providers: Injector;
  provide: auto.IProvideService;
  compiler: ICompileProvider;
}

const replacements = shared('replacements', new WeakMap<Injector, Map<string, Replacement>>());

const hasIsolateScope = ({ scope }: IDirective): boolean => !!scope && typeof scope === 'object';

/** The taking over of one name in one injector. Whatever it cannot take over is reported, and stays as it was. */
export class Replacement {
  private installed = false;

  /** The last port for a name wins, so that a test can overrule the app's own flag. */
  static configure(name: string, port: Port, configuring: Configuring): void {
    const byName = replacements.get(configuring.providers) ?? new Map<string, Replacement>();
    replacements.set(configuring.providers, byName);
    if (byName.has(name)) byName.get(name)!.port = port;
    else byName.set(name, new Replacement(name, port, configuring));
  }

  private constructor(
    private readonly name: string,
    private port: Port,
    private readonly configuring: Configuring,
  ) {
    if (this.isRegistered) {
      this.install();
      return;
    }
    // A later module may yet register it. All have by the first `$compile`, or where that is past, by the end of the task.
    configuring.provide.decorator('$compile', ['$delegate', ($compile: unknown) => (this.install(), $compile)]);
    later(() => this.install());
  }

  private get isRegistered(): boolean {
    return this.configuring.providers.has(`${this.name}DirectiveProvider`);
  }

  private get injector(): Injector {
    return this.configuring.providers.get<{ $get(): Injector }>('$injectorProvider').$get().get('$injector');
  }

  private install(): void {
    const { name } = this;
    if (this.installed) return;
    this.installed = true;
    if (!this.isRegistered) {
      return this.refuse('no component has that name. Pass it in camel case, and check that the app lists its module');
    }
    const takeOver = (registered: IDirective[]): IDirective[] =>
      this.isEnabled() ? this.takeOver(registered) : registered;
    this.configuring.provide.decorator(`${name}Directive`, ['$delegate', takeOver]);
  }

  private isEnabled(): boolean {
    // A flag that is missing must not ship the port.
    const enabled = 'enabled' in this.port ? (this.port.enabled ?? false) : true;
    try {
      const answer: unknown = typeof enabled === 'boolean' ? enabled : this.injector.invoke(enabled as () => unknown);
      if (!(answer as PromiseLike<unknown> | undefined)?.then) return !!answer;
      this.refuse('enabled returned a promise. Load the flags before the tag is compiled, and return true or false');
    } catch (error) {
      this.report(faultFrom(`"${this.name}" stays as it was, since the enabled of replaceComponent threw`, error));
    }
    return false;
  }

  private takeOver(registered: IDirective[]): IDirective[] {
    const { name, injector } = this;
    const original = registered.find(hasIsolateScope);
    if (!original) {
      this.refuse(
        "it shares its parent's scope, so nothing says what it reads. Give it an isolate scope with bindings",
      );
      return registered;
    }
    if (original.transclude === 'element') {
      this.refuse("it has transclude: 'element', and so no element to render in. Move it with the template around it");
      return registered;
    }
    // Only a directive that has been registered is completed by AngularJS, and can be compiled by itself.
    const portName = `reactPortOf${name}`;
    if (!injector.has(`${PROBE}Directive`)) this.configuring.compiler.directive(PROBE, [probeDirective]);
    this.configuring.compiler
      .directive(originalName(name), [() => originalDirective(original)])
      .directive(portName, [() => portDirective(injector, name, original, this.port)])
      .directive(portName, [() => sourceKeeper(original)]);
    return [...injector.get<IDirective[]>(`${portName}Directive`), ...registered.filter((other) => other !== original)];
  }

  private refuse(reason: string): void {
    this.report(fault(`replaceComponent cannot take over "${this.name}": ${reason}.`));
  }

  private report(error: Error): void {
    this.injector.get('$exceptionHandler')(error);
  }
}
