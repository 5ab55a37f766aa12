import path from 'node:path';
import type { Mention } from '../inventory/Inventory.js';
import { loadsOf, scriptTagsOf } from '../islands/modules/loadsOf.js';
import { at } from '../output/wording.js';
import { TEST_FILE } from '../project/fileKinds.js';
import { foldersAbove } from '../project/foldersAbove.js';
import { isBelow, packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import type { Report } from '../Report.js';

const ENTRY = 'ngreact-islands/ui-router';
const CURRENT = '@uirouter/angularjs';
const PACKAGES = [CURRENT, 'angular-ui-router', 'ui-router'];

const OLD_URL = /(?:ui-router|uirouter\/angularjs)[/@-]v?(0\.\d+(?:\.\d+)?)/;
const OLD_BANNER = /State-based routing for AngularJS[^@]{0,200}@version v(0\.[\d.]+)/;

/** A sign of UI-Router 0.x. */
interface Sign {
  version: string;
  where: string;
  isLoaded: boolean;
}

/** `old-ui-router`: our entry loads version 1, whose module has the same name as that of 0.x. */
export class RouterChecker {
  private readonly loads: Mention[] = [];

  constructor(private readonly project: Project) {}

  onScript(script: Script): void {
    if (TEST_FILE.test(script.file)) return;
    for (const { text, file, line } of loadsOf(script))
      if (/ui-?router/.test(text)) this.loads.push({ text, file, line });
  }

  report(report: Report): void {
    const entries = this.loads.filter(({ text }) => text === ENTRY).toReversed();
    for (const [home, entry] of new Map(entries.map((each) => [this.homeOf(each.file), each]))) {
      const signs = this.signsIn(home, entry.file);
      const sign = signs.find(({ isLoaded }) => isLoaded) ?? signs[0];
      if (!sign) continue;
      const text = `${ENTRY} needs ${CURRENT} 1, but ${sign.where} has UI-Router ${sign.version}`;
      const fix =
        'Move to version 1 alone, or leave out this import: islands in templates and LocationRouter work without it.';
      // Beside version 1, one that nothing is seen to load may be left over.
      if (sign.isLoaded || !packageVersion(this.project, entry.file, CURRENT))
        report.fault('old-ui-router', entry, `${text}. ${fix}`);
      else report.undecided('old-ui-router', entry, `${text}. They clash if the app still loads that.`);
    }
  }

  /** The folder of the package that a file belongs to. */
  private homeOf(file: string): string | undefined {
    return foldersAbove(file).find((folder) => this.project.has(path.posix.join(folder, 'package.json')));
  }

  private signsIn(home: string | undefined, entryFile: string): Sign[] {
    const { project } = this;
    const isHere = (file: string): boolean => this.homeOf(file) === home && !TEST_FILE.test(file);
    const loads = [...this.loads, ...scriptTagsOf(project)].filter(({ file }) => isHere(file));
    const listed = PACKAGES.flatMap((name) => {
      const found = packageVersion(project, entryFile, name);
      const isLoaded = name === CURRENT || loads.some(({ text }) => text.split('/').includes(name));
      return found && isBelow(found.version, '1.0.0')
        ? { version: found.version, where: at(found.place), isLoaded }
        : [];
    });
    const linked = loads.flatMap((load) => {
      const version = OLD_URL.exec(load.text)?.[1];
      return version ? { version, where: at(load), isLoaded: true } : [];
    });
    const copies = [...new Set([...project.vendored, ...project.files])].flatMap((file) => {
      const version =
        /router[^/]*\.js$/i.test(file) &&
        isHere(file) &&
        OLD_BANNER.exec(project.rawText(file)?.slice(0, 500) ?? '')?.[1];
      const ending = file.split('/').slice(-2).join('/').replace(/\.js$/, '');
      return version ? { version, where: file, isLoaded: loads.some(({ text }) => text.includes(ending)) } : [];
    });
    return [...listed, ...linked, ...copies];
  }
}
