import { parseArgs } from 'node:util';
import { CONFIG_FILE } from './config.js';
import { nearest } from './nearest.js';
import {
  CHECKS,
  FEDERATION_CHECKS,
  ISLAND_CHECKS,
  SEVERITIES,
  SWAP_CHECKS,
  type Check,
  type Severity,
} from './Report.js';
import { reasonOf, UsageError } from './UsageError.js';

export const HELP = `Usage: ngreact-islands doctor [folder] [options]    Find mistakes in islands and in Module Federation
       ngreact-islands progress [folder] [options]  List what is left to migrate, the next to move first

The folder is the current one by default, and may be a .code-workspace file. None of its code is run.

Options:
  --config file              Ignores and bridges. The default is ${CONFIG_FILE} in the folder
  -h, --help
  -v, --version

Options of doctor:
  --format text|json|sarif|github
                             The default is text. sarif is for code scanning, and github annotates in GitHub Actions
  --checks a,b               Run only these checks
  --fail-on low|medium|high  Exit with 1 for a finding of at least this severity. The default is low
  --host name                An app that loads its remotes at run time. May be repeated

Options of progress:
  --format text|json|html    The default is text. html is one page, to redirect into a file
  --all                      Print every list in full
  --baseline file            Exit with 1 if there is AngularJS that the file does not list
  --update-baseline          Write that file

Checks of islands:
  ${Object.keys(ISLAND_CHECKS).join('\n  ')}

Checks before a swap:
  ${Object.keys(SWAP_CHECKS).join('\n  ')}

Checks of federation:
  ${Object.keys(FEDERATION_CHECKS).join('\n  ')}

Exit codes: 1 for findings or new AngularJS, 2 for a wrong call, config or baseline, and else 0.`;

export interface Call {
  command: 'doctor' | 'progress';
  folder: string;
  format: 'text' | 'json' | 'html' | 'sarif' | 'github';
  checks: Check[];
  failOn: Severity;
  hosts: string[];
  config?: string;
  all: boolean;
  baseline?: string;
  updateBaseline: boolean;
}

function oneOf<Choice extends string>(what: string, given: string, choices: readonly Choice[]): Choice {
  if (choices.includes(given as Choice)) return given as Choice;
  const meant = nearest(given, choices);
  throw new UsageError(
    `there is no ${what} "${given}". ${meant ? `Did you mean "${meant}"?` : `Use ${choices.join(', ')}.`}`,
  );
}

const OPTIONS = {
  format: { type: 'string', default: 'text' },
  checks: { type: 'string', multiple: true },
  'fail-on': { type: 'string' },
  host: { type: 'string', multiple: true },
  config: { type: 'string' },
  all: { type: 'boolean' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The formats and options that only one command has. */
const OWN = {
  doctor: { formats: ['sarif', 'github'], options: ['checks', 'fail-on', 'host'] },
  progress: { formats: ['html'], options: ['all', 'baseline', 'update-baseline'] },
} as const;

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${reasonOf(error).split(/\.\s/)[0]}. See --help.`);
  }
}

export function readArguments(args: string[]): Call | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [name, folder = '.', ...extra] = positionals;
  if (!name) throw new UsageError('no command was given. Use doctor or progress, or see --help.');
  const command = oneOf('command', name, ['doctor', 'progress']);
  if (extra.length) throw new UsageError(`"${extra[0]}" is one folder too many. Put a path with spaces in quotes.`);
  const other = command === 'doctor' ? 'progress' : 'doctor';
  const misplaced = OWN[other].options.find((option) => option in values);
  if (misplaced) throw new UsageError(`--${misplaced} is an option of ${other}, not of ${command}. Leave it out.`);
  if (!values.baseline && ('baseline' in values || values['update-baseline']))
    throw new UsageError('no baseline file was named. Add --baseline angularjs-baseline.json.');
  const split = (list?: string[]): string[] | undefined =>
    list?.flatMap((text) => text.split(',')).map((text) => text.trim());
  const all = Object.keys(CHECKS) as Check[];
  return {
    command,
    folder,
    format: oneOf('format', values.format, ['text', 'json', ...OWN[command].formats]),
    checks: split(values.checks)?.map((check) => oneOf('check', check, all)) ?? all,
    failOn: oneOf('severity', values['fail-on'] ?? 'low', SEVERITIES),
    hosts: split(values.host) ?? [],
    config: values.config,
    all: !!values.all,
    baseline: values.baseline,
    updateBaseline: !!values['update-baseline'],
  };
}
