import { SCRIPT_FILE, TEMPLATE_FILE } from '../project/fileKinds.js';
import { isBelow, packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';

/** `old-react`: once for each manifest that has code under it. */
export function checkReactAge(project: Project, report: Report): void {
  const code = project.files.filter((file) => SCRIPT_FILE.test(file) || TEMPLATE_FILE.test(file));
  for (const react of new Set(code.map((file) => packageVersion(project, file, 'react')))) {
    if (!react || !isBelow(react.version, '16.8.0')) continue;
    const text = `React ${react.version} is too old: ngreact-islands needs 16.8 or later.`;
    report.fault('old-react', react.place, `${text} Upgrade react and react-dom first.`);
  }
}
