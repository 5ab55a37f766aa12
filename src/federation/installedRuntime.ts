import * as installed from '@module-federation/runtime';
import { remoteError } from '../remote/RemoteError.js';

/** A copy, since a bundler would stop at a name that an old runtime does not export, before any check could run. */
export const federation: Partial<typeof installed> = { ...installed };

/** npm lets any runtime stand beside this package, since an app may use only its other entries. */
export function checkRuntime(
  runtime: installed.ModuleFederation | undefined,
  url: string,
): asserts runtime is installed.ModuleFederation {
  const [major, minor] = runtime?.version.split('.').map(Number) ?? [0, 0];
  if (major > 2 || (major === 2 && minor >= 9)) return;
  const reason = `/federation needs @module-federation/runtime 2.9 or later, and this is ${runtime?.version ?? 'a 0.x'}`;
  throw remoteError('old-runtime', url, reason);
}
