import type { ModuleFederation, ModuleFederationRuntimePlugin } from '@module-federation/runtime';
import type { CommonOptions } from '../remote/options.js';

/** Where a federated module is, and how to load it. `url` is that of `remoteEntry.js` or `mf-manifest.json`. */
export interface FederationOptions extends CommonOptions {
  /** The container's name, as in its build config. */
  name: string;
  /** The exposed module, such as `'./Button'`. */
  module: string;
  /** How `remoteEntry.js` was built. The default is `'script'`, and a manifest says by itself. */
  type?: 'script' | 'module';
  /** What the host shares besides React, as the runtime takes it. */
  shared?: Parameters<ModuleFederation['registerShared']>[0];
  /** The runtime's plugins. Each is registered once, by its name, and then serves all remotes. */
  plugins?: ModuleFederationRuntimePlugin[];
}
