import { isBelow, packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import type { Report } from '../Report.js';

/** Returns a function that checks a script for what stands in the way of a swap. */
export function swapChecker(project: Project, report: Report): (script: Script) => void {
  const reported = new Set<string>();
  return ({ file }) => {
    const react = packageVersion(project, file, 'react');
    if (!react || !isBelow(react.version, '16.8.0') || reported.has(react.place.file)) return;
    reported.add(react.place.file);
    report.fault(
      'old-react',
      react.place,
      `React ${react.version} is too old: ngreact-islands needs 16.8 or later. Upgrade react and react-dom first.`,
    );
  };
}
