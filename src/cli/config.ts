import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { decodeText } from './project/decodeText.js';
import { parseJson } from './project/parseJson.js';
import { CHECKS, type Remark } from './Report.js';
import { reasonOf, UsageError } from './UsageError.js';

export const CONFIG_FILE = 'ngreact-islands.json';

/** Such as `wrap` or `bridge.wrap`. */
const FUNCTION_NAME = /^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*$/u;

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

export interface Config {
  isIgnored(remark: Remark): boolean;
  /** The names of the functions that make an island of a React component. */
  bridges: string[];
}

export const NO_CONFIG: Config = { isIgnored: () => false, bridges: [] };

/** Reads the config file, if there is one. */
export function loadConfig(root: string, given?: string): Config {
  const file = given ?? path.join(root, CONFIG_FILE);
  if (!given && !fs.existsSync(file)) return NO_CONFIG;
  try {
    const config = parseJson(decodeText(fs.readFileSync(file)));
    if (!isRecord(config)) throw new Error('it is not an object. Write { "version": 1, "ignore": [] }');
    const { version = 1, ignore: entries = [], bridges = [] } = config;
    if (Number(version) !== 1)
      throw new Error(`its version is ${JSON.stringify(version)}, and this release reads 1. Upgrade ngreact-islands`);
    refuseOtherKeys(config, ['version', 'ignore', 'bridges'], 'it');
    if (!Array.isArray(entries)) throw new Error('"ignore" is not a list. Put its entries in [ ]');
    if (!Array.isArray(bridges) || !bridges.every((name) => typeof name === 'string' && FUNCTION_NAME.test(name)))
      throw new Error('"bridges" is not a list of the names of functions. Write "bridges": ["wrapComponent"]');
    const matchers = entries.map(toMatcher);
    return { isIgnored: (remark) => matchers.some((matches) => matches(remark)), bridges };
  } catch (error) {
    throw new UsageError(`cannot use the config ${file}: ${reasonOf(error)}.`);
  }
}
