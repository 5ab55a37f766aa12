import path from 'node:path';
import type { CallExpression, Node } from '@babel/types';
import { TEMPLATE_FILE } from '../project/fileKinds.js';
import { fileIn } from '../project/fileIn.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { calleeName, pathOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';

const LOADS = /^(require(js|\.resolve|\.ensure)?|define|System\.import|import)$|(^|\.)readFile(Sync)?$/;

/** The texts in an argument: in `join(__dirname, 'views', name + '.html')` they are `views` and `.html`. */
function textsIn(script: Script, argument: Node): string[] {
  const texts: string[] = [];
  walk(argument, (node) => {
    const text =
      node.type === 'TemplateElement'
        ? node.value.cooked
        : /^(Identifier|StringLiteral)$/.test(node.type) && Value.of(script, node).text;
    if (text) texts.push(text);
    return !node.type.includes('Function');
  });
  return texts.reverse();
}

/** The templates that a script loads, in any way that a bundler or a module loader knows. */
export function loadedTemplates(project: Project, script: Script): string[] {
  const inFolder = (folder: string): string[] => {
    const base = path.posix.join(path.posix.dirname(script.file), folder, '/').replace(/^\.\/$/, '');
    return project.files.filter((file) => file.startsWith(base) && TEMPLATE_FILE.test(file));
  };
  const named = (specifier: string): string[] => {
    const name = fileIn(specifier);
    if (!TEMPLATE_FILE.test(name)) return [];
    if (name.includes('*')) return inFolder(name.slice(0, name.lastIndexOf('/', name.indexOf('*'))));
    const file = project.findImport(script.file, name) ?? project.findImport(script.file, `./${name}`);
    // From a base that only the loader's config knows.
    return file ? [file] : project.files.filter((each) => `/${each}`.endsWith(path.posix.join('/', name)));
  };

  function ofCall(call: CallExpression): string[] {
    const callee = call.callee.type === 'Import' ? 'import' : (pathOf(call.callee) ?? calleeName(call) ?? '');
    const [first, second, pattern] = call.arguments;
    if (callee === 'require.context' && pattern?.type === 'RegExpLiteral' && /htm|tpl/.test(pattern.pattern))
      return inFolder(fileIn(Value.of(script, first).text ?? '\0'));
    if (!first || !(LOADS.test(callee) || callee === 'glob')) return [];
    const list = [first, second].find((each) => each?.type === 'ArrayExpression');
    if (list) return textsIn(script, list).flatMap(named);
    const texts = textsIn(script, first);
    const whole = Value.of(script, first).text ?? texts.join('/');
    // A name that is filled in may be that of any template in the folder.
    return named(whole.replace(/\/(\.\w+)$/, '/*$1'));
  }

  const imports = script.ast.program.body.flatMap((statement) => {
    const source =
      statement.type === 'TSImportEqualsDeclaration'
        ? (statement.moduleReference as { expression?: Node }).expression
        : (statement as { source?: Node }).source;
    return source?.type === 'StringLiteral' ? named(source.value) : [];
  });
  return [...imports, ...script.notable.flatMap(([node]) => (node.type === 'CallExpression' ? ofCall(node) : []))];
}
