import { describe } from '../core/errors.js';
import { explainByFetching } from '../remote/download.js';
import type { Source } from '../remote/options.js';
import { isRemoteError, reasonOf, refuseOptions, remoteError, type RemoteErrorCode } from '../remote/RemoteError.js';
import type { FederationOptions } from './options.js';
import { loadExposed } from './runtime.js';

/** The runtime and the bundlers' containers tell their faults apart only in words. */
const CODES: [RegExp, RemoteErrorCode][] = [
  [/does not exist in container|RUNTIME-014/, 'missing-export'],
  [/shared (singleton )?module|RUNTIME-00[56]/i, 'missing-shared'],
  [/RUNTIME-003[^]*SyntaxError/, 'syntax'],
  [/RUNTIME-00[38]|Loading chunk|dynamically imported/, 'network'],
  [/RUNTIME-0(02|13)/, 'wrong-format'],
];

function checkOptions(url: string, { name, module, type = 'script', integrity }: FederationOptions): void {
  if (typeof name !== 'string' || !name) refuseOptions(url, `name is ${describe(name)}, not the name of the container`);
  if (typeof module !== 'string' || !module)
    refuseOptions(url, `module is ${describe(module)}, not an exposed module such as "./Button"`);
  if (type !== 'script' && type !== 'module') refuseOptions(url, `type is ${describe(type)}, not "script" or "module"`);
  // This is how the runtime tells a manifest.
  if (integrity && url.includes('.json'))
    refuseOptions(url, 'the integrity of a manifest would not cover its code, so load remoteEntry.js itself');
}

/** Remotes that Module Federation exposes. */
export const federationSource: Source<FederationOptions> = {
  identify: ({ name, module, type = 'script' }) => ['federation', name, module, type],

  async load(attempt, given) {
    checkOptions(attempt.url, given);
    try {
      return await loadExposed(attempt, given);
    } catch (error) {
      const reason = reasonOf(error);
      const code = !isRemoteError(error) && CODES.find(([pattern]) => pattern.test(reason))?.[1];
      throw code ? remoteError(code, attempt.url, reason.split('\n')[0], error) : error;
    }
  },

  // The entry's MIME type is not to blame for a manifest, or for a chunk.
  explain: (error, signal, { integrity }) =>
    explainByFetching(error, signal, {
      integrity,
      isScript: !error.url.includes('.json') && !/Loading chunk/.test(error.message),
    }),

  remedies: () => ({
    'wrong-format': 'Check that name is the container\'s, and set type to "module" if it was built as an ES module.',
    evaluation: 'Fix the remote, and check that type is what it was built as.',
    'missing-export': 'Set module to one that the container exposes, and export to a component of that.',
    'missing-shared': 'Add it to shared, or let the remote bring its own copy.',
  }),
};
