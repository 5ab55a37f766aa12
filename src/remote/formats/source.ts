import { describe } from '../../core/errors.js';
import { explainByFetching } from '../download.js';
import type { RemoteFormat, RemoteOptions, Source } from '../options.js';
import { refuseOptions } from '../RemoteError.js';
import { loadCommonJs } from './commonjs.js';
import { loadEsm } from './esm.js';
import { loadHtml } from './html.js';
import { loadGlobal, loadMountable } from './script.js';

const LOADERS: Record<RemoteFormat, Source<RemoteOptions>['load']> = {
  esm: loadEsm,
  commonjs: loadCommonJs,
  global: loadGlobal,
  mountable: loadMountable,
  html: loadHtml,
};

/** A UMD bundle takes a missing global for `undefined`, and fails only where it uses that. */
const GLOBAL_REMEDIES = {
  'wrong-format': 'Check that global is the name that it sets, and that format is what it was built as.',
  evaluation: 'If it expects a library as a global, add that to shared. Otherwise fix the remote, or check format.',
};

/** Remotes in the plain formats. */
export const formatSource: Source<RemoteOptions> = {
  identify: ({ format = 'esm', global }) => [format, global],

  async load(attempt, options) {
    const { format = 'esm' } = options;
    const formats = Object.keys(LOADERS);
    if (formats.includes(format)) return LOADERS[format](attempt, options);
    refuseOptions(attempt.url, `format is ${describe(format)}, not one of ${formats.join(', ')}`);
  },

  remedies: ({ format }) => (format === 'global' ? GLOBAL_REMEDIES : {}),

  explain: async (error, signal, { format, integrity }) =>
    format === 'commonjs' || format === 'html' ? error : explainByFetching(error, signal, { integrity }),
};
