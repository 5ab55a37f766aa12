const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { root } = require('../../scripts/run');

const src = path.join(root, 'src');
const withoutExtension = (file) => file.replace(/\.c?[jt]sx?$/, '');

/** Maps each module to those that it imports, whether for values or for types alone. */
const importsOf = (sources) =>
  new Map(
    Object.entries(sources).map(([file, text]) => [
      withoutExtension(file),
      ts
        .preProcessFile(text)
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => withoutExtension(path.join(file, '..', fileName))),
    ]),
  );

function findCircles(sources) {
  const imports = importsOf(sources);
  const visited = new Set();
  const circles = [];

  function visit(module, importers) {
    if (importers.includes(module)) circles.push([...importers.slice(importers.indexOf(module)), module].join(' > '));
    if (visited.has(module)) return;
    visited.add(module);
    for (const imported of new Set(imports.get(module))) visit(imported, [...importers, module]);
  }

  for (const module of imports.keys()) visit(module, []);
  return circles;
}

describe('import circles', () => {
  it('are found, also through types and re-exports', () => {
    const sources = {
      'a.ts': "import { b } from './b.js';",
      'b.ts': "import type { C } from './c.js';",
      'c.tsx': "export * from './a.js';",
      'outside.ts': "import './a.js'; import './b.js';",
    };
    expect(findCircles(sources)).toEqual(['a > b > c > a']);
  });

  it('do not exist in src', () => {
    const files = fs.readdirSync(src, { recursive: true }).filter((file) => /(?<!\.spec)\.c?tsx?$/.test(file));
    const sources = Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(src, file), 'utf8')]));
    expect(files).toContain('index.ts');
    expect(findCircles(sources).join('\n')).toBe('');
  });
});
