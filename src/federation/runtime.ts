import type { ModuleFederation, ModuleFederationRuntimePlugin } from '@module-federation/runtime';
import { version } from 'react';
import { loadEsm } from '../remote/formats/esm.js';
import { loadGlobal } from '../remote/formats/script.js';
import type { Attempt } from '../remote/options.js';
import { evaluationError, remoteError } from '../remote/RemoteError.js';
import { sharedReact } from '../remote/sharedReact.js';
import { withOwnChunks } from './chunkLists.js';
import { checkRuntime, federation } from './installedRuntime.js';
import type { FederationOptions } from './options.js';

type LoadEntry = NonNullable<ModuleFederationRuntimePlugin['loadEntry']>;
type Container = Awaited<ReturnType<LoadEntry>>;

/** By the name that each container has in the runtime: the attempt that first asked for it. */
const containers = new Map<string, { attempt: Attempt; given: FederationOptions }>();
const runtimeNames = new Map<string, string>();
const resolvers = new Set<string>();
let runtime: ModuleFederation | undefined;

/**
 * Loads a container as any other remote. The runtime's own way has no integrity or error codes, and
 * takes whatever is in the container's global, even if another URL put it there.
 */
const loadEntry: LoadEntry = async ({ remoteInfo, loaderHook }) => {
  const { attempt, given } = containers.get(remoteInfo.name) ?? {};
  // A plugin may have registered a remote of its own.
  if (!attempt || !given) return undefined;
  const { url, freshUrl } = attempt;
  const { entry, entryGlobalName, type } = remoteInfo;
  // The entry that a manifest names is as stale as the manifest was.
  const mark =
    entry === freshUrl || freshUrl === url ? '' : `${entry.includes('?') ? '&' : '?'}${/retry=\w+$/.exec(freshUrl)}`;
  const step = { ...attempt, freshUrl: entry + mark };
  const settings = { url, integrity: given.integrity, nonce: given.nonce, global: entryGlobalName };
  const createScript = (src: string): HTMLScriptElement | undefined => {
    const made = loaderHook.lifecycle.createScript.emit({ url: src, attrs: {}, remoteInfo });
    return made instanceof HTMLScriptElement ? made : (made as { script?: HTMLScriptElement } | undefined)?.script;
  };
  const loading = withOwnChunks(entryGlobalName, () =>
    type === 'module' || type === 'esm' ? loadEsm(step, settings) : loadGlobal(step, { ...settings, createScript }),
  );
  const container = (await loading.catch((error: unknown) => Promise.reject(evaluationError(url, error)))) as Container;
  if (container && typeof container.init === 'function') return container;
  throw remoteError('wrong-format', url, 'it is no federation container');
};

/** The runtime preloads an ES module as a classic script, which the browser then fetches again. */
const createLink: ModuleFederationRuntimePlugin['createLink'] = ({ url, attrs, remoteInfo }) =>
  attrs?.as === 'script' && /^(module|esm)$/.test(remoteInfo?.type ?? '')
    ? Object.assign(document.createElement('link'), { rel: 'modulepreload', href: url })
    : undefined;

/** One for the page, so that remotes also share modules with each other. */
function createRuntime(): ModuleFederation | undefined {
  const shareConfig = { singleton: true, requiredVersion: false } as const;
  const shared = Object.entries(sharedReact()).map(([id, lib]) => [id, { version, lib: () => lib, shareConfig }]);
  return federation.createInstance?.({
    name: 'ngreact_islands',
    remotes: [],
    shared: Object.fromEntries(shared),
    shareStrategy: 'loaded-first',
    plugins: [{ name: 'ngreact-islands', loadEntry, createLink }],
  });
}

/**
 * Loads an exposed module. A container is registered once for each URL, and anew after a failure: the
 * runtime remembers what went wrong under a name, so each needs one that is still free.
 */
export async function loadExposed(
  attempt: Attempt,
  given: FederationOptions & { isPreload?: boolean },
): Promise<unknown> {
  const { name, type = 'script', integrity, shared, plugins } = given;
  runtime ??= createRuntime();
  checkRuntime(runtime, attempt.url);
  if (plugins) runtime.registerPlugins(plugins);
  // A remote resolves its shared modules in a runtime of its own, which knows only the global plugins.
  federation.registerGlobalPlugins!(
    plugins?.filter((plugin) => plugin.resolveShare && !resolvers.has(plugin.name) && resolvers.add(plugin.name)) ?? [],
  );
  if (shared) runtime.registerShared(shared);
  const key = JSON.stringify([attempt.freshUrl, name, type, integrity]);
  if (!runtimeNames.has(key)) {
    const free = containers.has(name) ? `${name}_${containers.size}` : name;
    runtimeNames.set(key, free);
    containers.set(free, { attempt, given });
    runtime.registerRemotes([
      { name: free, entry: attempt.freshUrl, entryGlobalName: name, type: type === 'module' ? type : 'global' },
    ]);
  }
  const [nameOrAlias, expose] = [runtimeNames.get(key)!, given.module.replace(/^\.\/?/, '')];
  // Only a manifest lists assets for the runtime to preload.
  if (given.isPreload && attempt.url.includes('.json'))
    await runtime.preloadRemote([{ nameOrAlias, exposes: [expose || '.'] }]);
  return runtime.loadRemote(expose ? `${nameOrAlias}/${expose}` : nameOrAlias);
}
