import type { Call } from './arguments.js';
import { loadConfig } from './config.js';
import { diagnose } from './diagnose.js';
import { checkoutPath } from './output/checkoutPath.js';
import { diagnosisGithub } from './output/diagnosisGithub.js';
import { diagnosisSarif } from './output/diagnosisSarif.js';
import { diagnosisText } from './output/diagnosisText.js';
import { skippedOf, toJson } from './output/toJson.js';
import type { Project } from './project/Project.js';
import { SEVERITIES } from './Report.js';

/** Prints the findings, and returns the exit code. */
export function runDoctor(project: Project, call: Call): number {
  const diagnosis = diagnose(project, loadConfig(project.root, call.config), call);
  const skipped = skippedOf(project);
  const pathOf = checkoutPath(project.root);
  if (call.format === 'json') console.log(toJson(diagnosis, skipped));
  else if (call.format === 'sarif') console.log(diagnosisSarif(diagnosis, skipped, call.checks, pathOf));
  else if (call.format === 'github') console.log(diagnosisGithub(diagnosis, pathOf));
  else console.log(diagnosisText(diagnosis, skipped));
  const failing = SEVERITIES.slice(SEVERITIES.indexOf(call.failOn));
  return diagnosis.findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}
