import { camelCase, dashed } from '../../core/props/names.js';
import type { Inventory } from '../inventory/Inventory.js';
import { isHtmlTag, isOfFramework, isOfLibrary, plainName } from '../inventory/libraries.js';
import { normalize, type Tag } from '../inventory/template.js';
import { nearest } from '../nearest.js';
import { SCRIPT_FILE, STYLE_FILE, unreadLanguageOf } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Place, Report } from '../Report.js';

/** Another number, or a library's two-letter prefix, makes a name of its own. */
const isSlip = (written: string, meant: string): boolean =>
  written.replace(/\d/g, '') !== meant.replace(/\d/g, '') && written.slice(2) !== meant;

/** `misspelt-tag`: a tag that nothing registers, and whose name is nearly that of one which something does. */
export class TagChecker {
  /** The registered tags, by their normalized names. */
  private readonly registered = new Map([['reactcomponent', ['reactComponent']]]);
  private readonly slots: Set<string>;
  private readonly suspects = new Map<string, { meant?: string; places: Place[] }>();

  constructor(private readonly inventory: Inventory) {
    this.slots = inventory.slotTags();
    for (const [key, directives] of inventory.directives) {
      const names = directives.filter(({ restrict }) => restrict.includes('E')).map(({ name }) => name);
      if (names.length > 0) this.registered.set(key, names);
    }
  }

  note({ name, key, file, line }: Tag): void {
    const suspect = this.suspects.get(name) ?? { meant: this.meantBy(name, key), places: [] };
    this.suspects.set(name, suspect);
    if (suspect.meant) suspect.places.push({ file, line });
  }

  report(project: Project, report: Report): void {
    const suspects = [...this.suspects].filter(([, { meant }]) => meant);
    const doubts = this.findDoubts(
      project,
      suspects.map(([name]) => name),
    );
    for (const [name, { meant, places }] of suspects) {
      const hint = `Did you mean <${dashed(meant!)}>?`;
      for (const place of places) {
        if (doubts.has(name))
          report.undecided('misspelt-tag', place, `<${name}> was not found, but ${doubts.get(name)}. ${hint}`);
        else report.fault('misspelt-tag', place, `<${name}> is not registered, so it shows nothing. ${hint}`);
      }
    }
  }

  private meantBy(name: string, key: string): string | undefined {
    const { registered, inventory } = this;
    const spelt = registered.get(key);
    // HTML ignores case, so AngularJS takes <priceTag> for "pricetag", which is another name.
    if (spelt) return spelt.includes(camelCase(plainName(name))) || /^[A-Z]/.test(spelt[0]) ? undefined : spelt[0];
    const isOthers = isOfFramework(name) || isOfLibrary(name) || inventory.foreignNames.has(key) || this.slots.has(key);
    if (isOthers || inventory.directives.has(key) || isHtmlTag(name)) return undefined;
    const meant = nearest(key, registered.keys());
    return meant && isSlip(key, meant) ? registered.get(meant)![0] : undefined;
  }

  /** For each tag that may have a meaning after all, why. */
  private findDoubts(project: Project, names: string[]): Map<string, string> {
    const { unlistedDirectives } = this.inventory;
    const doubts = new Map<string, string>();
    const searched = (file: string): boolean =>
      STYLE_FILE.test(file) || !!unreadLanguageOf(file) || (!!unlistedDirectives && SCRIPT_FILE.test(file));
    for (const file of names.length > 0 ? project.files.filter(searched) : []) {
      const isStyle = STYLE_FILE.test(file);
      const words = new Set(
        `${file} ${project.rawText(file)}`
          .toLowerCase()
          .match(isStyle ? /(?<![.#@$\w-])[\w-]+(?=\s*[{,>])/g : /(?<![</\w-]\/?)\w+|(?<=\/)\w+(?=\.)/g),
      );
      for (const name of names) {
        if (isStyle && words.has(name)) doubts.set(name, `${file} styles it`);
        if (!isStyle && words.has(normalize(name)))
          doubts.set(name, `${file} has the name, and ${unlistedDirectives ?? 'was not parsed'}`);
      }
    }
    return doubts;
  }
}
