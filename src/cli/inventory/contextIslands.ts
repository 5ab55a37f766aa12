import path from 'node:path';
import type { CallExpression } from '@babel/types';
import { CASE_CHANGES } from '../project/changeCase.js';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { ReactDirective } from './Inventory.js';
import { propNamesOf } from './propNames.js';

/** A project's pattern is not run, as it could take any time. Only one that is a plain ending, such as `/\.island\.js$/`, is understood. */
function endingOf({ arguments: [, , pattern] }: CallExpression): string | undefined {
  const isPlain = pattern?.type === 'RegExpLiteral' && /^(\\\.[\w-]+)+(x\?)?\$$/.test(pattern.pattern);
  return isPlain ? pattern.pattern.replace(/\\|(x\?)?\$$/g, '') : undefined;
}

/** The scripts that a call of webpack's `require.context` gives. */
function filesOf(project: Project, script: Script, call: CallExpression): string[] {
  const [ending, folder] = [endingOf(call), Value.of(script, call.arguments[0]).text];
  if (!ending || !SCRIPT_FILE.test(ending) || !folder?.startsWith('.')) return [];
  const base = path.posix.join(path.posix.dirname(script.file), folder, '/').replace(/^\.\/$/, '');
  return project.files.filter(
    (file) => file.startsWith(base) && (file.endsWith(ending) || file.endsWith(`${ending}x`)),
  );
}

/** For a script that makes an island of each file in a `require.context`: those islands, named after their files. */
export function contextIslands(project: Project, script: Script): ReactDirective[] {
  const files = script.notable.flatMap(([node]) =>
    node.type === 'CallExpression' && pathOf(node.callee) === 'require.context' ? filesOf(project, script, node) : [],
  );
  return files.map((file): ReactDirective => {
    const name = CASE_CHANGES.get('camelCase')!(path.posix.basename(file).split('.')[0]);
    const from = `./${path.posix.relative(path.posix.dirname(script.file), file)}`;
    const props = propNamesOf(Value.of(script, { type: 'Imported', from, name: 'default' }));
    return { kind: 'react', name, file, line: 1, restrict: 'E', props, notExpressions: [] };
  });
}
