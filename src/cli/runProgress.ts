import path from 'node:path';
import type { Call } from './arguments.js';
import { readBaseline, writeBaseline } from './baseline/baselineFile.js';
import { compareToBaseline } from './baseline/compareToBaseline.js';
import { holdingsOf } from './baseline/holdings.js';
import { CONFIG_FILE, loadConfig, NO_CONFIG, type Config } from './config.js';
import { baselineText, updateText } from './output/baselineText.js';
import { progressHtml } from './output/progressHtml.js';
import { progressText } from './output/progressText.js';
import { skippedOf, toJson } from './output/toJson.js';
import { measureProgress } from './progress/measureProgress.js';
import type { Project } from './project/Project.js';
import { reasonOf } from './UsageError.js';

/** A plan alone is still of use without the folder's config. A check of the baseline would give a wrong verdict. */
function configFor(project: Project, { config, baseline }: Call): Config {
  try {
    return loadConfig(project.root, config);
  } catch (error) {
    if (config || baseline) throw error;
    console.error('ngreact-islands:', reasonOf(error));
    project.skip(CONFIG_FILE, 'it is no valid config');
    return NO_CONFIG;
  }
}

/** Prints the plan, or the verdict on a baseline, and returns the exit code. */
export function runProgress(project: Project, call: Call): number {
  const { baseline: file, updateBaseline, format } = call;
  // A wrong file is told before the long work.
  const listed = file && !updateBaseline ? readBaseline(file) : undefined;
  const progress = measureProgress(project, configFor(project, call));
  const skipped = skippedOf(project);
  const holdings = holdingsOf(progress);
  const baseline = listed && compareToBaseline(holdings, listed);
  let verdict = baseline && baselineText(baseline, progress.incomplete);
  if (file && updateBaseline) {
    writeBaseline(file, holdings);
    verdict = updateText(holdings, progress.incomplete);
  }

  if (format === 'text') console.log(verdict ?? progressText(progress, skipped, call.all));
  else if (format === 'json') console.log(toJson({ ...progress, baseline }, skipped));
  else console.log(progressHtml(progress, skipped, path.basename(project.root)));
  if (verdict && format === 'html') console.error(verdict);
  return baseline?.added.length ? 1 : 0;
}
