import fs from 'node:fs';
import path from 'node:path';
import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { reasonOf, UsageError } from '../UsageError.js';
import { decodeText } from './decodeText.js';
import { listFiles } from './listFiles.js';
import { Script } from './Script.js';

export const MAX_MEGABYTES = 2;
export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx|es6)$/i;

/** Syntax trees are large, so only the latest are kept. An import of another file parses it again. */
const KEPT_SCRIPTS = 64;

const EXTENSIONS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.json'];

/** Reads JSON as editors do: comments and trailing commas are fine. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  if (!errors.length) return value;
  throw new Error(
    `it is not valid JSON (${printParseErrorCode(errors[0].error)} on line ${text.slice(0, errors[0].offset).split('\n').length})`,
  );
}

function workspaceFolders(file: string): string[] {
  try {
    const { folders } = parseJson(decodeText(fs.readFileSync(file))) as { folders: { path?: string }[] };
    return folders.flatMap((folder) =>
      folder.path ? [path.resolve(path.dirname(file), folder.path.replaceAll('\\', '/'))] : [],
    );
  } catch (error) {
    throw new UsageError(
      `cannot read the folders of ${file}: ${reasonOf(error)}. It needs "folders": [{ "path": "…" }].`,
    );
  }
}

/** The files of a folder or a `.code-workspace`. Nothing here runs any of them. */
export class Project {
  readonly root: string;
  /** Relative to `root`, with forward slashes, and sorted. */
  readonly files: string[];
  /** The files that could not be read or parsed, and why. */
  readonly skipped = new Map<string, string>();
  private readonly known: Set<string>;
  private readonly scripts = new Map<string, Script | undefined>();

  constructor(target: string) {
    const absolute = path.resolve(target);
    const stats = fs.statSync(absolute, { throwIfNoEntry: false });
    const isWorkspace = !!stats?.isFile() && absolute.endsWith('.code-workspace');
    if (!isWorkspace && !stats?.isDirectory())
      throw new UsageError(`there is no folder "${target}". Give a folder, or a .code-workspace file.`);
    this.root = isWorkspace ? path.dirname(absolute) : absolute;
    const folders = (isWorkspace ? workspaceFolders(absolute) : [absolute]).filter(
      (folder) => fs.existsSync(folder) || void this.skipped.set(this.relative(folder), 'there is no such folder'),
    );
    this.files = listFiles(folders, (file, reason) => this.skipped.set(this.relative(file), reason)).map((file) =>
      this.relative(file),
    );
    this.known = new Set(this.files);
  }

  has(file: string): boolean {
    return this.known.has(file);
  }

  /** Nothing, if the file is unreadable or too large. It is then noted as skipped. */
  text(file: string, maxMegabytes = MAX_MEGABYTES): string | undefined {
    try {
      const absolute = path.join(this.root, file);
      if (fs.statSync(absolute).size > maxMegabytes * 1e6) throw new Error(`it is over ${maxMegabytes} MB`);
      return decodeText(fs.readFileSync(absolute));
    } catch (error) {
      return this.skip(file, error);
    }
  }

  /** A parsed JavaScript or TypeScript file. Nothing, if it is skipped. */
  script(file: string): Script | undefined {
    const { scripts } = this;
    const script = scripts.has(file) ? scripts.get(file) : this.parseScript(file, this.text(file));
    scripts.delete(file);
    scripts.set(file, script);
    if (scripts.size > KEPT_SCRIPTS) scripts.delete(scripts.keys().next().value!);
    return script;
  }

  /** `startLine` is for a script inside a page. */
  parseScript(file: string, text?: string, startLine = 1): Script | undefined {
    try {
      return text === undefined ? undefined : new Script(this, file, text, startLine);
    } catch (error) {
      return this.skip(file, `it cannot be parsed: ${reasonOf(error)}`);
    }
  }

  /** The project's file that a relative import means. */
  findImport(from: string, specifier: string): string | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const base = path.posix.join(path.posix.dirname(from), specifier.replace(/\?.*/, ''));
    const stems = [base, base.replace(/\.jsx?$/, ''), path.posix.join(base, 'index')];
    return stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)).find((file) => this.has(file));
  }

  skip(file: string, reason: unknown): undefined {
    if (!this.skipped.has(file)) this.skipped.set(file, reasonOf(reason));
  }

  private relative(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/');
  }
}
