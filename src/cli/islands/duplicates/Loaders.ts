import path from 'node:path';
import { append } from '../../append.js';
import type { Project } from '../../project/Project.js';
import type { Script } from '../../project/Script.js';
import { loadsOf, scriptTagsOf } from '../modules/loadsOf.js';
import { conditionsOf } from './conditionsOf.js';

/** Which scripts and pages load which files. */
export class Loaders {
  private readonly imports: { file: string; text: string; isSure: boolean }[] = [];
  /** For each file that is loaded by its name, the files that always do so. */
  private byFile?: Map<string, string[]>;

  constructor(private readonly project: Project) {}

  onScript(script: Script): void {
    for (const { file, text, node } of loadsOf(script))
      this.imports.push({
        file,
        text,
        isSure: node.type !== 'CallExpression' || conditionsOf(script, node).size === 0,
      });
  }

  isLoadedByName(file: string): boolean {
    return this.resolved().has(file);
  }

  /** Whether some script or page always brings both files. */
  areTogether(first: string, second: string): boolean {
    const above = this.leadingTo(first);
    return [...this.leadingTo(second)].some((file) => above.has(file));
  }

  private leadingTo(file: string): Set<string> {
    const files = new Set([file]);
    for (const each of files)
      this.resolved()
        .get(each)
        ?.forEach((loader) => files.add(loader));
    return files;
  }

  private resolved(): Map<string, string[]> {
    if (this.byFile) return this.byFile;
    const { project } = this;
    const byFile = (this.byFile = new Map<string, string[]>());
    for (const { file, text, isSure } of this.imports) {
      const loaded = project.findImport(file, text);
      if (loaded && isSure) append(byFile, loaded, file);
      else if (loaded && !byFile.has(loaded)) byFile.set(loaded, []);
    }
    for (const { file, text } of scriptTagsOf(project)) {
      const source = text.split('?')[0];
      const beside = path.posix.join(path.posix.dirname(file), source);
      // The server decides where a path starts.
      const ending = path.posix.join('/', source);
      const matches = project.has(beside) ? [beside] : project.files.filter((each) => `/${each}`.endsWith(ending));
      if (matches.length === 1) append(byFile, matches[0], file);
    }
    return byFile;
  }
}
