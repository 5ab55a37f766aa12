import fs from 'node:fs';
import path from 'node:path';
import { reasonOf, UsageError } from '../UsageError.js';
import { Aliases } from './Aliases.js';
import { builtCopies } from './builtCopies.js';
import { decodeText } from './decodeText.js';
import { fileIn } from './fileIn.js';
import { onlyLooksUnread, SCRIPT_FILE, TEMPLATE_FILE } from './fileKinds.js';
import { foldersAbove } from './foldersAbove.js';
import { listFiles } from './listFiles.js';
import { parseJson } from './parseJson.js';
import { Script } from './Script.js';
import { vendorFolders, whyVendored } from './vendored.js';

export const MAX_MEGABYTES = 2;

/** Syntax trees are large, so only those of this much source are kept. An import of another file parses it again. */
const KEPT_CHARACTERS = 150_000;

const EXTENSIONS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.json'];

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
  /** The files that are not the project's own source. Each is among the skipped, or its folder is. */
  readonly vendored = new Set<string>();
  private readonly known: Set<string>;
  private readonly scripts = new Map<string, { script?: Script; size: number }>();
  private keptSize = 0;
  private readonly exported = new Map<string, Set<string>>();
  private readonly aliases = new Aliases(this);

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
    const all = listFiles(folders, (file, reason) => this.skipped.set(this.relative(file), reason));
    const files = all
      .map((file) => this.relative(file))
      .filter((file) => !onlyLooksUnread(file, (each) => this.rawText(each)));
    this.files = this.withoutBuilds(this.withoutVendorFolders(files));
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

  /** The text of a file that is only searched, whatever its size. Nothing, if it cannot be read. */
  rawText(file: string): string | undefined {
    try {
      return decodeText(fs.readFileSync(path.join(this.root, file)));
    } catch {
      return undefined;
    }
  }

  /** A parsed JavaScript or TypeScript file. Nothing, if it is skipped. */
  script(file: string): Script | undefined {
    const { scripts } = this;
    const entry = scripts.get(file) ?? this.readScript(file);
    if (!scripts.delete(file)) this.keptSize += entry.size;
    scripts.set(file, entry);
    for (const [oldest, { size }] of scripts) {
      if (this.keptSize <= KEPT_CHARACTERS || oldest === file) break;
      scripts.delete(oldest);
      this.keptSize -= size;
    }
    return entry.script;
  }

  /** `startLine` is for a script inside a page. */
  parseScript(file: string, text?: string, startLine = 1): Script | undefined {
    try {
      return text === undefined ? undefined : new Script(this, file, text, startLine);
    } catch (error) {
      return this.skip(
        file,
        `${SCRIPT_FILE.test(file) ? 'it' : 'a script in it'} cannot be parsed: ${reasonOf(error)}`,
      );
    }
  }

  /** The project's file that an import means, by its path or through an alias. */
  findImport(from: string, specifier: string): string | undefined {
    const name = fileIn(specifier);
    const bases = name.startsWith('.')
      ? [path.posix.join(path.posix.dirname(from), name)]
      : this.aliases.candidates(from, name);
    for (const base of bases) {
      const stems = [base, base.replace(/\.jsx?$/, ''), path.posix.join(base, 'index')];
      const file = stems
        .flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))
        .find((each) => this.has(each));
      // With `baseUrl`, a package's name can look like the file that sets it up.
      if (file && (file !== from || name.startsWith('.'))) return file;
    }
    return undefined;
  }

  /** Whether an import may give this name. The names are kept, so that a search through `export *` parses each file once. */
  mayExport(from: string, specifier: string, name: string): boolean {
    const names = this.namesFrom(from, specifier);
    return names.has(name) || names.has('module.exports');
  }

  skip(file: string, reason: unknown): undefined {
    if (!this.skipped.has(file)) this.skipped.set(file, reasonOf(reason));
  }

  private namesFrom(from: string, specifier: string): Set<string> {
    const file = this.findImport(from, specifier) ?? '';
    if (!this.exported.has(file)) {
      const script = SCRIPT_FILE.test(file) ? this.script(file) : undefined;
      const assigned = [...(script?.definitions.keys() ?? [])].filter((each) => /^(module\.)?exports\b/.test(each));
      const names = new Set([
        ...(script?.exports.keys() ?? []),
        ...assigned.map((each) => each.replace(/^.*exports\./, '')),
      ]);
      // Set first, since files may export each other.
      this.exported.set(file, names);
      for (const next of script?.reexports ?? []) this.namesFrom(file, next).forEach((name) => names.add(name));
    }
    return this.exported.get(file)!;
  }

  private readScript(file: string): { script?: Script; size: number } {
    const text = this.text(file);
    const reason = text && whyVendored(file, text);
    if (!reason) return { script: this.parseScript(file, text), size: text?.length ?? 0 };
    this.vendored.add(file);
    return { script: this.skip(file, reason), size: 0 };
  }

  private withoutVendorFolders(files: string[]): string[] {
    const folders = vendorFolders(files);
    return files.filter((file) => {
      const folder = folders.find((each) => file.startsWith(each));
      if (folder && (SCRIPT_FILE.test(file) || TEMPLATE_FILE.test(file))) {
        this.vendored.add(file);
        this.skip(folder, 'it holds libraries');
      }
      return !folder;
    });
  }

  /** A folder that holds nothing else to read is named in the place of its files. */
  private withoutBuilds(files: string[]): string[] {
    const copies = builtCopies(files, (file) => this.rawText(file));
    const kept = files.filter((file) => !copies.has(file));
    const readFolders = new Set(
      kept.filter((file) => SCRIPT_FILE.test(file) || TEMPLATE_FILE.test(file)).flatMap(foldersAbove),
    );
    for (const [file, source] of copies) {
      const folder = foldersAbove(file).findLast((each) => !readFolders.has(each));
      this.vendored.add(file);
      this.skip(folder ? `${folder}/` : file, `it is a built copy of files such as ${source}`);
    }
    return kept;
  }

  private relative(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/');
  }
}
