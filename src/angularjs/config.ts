import { checkComponent } from '../core/component.js';
import { fault } from '../core/errors.js';
import { allowInternals } from '../core/internals.js';
import type { IslandOptions } from '../core/options.js';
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
      for (const [key, value] of Object.entries(options)) {
        if (!OPTIONS.includes(key)) throw fault(`configure() has no option "${key}". Use ${OPTIONS.join(', ')}.`);
        if (value !== undefined && OPTIONS.indexOf(key) < 2) checkComponent(value, key);
        if (key === 'reactInternals') allowInternals(value !== false);
      }
      Object.assign(config, options);
    },
    $get: () => config,
  };
}
