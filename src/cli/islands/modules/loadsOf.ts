import type { Node } from '@babel/types';
import type { Mention } from '../../inventory/Inventory.js';
import { attributeOf, tagsOf } from '../../inventory/template.js';
import { TEMPLATE_FILE } from '../../project/fileKinds.js';
import type { Project } from '../../project/Project.js';
import { requiredModule, type Script } from '../../project/Script.js';

export interface Load extends Mention {
  node: Node;
  /** Whether it takes nothing from what it loads, as `import 'kit'`. */
  isBare: boolean;
}

/** What a script loads with `import`, `export … from` and `require`. Types load nothing. */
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
    const text = requiredModule(node);
    if (text) loads.push({ text, node, isBare: parent.type === 'ExpressionStatement', ...script.placeOf(node) });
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
