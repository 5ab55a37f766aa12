import { checkComponent } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import { disableInternals } from '../core/internals/switch.js';
import type { IslandOptions } from '../core/tree/options.js';
import type { WatchDepth } from './watch/depth.js';

/** The settings of one AngularJS app. */
export interface ReactConfig extends IslandOptions {
  /** The depth for islands that name none. The default is `value`. */
  watchDepth?: WatchDepth;
  /** `false` keeps the whole page to React's public API, at a cost in speed. */
  reactInternals?: boolean;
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

const OPTIONS = ['wrapper', 'errorFallback', 'strictMode', 'watchDepth', 'reactInternals'];

export function createConfigProvider(): ReactConfigProvider & { $get(): ReactConfig } {
  const config: ReactConfig = {};
  return {
    configure(options) {
      for (const key in options) {
        if (!OPTIONS.includes(key)) throw fault(`there is no option "${key}". Use ${OPTIONS.join(', ')}.`);
      }
      if (options.wrapper) checkComponent(options.wrapper, 'wrapper');
      if (options.errorFallback) checkComponent(options.errorFallback, 'errorFallback');
      if (options.reactInternals === false) disableInternals();
      Object.assign(config, options);
    },
    $get: () => config,
  };
}
