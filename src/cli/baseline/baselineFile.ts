import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../project/decodeText.js';
import { parseJson } from '../project/parseJson.js';
import { reasonOf, UsageError } from '../UsageError.js';
import { LISTS, type Holding, type List } from './holdings.js';

const VERSION = 1;

/** A name stands in a list as often as the project has it. */
export type Baseline = Record<List, string[]>;

const listing = (namesOf: (list: List) => string[]): Baseline =>
  Object.fromEntries(LISTS.map((list) => [list, namesOf(list)])) as Baseline;

const unusable = (file: string, reason: string): UsageError =>
  new UsageError(`cannot use the baseline ${file}: ${reason}.`);

const REWRITE = 'Restore it, or write it anew with --update-baseline';

function textOf(file: string): string | undefined {
  try {
    return fs.existsSync(file) ? decodeText(fs.readFileSync(file)) : undefined;
  } catch (error) {
    throw unusable(file, `${reasonOf(error)}. Name a file that can be read`);
  }
}

/** The keys of a baseline, or why they cannot be had. A file that is not ours to write over is an error. */
function fieldsOf(file: string, text: string): Record<string, unknown> | string {
  if (/^<{7} /m.test(text)) return 'it has a merge conflict';
  const foreign = unusable(
    file,
    'it is damaged, or some other file. Restore it, or delete it and use --update-baseline',
  );
  if (!/^\s*(\{|\/[/*]|$)/.test(text)) throw foreign;
  let fields: Record<string, unknown>;
  try {
    fields = Object(parseJson(text)) as Record<string, unknown>;
  } catch (error) {
    return reasonOf(error);
  }
  const { version, ...lists } = fields;
  if (typeof version === 'number' && version > VERSION)
    throw unusable(file, `its version is ${version}, and this release reads ${VERSION}. Upgrade ngreact-islands`);
  const keys = Object.keys(lists);
  if (keys.length > 0 && !LISTS.some((list) => keys.includes(list))) throw foreign;
  return Number(version) === VERSION ? lists : `its "version" is not ${VERSION}`;
}

export function readBaseline(file: string): Baseline {
  const text = textOf(file);
  if (text === undefined) throw unusable(file, 'there is no such file. Write it with --update-baseline');
  const fields = fieldsOf(file, text);
  if (typeof fields === 'string') throw unusable(file, `${fields}. ${REWRITE}`);
  return listing((list) => {
    const names = fields[list];
    if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
    throw unusable(file, `"${list}" is not a list of names. ${REWRITE}`);
  });
}

/** One name a line, in an order that no locale changes, so that two branches' changes merge. */
export function writeBaseline(file: string, holdings: Holding[]): void {
  fieldsOf(file, textOf(file) ?? '');
  const lists = listing((list) => holdings.flatMap((each) => (each.list === list ? each.name : [])).sort());
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `${JSON.stringify({ version: VERSION, ...lists }, null, 2)}\n`);
  } catch (error) {
    throw new UsageError(`cannot write the baseline ${file}: ${reasonOf(error)}. Name a file that can be written.`);
  }
}
