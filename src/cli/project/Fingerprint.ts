import { SCRIPT_FILE } from './fileKinds.js';
import { whyVendored } from './vendored.js';

/** How likely a file is to be the output of a build, from least to most. */
export const Origin = { Source: 0, Unknown: 1, Served: 2, Built: 3, Generated: 4 };

/** The quotes are escaped where webpack puts each module in an `eval`. */
const REGISTRATION =
  /\.(module|directive|component|controller|service|factory|provider|filter|state|when)\(\s*\\?['"]([\w$./:-]{1,200})\\?['"]\s*,/g;
/** A name that is kept in a constant, such as `PRICE_TAG` or `Price.selector`. */
const BY_CONSTANT =
  /\.(module|directive|component|controller|service|factory)\(\s*(?:[\w$]{1,200}\.)?([A-Z][\w$.]{1,200})\s*,/g;
const CACHED_TEMPLATE = /\$templateCache\.put\(\s*['"]([^'"\n]{1,300})['"]\s*,\s*['"`]/g;
const GENERATED =
  /__webpack_require__\(|\bparcelRequire\b|['"]MODULE_NOT_FOUND['"],\w\}|^\/\/# sourceMappingURL=|defineProperty\(exports, ['"]__esModule|^\s{0,8}var __(commonJS|toESM|extends) = /m;

const BUILD_FOLDER = /^[._]?(dist|builds?|out|output|release|compiled|generated|bundles?|target|tmp)([._-]\w+)?$/i;
const SERVED = /(^|\/)(public|www|wwwroot|static|assets|lib|docs)\/|\b(bundle|all|concat|combined)\b[^/]*$/i;

function originOf(file: string, packages: Set<string>): number {
  const folders = file.split('/').slice(0, -1);
  // Deeper down, `build` or `release` may be a feature of the app.
  const isBuild = (name: string, depth: number): boolean =>
    name === 'dist' || (BUILD_FOLDER.test(name) && (depth === 0 || packages.has(folders.slice(0, depth).join('/'))));
  if (folders.some(isBuild)) return Origin.Built;
  if (/(^|\/)(src|source)\//.test(file)) return Origin.Source;
  return SERVED.test(file) ? Origin.Served : Origin.Unknown;
}

/** A small app is minified to less than `whyVendored` can be sure of. */
const isOneLine = (text: string): boolean =>
  text.length > 300 && !text.trim().includes('\n') && !/[,;] /.test(text.slice(0, 300));

/** What a build drops: comments, imports and exports. */
const DROPPED =
  /^[ \t]*(\/\/|\/?\*).*|\bimport\b[^;\n]*|\b(export|default|const|let|var|function|return|class|require)\b/gm;

/** What is left of a file after a build, found by searching its text. A bundle may be too large to parse. */
export class Fingerprint {
  readonly origin: number;
  readonly isVendored: boolean;
  /** What it registers, such as `directive priceTag`. */
  readonly names: Set<string>;
  readonly cachedTemplates: string[];
  private knownWords?: Set<string>;

  /** `packages` are the folders that have a manifest. */
  constructor(
    readonly file: string,
    private readonly read: (file: string) => string | undefined,
    packages: Set<string>,
  ) {
    const text = (SCRIPT_FILE.test(file) && read(file)) || '';
    // A part of a string would keep the whole text in memory.
    const copyOf = (part: string): string => Buffer.from(part).toString();
    this.isVendored = !!text && !!whyVendored(file, text);
    const found = [...text.matchAll(REGISTRATION), ...text.matchAll(BY_CONSTANT)];
    this.names = new Set(found.map(([, method, name]) => copyOf(`${method} ${name}`)));
    this.cachedTemplates = Array.from(text.matchAll(CACHED_TEMPLATE), ([, id]) => copyOf(id));
    this.origin =
      this.isVendored || isOneLine(text) || GENERATED.test(text) ? Origin.Generated : originOf(file, packages);
  }

  /** Whether at least this share of its words is in the other file. */
  isMostlyIn(other: Fingerprint, share = 0.8): boolean {
    const { words } = this;
    return words.size > 0 && [...words].filter((word) => other.words.has(word)).length >= words.size * share;
  }

  private get words(): Set<string> {
    // In a built template, a line break is written `\n`.
    return (this.knownWords ??= new Set(
      (this.read(this.file) ?? '')
        .replace(DROPPED, '')
        .replace(/\\[nrt]/g, ' ')
        .match(/[\w$]+/g),
    ));
  }
}
