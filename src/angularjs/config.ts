import type { auto } from 'angular';
import { checkComponent } from '../core/props/component.js';
import { fault, message } from '../core/errors.js';
import { disableInternals } from '../core/internals/switch.js';
import { shared } from '../core/shared.js';
import type { IslandOptions } from '../core/tree/options.js';
import type { WatchDepth } from './watch/depth.js';

/** The settings of one AngularJS app. */
export interface ReactConfig extends IslandOptions {
  /** The depth for islands that name none. The default is `value`. */
  watchDepth?: WatchDepth;
  /** `false` keeps the whole page to React's public API, at a cost in speed. */
  reactInternals?: boolean;
  /** `false` runs no digest after a commit, unless a wrapped callback or `useApply` has asked for one. */
  digestAfterRender?: boolean;
  /** Under `UpgradeModule`, `true` keeps React out of Angular's zone, so that its timers and events start no digest. */
  outsideZone?: boolean;
}

/**
 * Injected into config blocks as `reactConfigProvider`.
 *
 * @example
 * app.config(['reactConfigProvider', (react: ReactConfigProvider) => react.configure({ strictMode: true })]);
 */
export interface ReactConfigProvider {
  /** Merges into what earlier calls set. */
  configure(options: ReactConfig): void;
}

const OPTIONS = [
  'wrapper',
  'errorFallback',
  'strictMode',
  'watchDepth',
  'reactInternals',
  'digestAfterRender',
  'outsideZone',
];

/** These shape the React root. To change them later would remount every island, and lose its state. */
const ROOT_OPTIONS = ['wrapper', 'strictMode'] as const;

/** The object that an app reads its options from, and whether it has its React root. */
interface Settings {
  config: ReactConfig;
  hasStarted(): boolean;
}

const inUse = shared('settings', new WeakMap<auto.IInjectorService, Settings>());

/** @internal An app's options. The object follows what lazy modules configure. */
export function configOf(injector: auto.IInjectorService, hasStarted: () => boolean): ReactConfig {
  const config = injector.has('reactConfig') ? injector.get<ReactConfig>('reactConfig') : {};
  inUse.set(injector, { config, hasStarted });
  return config;
}

function merge({ config, hasStarted }: Settings, options: ReactConfig): void {
  const accepted = { ...options };
  for (const key of hasStarted() ? ROOT_OPTIONS : []) {
    if (key in options && (options[key] || false) !== (config[key] || false)) {
      const remedy = 'Set it in a module that the app starts with.';
      console.warn(message(`the option "${key}" is ignored, since an island has already rendered. ${remedy}`));
    }
    delete accepted[key];
  }
  Object.assign(config, accepted);
}

/** @internal */
export function createConfigProvider(): ReactConfigProvider & { $get: unknown[] } {
  const own: Settings = { config: {}, hasStarted: () => false };
  let injector: auto.IInjectorService | undefined;
  const settings = (): Settings => (injector && inUse.get(injector)) ?? own;
  const $get = (given: auto.IInjectorService): ReactConfig => {
    injector = given;
    // An app has islands before it has this provider if only a lazy module lists `react`.
    merge(settings(), own.config);
    return settings().config;
  };
  return {
    configure(options) {
      for (const key in options) {
        if (!OPTIONS.includes(key)) throw fault(`there is no option "${key}". Use ${OPTIONS.join(', ')}.`);
      }
      if (options.wrapper) checkComponent(options.wrapper, 'wrapper');
      if (options.errorFallback) checkComponent(options.errorFallback, 'errorFallback');
      if (options.reactInternals === false) disableInternals();
      merge(settings(), options);
    },
    $get: ['$injector', $get],
  };
}
