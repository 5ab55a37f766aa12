// Every TypeScript snippet of the docs is checked under `strict`, against the built package, in one program.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { root } = require('../../scripts/run');
const { pages, parseSnippets } = require('./snippets');

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
  types: ['node'],
  typeRoots: [path.join(root, 'node_modules/@types')],
};

/** The blocks of one run as a module that is only in memory, in which each keeps its line of the page. */
function toModule(page, blocks, index) {
  const lines = [];
  for (const { code, line } of blocks) code.split('\n').forEach((text, offset) => (lines[line - 1 + offset] = text));
  return { file: path.join(root, `${page}.${index}.tsx`), name: page, text: lines.join('\n') };
}

/** A snippet that is quoted from a TypeScript file is checked there, with what it leaves out. */
function modulesOf(page, markdown) {
  const { marks, unmarked } = parseSnippets(markdown);
  return [...marks, { blocks: unmarked }].flatMap(({ kind, argument, blocks }, index) => {
    if (!blocks.some(({ isTyped }) => isTyped)) return [];
    if (kind === 'run by' && /\.[cm]?tsx?$/.test(argument)) return { file: path.join(root, argument), name: argument };
    return toModule(
      page,
      blocks.filter(({ isTyped }) => isTyped),
      index,
    );
  });
}

/** The compiler's errors, each as `file:line TS1234 text`. */
function check(modules) {
  const byFile = new Map(modules.map((module) => [path.resolve(module.file), module]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => byFile.get(path.resolve(file))?.text ?? ts.sys.readFile(file);
  const program = ts.createProgram([...byFile.keys()], OPTIONS, host);
  const errors = [...byFile].flatMap(([file, { name }]) => {
    const source = program.getSourceFile(file);
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return found.map(({ start, code, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      return `${name}:${line} TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
  return [...new Set(errors)];
}

const FAULTY = `
~~~ts
import { useService } from 'ngreact-islands';
~~~
<!-- setup -->
~~~tsx
useService('$http').gte('/parts');
~~~
<!-- shows: nothing -->
- In a list:
  ~~~typescript
  const size: number = undefined;
  ~~~
`.replaceAll('~', '`');

describe("the docs' TypeScript, under strict,", () => {
  let errors;
  const isPlanted = (error) => error.startsWith('faulty.md');

  beforeAll(() => {
    const modules = pages.flatMap((page) => modulesOf(page, fs.readFileSync(path.join(root, page), 'utf8')));
    const uses = 'test/package/types/angular/fromAngular.tsx';
    errors = check([...modules, ...modulesOf('faulty.md', FAULTY), { file: path.join(root, uses), name: uses }]);
  });

  it('compiles', () => expect(errors.filter((error) => !isPlanted(error)).join('\n')).toBe(''));

  it('would not with a mistake in any snippet', () =>
    expect(errors.filter(isPlanted).map((error) => error.split(' ', 2).join(' '))).toEqual([
      'faulty.md:7 TS2339',
      'faulty.md:12 TS2322',
    ]));
});
