import { isAtLeast, packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import type { Report } from '../Report.js';
import { originFinder } from './originFinder.js';
import { removedExports } from './removedExports.js';
import { removedFeatures } from './removedFeatures.js';

/** These have JSX too, and keep string refs, `defaultProps` or legacy context. */
const LOOKALIKES = ['vue', 'preact', 'inferno', 'solid-js'];

/** Whether a script's components are React's: by its imports, or else by its package. */
function isForReact(project: Project, { ast, file }: Script): boolean {
  const imported = ast.program.body.map((node) => node.type === 'ImportDeclaration' && node.source.value.split('/')[0]);
  if (imported.includes('react')) return true;
  if (LOOKALIKES.some((name) => imported.includes(name))) return false;
  return !!packageVersion(project, file, 'react') || !LOOKALIKES.some((name) => packageVersion(project, file, name));
}

/** `removed-in-react-19`: returns a function that checks a script. */
export function swapChecker(project: Project, report: Report): (script: Script) => void {
  return (script) => {
    const react = packageVersion(project, script.file, 'react');
    // Another library is installed under React's name.
    if (react && /^npm:(?!react@)/.test(react.version)) return;

    const originOf = originFinder(script);
    const features = removedFeatures(script, originOf);
    const removals = [
      ...removedExports(script, originOf),
      ...(features.length && isForReact(project, script) ? features : []),
    ];
    for (const { node, message } of removals) {
      const place = script.placeOf(node);
      if (react && isAtLeast(react.version, '19.0.0')) report.fault('removed-in-react-19', place, message);
      else report.beforeUpgrade('removed-in-react-19', place, message);
    }
  };
}
