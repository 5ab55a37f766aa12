import path from 'node:path';
import { version } from '../../package.json';
import { HELP, readArguments, type Call } from './arguments.js';
import { loadConfig } from './config.js';
import { diagnose } from './diagnose.js';
import { diagnosisText } from './output/diagnosisText.js';
import { progressHtml } from './output/progressHtml.js';
import { progressText } from './output/progressText.js';
import type { Skipped } from './output/wording.js';
import { measureProgress } from './progress/measureProgress.js';
import { Project } from './project/Project.js';
import { SEVERITIES } from './Report.js';
import { UsageError } from './UsageError.js';

/** Prints the result, and returns the exit code. */
function run(call: Call): number {
  const project = new Project(call.folder);
  const config = loadConfig(project.root, call.config);
  const print = <Result>(result: Result, toText: (result: Result, skipped: Skipped[]) => string): void => {
    const skipped = [...project.skipped].map(([file, reason]) => ({ file, reason }));
    console.log(call.format === 'json' ? JSON.stringify({ ...result, skipped }, null, 2) : toText(result, skipped));
  };
  if (call.command === 'progress') {
    const name = path.basename(project.root);
    print(
      measureProgress(project, config),
      call.format === 'html'
        ? (result, skipped) => progressHtml(result, skipped, name)
        : (result, skipped) => progressText(result, skipped, call.all),
    );
    return 0;
  }
  const diagnosis = diagnose(project, config, call);
  print(diagnosis, diagnosisText);
  return diagnosis.findings.some(({ severity }) => SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(call.failOn))
    ? 1
    : 0;
}

try {
  const call = readArguments(process.argv.slice(2));
  if (typeof call === 'string') console.log(call === 'help' ? HELP : version);
  else process.exitCode = run(call);
} catch (error) {
  console.error('ngreact-islands:', error instanceof UsageError ? error.message : error);
  // Never 1, which would say that the project was read and has findings.
  process.exitCode = 2;
}
