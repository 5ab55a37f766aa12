import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { decodeText } from './project/decodeText.js';
import { parseJson } from './project/parseJson.js';
import { CHECKS, type Remark } from './Report.js';
import { reasonOf, UsageError } from './UsageError.js';

export const CONFIG_FILE = 'ngreact-islands.json';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);

function refuseOtherKeys(record: Fields, keys: string[], owner: string): void {
  const other = Object.keys(record).find((key) => !keys.includes(key));
  if (other) throw new Error(`${owner} has no key "${other}". Use ${keys.join(', ')}`);
}

function toMatcher(entry: unknown, index: number): (remark: Remark) => boolean {
  const owner = `ignore[${index}]`;
  if (!isRecord(entry) || Object.values(entry).some((value) => typeof value !== 'string')) {
    throw new Error(`${owner} is not an object of texts. Write { "check": "…", "file": "…", "reason": "…" }`);
  }
  refuseOtherKeys(entry, ['check', 'file', 'message', 'reason'], owner);
  const { check, file, message, reason } = entry as Partial<Record<string, string>>;
  if (!reason?.trim()) throw new Error(`${owner} has no "reason". Say why it is ignored`);
  if (!check && !file && !message)
    throw new Error(`${owner} would ignore everything. Add "check", "file" or "message"`);
  if (check && !Object.hasOwn(CHECKS, check))
    throw new Error(`${owner} names no check "${check}". Use ${Object.keys(CHECKS).join(', ')}`);
  // The folders of a workspace may lie above its file, and `ignore` takes no such path.
  const plain = (text: string): string => text.replaceAll('\\', '/').replace(/^(\.\.?\/)+/, '');
  const files = file && ignore().add(plain(file));
  return (remark) =>
    (!check || remark.check === check) &&
    (!files || files.ignores(plain(remark.file))) &&
    (!message || remark.message.includes(message));
}

/** Reads the config file, if there is one, and returns whether it ignores a finding. */
export function loadIgnores(root: string, given?: string): (remark: Remark) => boolean {
  const file = given ?? path.join(root, CONFIG_FILE);
  if (!given && !fs.existsSync(file)) return () => false;
  try {
    const config = parseJson(decodeText(fs.readFileSync(file)));
    if (!isRecord(config)) throw new Error('it is not an object. Write { "version": 1, "ignore": [] }');
    const { version = 1, ignore: entries = [] } = config;
    if (Number(version) !== 1)
      throw new Error(`its version is ${JSON.stringify(version)}, and this release reads 1. Upgrade ngreact-islands`);
    refuseOtherKeys(config, ['version', 'ignore'], 'it');
    if (!Array.isArray(entries)) throw new Error('"ignore" is not a list. Put its entries in [ ]');
    const matchers = entries.map(toMatcher);
    return (remark) => matchers.some((matches) => matches(remark));
  } catch (error) {
    throw new UsageError(`cannot use the config ${file}: ${reasonOf(error)}.`);
  }
}
