import type { Node } from '@babel/types';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { calleeName, pathOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { App } from './App.js';
import { appFiles } from './appFiles.js';
import { isBundlerFile } from './findOptions.js';

const LOADER = /loadRemote(Module)?|registerRemotes|importRemote|__webpack_init_sharing__|__federation_method_\w+/;
const WHOLE_LOADER = new RegExp(`^(${LOADER.source})$`);

/** What the code of a host asks for. */
export interface Usage {
  /** Any string may end up as the name of a module. */
  strings: Set<string>;
  imports: (Place & { id: string })[];
  /** Whether it may load a module whose name is not written out. */
  isOpen: boolean;
}

/** The expression that names the module, if the node loads one. An import of types loads nothing. */
function requestOf(node: Node): Node | null | undefined {
  if (node.type === 'CallExpression') {
    const isLoad =
      node.callee.type === 'Import' || pathOf(node.callee) === 'require' || calleeName(node) === 'loadRemote';
    return isLoad ? node.arguments[0] : undefined;
  }
  if (node.type === 'ImportDeclaration') return node.importKind === 'type' ? undefined : node.source;
  const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration';
  return isExport && node.exportKind !== 'type' ? node.source : undefined;
}

function readScript(script: Script, usage: Usage): void {
  const mayImport = !isBundlerFile(script.file) && !/\.d\.[cm]?ts$/.test(script.file);
  walk(script.ast.program, (node, parent) => {
    const isKey = parent?.type === 'ObjectProperty' && parent.key === node;
    const text = /^(String|Template)Literal$/.test(node.type) && !isKey && Value.of(script, node).text;
    if (text) usage.strings.add(text);
    const request = requestOf(node);
    const id = request ? Value.of(script, request).text : undefined;
    if (id && mayImport) usage.imports.push({ id, ...script.placeOf(request!) });
    if (!id && WHOLE_LOADER.test(calleeName(node) ?? '')) usage.isOpen = true;
  });
}

/** Reads the files of a host. Only those that mention a remote, or a way to load one, are parsed. */
export function findUsage(project: Project, host: App, apps: App[]): Usage {
  const usage: Usage = { strings: new Set(), imports: [], isOpen: false };
  const names = new Set([...host.remotes.items.map(({ alias }) => alias), ...apps.map(({ name }) => name)]);
  const starts = [...names].flatMap((name) => [`${name}/`, `'${name}'`, `"${name}"`]);
  for (const file of appFiles(project, host, apps)) {
    const text = project.text(file);
    if (text !== undefined && !LOADER.test(text) && !starts.some((start) => text.includes(start))) continue;
    const script = SCRIPT_FILE.test(file) && project.script(file);
    if (script) readScript(script, usage);
    else usage.isOpen = true;
  }
  return usage;
}
