import type { Node } from '@babel/types';
import type { Mention } from '../../inventory/Inventory.js';
import { attributeOf, tagsOf } from '../../inventory/template.js';
import { TEMPLATE_FILE } from '../../project/fileKinds.js';
import type { Project } from '../../project/Project.js';
import { requiredModule, type Script } from '../../project/Script.js';

export interface Load extends Mention {
  node: Node;
  /** Whether it may take nothing from what it loads, as `import 'kit'`. */
  isBare: boolean;
}

/** Where the result of a load is dropped, or may be. */
const DROPS_RESULT = /^(ExpressionStatement|ArrowFunctionExpression|AwaitExpression)$/;

/** The id in `require('id')` or `import('id')`. */
export function loadedModule(node: Node): string | undefined {
  const [first] = node.type === 'CallExpression' && node.callee.type === 'Import' ? node.arguments : [];
  return first?.type === 'StringLiteral' ? first.value : requiredModule(node);
}

/** What a script loads with `import`, `import()`, `export … from` and `require`. Types load nothing. */
export function loadsOf(script: Script): Load[] {
  const loads: Load[] = [];
  for (const node of script.ast.program.body) {
    if (!('source' in node) || !node.source) continue;
    const isImport = node.type === 'ImportDeclaration';
    const kinds = isImport ? node.specifiers.map((each) => ('importKind' in each && each.importKind) || 'value') : [];
    const isBare = isImport && kinds.length === 0;
    const isType = isImport
      ? node.importKind === 'type' || (!isBare && !kinds.includes('value'))
      : 'exportKind' in node && node.exportKind === 'type';
    if (!isType) loads.push({ text: node.source.value, node, isBare, ...script.placeOf(node) });
  }
  for (const [node, parent] of script.notable) {
    const text = loadedModule(node);
    if (text) loads.push({ text, node, isBare: DROPS_RESULT.test(parent.type), ...script.placeOf(node) });
  }
  return loads;
}

/** The `src` of each script tag in the project's pages. */
export function scriptTagsOf(project: Project): Mention[] {
  return project.files
    .filter((file) => TEMPLATE_FILE.test(file))
    .flatMap((file) => {
      const text = project.text(file) ?? '';
      const tags = /<script/i.test(text) ? tagsOf({ file, text }).filter(({ name }) => name === 'script') : [];
      return tags
        .flatMap((tag) => attributeOf(tag, 'src') ?? [])
        .map(({ value, line }) => ({ text: value, file, line }));
    });
}
