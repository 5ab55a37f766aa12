import path from 'node:path';
import { foldersAbove } from './foldersAbove.js';
import { parseJson } from './parseJson.js';
import type { Script } from './Script.js';
import { calleeName, keyOf } from './syntax.js';
import { Value } from './Value.js';

const { basename, dirname, join } = path.posix;

const BUNDLER_CONFIG = /(^|\/)(webpack|rspack|rsbuild|vite|rollup|craco)[^/]*(\/[^/]+)?\.[cm]?[jt]s$/i;

/** What aliases need of a project. */
interface Files {
  readonly files: string[];
  has(file: string): boolean;
  text(file: string): string | undefined;
  script(file: string): Script | undefined;
  skip(file: string, reason: unknown): void;
}

/** An import that fits `pattern` may mean any of the `targets`. A `*` stands for the same text in both. */
interface Alias {
  pattern: string;
  targets: string[];
}

interface Tsconfig {
  extends?: unknown;
  references?: { path?: string }[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
}

/** The folder that an expression such as `path.resolve(__dirname, 'app')` gives. It starts with `/` if its base is known. */
function folderOf(value: Value, depth = 0): string | undefined {
  const { node, text, script } = value;
  if (text !== undefined || !node || depth > 8) return text;
  if (node.type === 'Identifier') return node.name === '__dirname' ? `/${dirname(script.file)}` : undefined;
  const parts = node.type === 'BinaryExpression' ? [node.left, node.right] : 'arguments' in node ? node.arguments : [];
  const known = parts.flatMap((part) => folderOf(value.at(part), depth + 1) ?? []);
  if (calleeName(node) === 'URL') known.unshift(`/${dirname(script.file)}`);
  return known.length > 0 ? join(...known) : undefined;
}

/** The aliases of a webpack or Vite config. A base that cannot be known is taken for any folder above the config. */
function bundlerAliases(script: Script): Alias[] {
  const targetsOf = (value?: Value): string[] => {
    const folder = value && folderOf(value);
    return folder === undefined ? [] : ['.', ...foldersAbove(script.file)].map((base) => join(base, folder));
  };
  const both = (name = '', targets: string[]): Alias[] => [
    { pattern: name.replace(/\$$/, ''), targets },
    { pattern: join(name, '*'), targets: targets.map((target) => join(target, '*')) },
  ];
  return script.notable.flatMap(([node, parent]): Alias[] => {
    if (node.type !== 'ObjectProperty' || parent.type !== 'ObjectExpression') return [];
    const value = Value.of(script, node.value);
    if (keyOf(node) === 'modules' || keyOf(node) === 'root') {
      return [{ pattern: '*', targets: (value.items ?? [value]).flatMap(targetsOf).map((root) => join(root, '*')) }];
    }
    if (keyOf(node) !== 'alias') return [];
    if (value.items)
      return value.items.flatMap((item) => both(item.field('find')?.text, targetsOf(item.field('replacement'))));
    const names = value.node?.type === 'ObjectExpression' ? value.node.properties.map(keyOf) : [];
    return names.flatMap((name) => (name ? both(name, targetsOf(value.field(name))) : []));
  });
}

function expand({ pattern, targets }: Alias, specifier: string): string[] {
  const [before, after] = pattern.split('*');
  if (after === undefined) return specifier === pattern ? targets : [];
  if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
  const middle = specifier.slice(before.length, specifier.length - after.length);
  return targets.map((target) => target.replace('*', () => middle));
}

/** Where an import that is not relative may lead, by tsconfig's `paths`, the bundlers' aliases and the project's own packages. */
export class Aliases {
  private readonly byFolder = new Map<string, Alias[]>();
  private ofPackages?: Alias[];
  private ofBundlers?: { folder: string; aliases: Alias[] }[];

  constructor(private readonly project: Files) {}

  /** Paths without their extension, the likeliest first. */
  candidates(from: string, specifier: string): string[] {
    const folders = foldersAbove(from);
    const aliases = [
      ...folders.flatMap((folder) => this.ofTsconfigIn(folder)),
      ...this.bundlers().flatMap(({ folder, aliases }) => (folders.includes(folder) ? aliases : [])),
      ...(this.ofPackages ??= this.project.files.flatMap((file) => this.ofPackage(file))),
    ];
    // The usual sign for the source's root, whose config may lie outside the folder that was given.
    const rooted = /^[@~]\//.test(specifier) ? folders.map((folder) => join(folder, specifier.slice(2))) : [];
    return [...aliases.flatMap((alias) => expand(alias, specifier)), ...rooted];
  }

  /** The source comes before `main`, which is often a build. */
  private ofPackage(file: string): Alias[] {
    if (basename(file) !== 'package.json') return [];
    try {
      const { name, source, module, main } = parseJson(this.project.text(file) ?? '') as Record<string, unknown>;
      const within = (...paths: unknown[]): string[] =>
        paths.flatMap((each) => (typeof each === 'string' ? join(dirname(file), each) : []));
      if (typeof name !== 'string') return [];
      return [
        { pattern: name, targets: within(source, 'src/index', module, main, 'index') },
        { pattern: `${name}/*`, targets: within('*', 'src/*') },
      ];
    } catch {
      return [];
    }
  }

  private ofTsconfigIn(folder: string): Alias[] {
    if (!this.byFolder.has(folder)) {
      const aliases = ['tsconfig.json', 'jsconfig.json'].flatMap((name) =>
        this.readTsconfig(join(folder, name), new Set()),
      );
      this.byFolder.set(folder, aliases);
    }
    return this.byFolder.get(folder)!;
  }

  private readTsconfig(file: string, seen: Set<string>): Alias[] {
    if (!this.project.has(file) || seen.has(file)) return [];
    seen.add(file);
    try {
      const config = parseJson(this.project.text(file) ?? '') as Tsconfig;
      const { baseUrl, paths = {} } = config.compilerOptions ?? {};
      const base = join(dirname(file), baseUrl ?? '.');
      const others = [config.extends ?? [], config.references?.map((reference) => reference.path) ?? []].flat();
      return [
        ...Object.entries(paths)
          .sort(([a], [b]) => b.length - a.length)
          .map(([pattern, targets]) => ({ pattern, targets: targets.map((target) => join(base, target)) })),
        ...(baseUrl === undefined ? [] : [{ pattern: '*', targets: [join(base, '*')] }]),
        ...others.flatMap((other) =>
          this.readTsconfig(join(dirname(file), String(other).replace(/(\.json)?$/, '.json')), seen),
        ),
      ];
    } catch (error) {
      this.project.skip(file, error);
      return [];
    }
  }

  /** A config serves the package that it is in. */
  private bundlers(): NonNullable<Aliases['ofBundlers']> {
    const { project } = this;
    if (this.ofBundlers) return this.ofBundlers;
    // Set first, since a config has imports of its own.
    this.ofBundlers = [];
    for (const file of project.files.filter((name) => BUNDLER_CONFIG.test(name))) {
      const script = project.script(file);
      const folder = foldersAbove(file).find((above) => project.has(join(above, 'package.json'))) ?? '.';
      if (script) this.ofBundlers.push({ folder, aliases: bundlerAliases(script) });
    }
    return this.ofBundlers;
  }
}
