import { append } from '../append.js';
import { camelCase, dashed } from '../../core/props/names.js';
import type { Inventory } from '../inventory/Inventory.js';
import { isHtmlTag, isOfFramework, isOfLibrary, plainName } from '../inventory/libraries.js';
import { attributeOf, normalize, type Tag, type Template } from '../inventory/template.js';
import { nearest } from '../nearest.js';
import { at, count } from '../output/wording.js';
import { SCRIPT_FILE, STYLE_FILE, TEST_FILE, unreadLanguageOf } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Place, Report } from '../Report.js';
import { mayBringTags, type IslandFacts } from './IslandFacts.js';
import { scriptTagsOf } from './modules/loadsOf.js';
import type { Modules } from './modules/Modules.js';

/** Another number, or a library's two-letter prefix, makes a name of its own. */
const isSlip = (written: string, meant: string): boolean =>
  written.replace(/\d/g, '') !== meant.replace(/\d/g, '') && written.slice(2) !== meant;

/** A word that is neither a tag in markup, nor a class, an id, a member or a variable of a style sheet. */
const WORD = /(?<![<.#@$\w-]|<\/)[\w-]+/g;

const FROM_ELSEWHERE = /^(https?:)?\/\/|\b(node_modules|bower_components)\//;

/**
 * `misspelt-tag`: a tag that nothing registers, and whose name is nearly that of one which something does. That is
 * certain only where all that could give it a meaning has been read.
 */
export class TagChecker {
  /** The registered tags, by their normalized names. */
  private readonly registered = new Map([['reactcomponent', ['reactComponent']]]);
  private readonly slots: Set<string>;
  /** The places of each tag that nothing is known to register. */
  private readonly strangers = new Map<string, Place[]>();

  constructor(
    private readonly project: Project,
    private readonly inventory: Inventory,
    private readonly facts: IslandFacts,
    private readonly modules: Modules,
    private readonly report: Report,
  ) {
    this.slots = inventory.slotTags();
    for (const [key, directives] of inventory.directives) {
      const names = directives.filter(({ restrict }) => restrict.includes('E')).map(({ name }) => name);
      if (names.length > 0) this.registered.set(key, names);
    }
  }

  note(tag: Tag, template: Template): void {
    const { name, key, file, line } = tag;
    if (TEST_FILE.test(file)) return;
    const app = attributeOf(tag, 'ngapp');
    if (app) this.modules.onPage({ ...app, text: app.value.trim() });
    // A tag with a namespace is as likely to be a server's.
    if (name.includes(':') || isHtmlTag(name) || !this.isStranger(tag)) return;
    // Whatever else is loaded, the author has spelt out the name that the script has.
    const written = this.registered.get(key)?.find((each) => template.text.includes(`<${each}`));
    if (written) this.fault(name, written, tag);
    else append(this.strangers, name, { file, line });
  }

  finish(): void {
    const names = [...this.strangers.keys()];
    const suspects = new Map(names.flatMap((name) => this.meantBy(name).map((meant) => [name, meant] as const)));
    if (suspects.size === 0) return;
    const others = names.filter((name) => name.includes('-') && !suspects.has(name));
    const unread = this.whyUnread(others);
    const mentions = unread ? undefined : this.findMentions([...suspects.keys()]);
    for (const [name, meant] of suspects) {
      const places = this.strangers.get(name)!;
      const doubt = unread ?? mentions!.get(name);
      const more = places.length > 1 ? `, here and in ${count(places.length - 1, 'more place')},` : '';
      const text = `<${name}>${more} was not found, but ${doubt}. Did you mean <${dashed(meant)}>?`;
      if (doubt) this.report.undecided('misspelt-tag', places[0], text);
      else for (const place of places) this.fault(name, meant, place);
    }
  }

  private fault(name: string, meant: string, place: Place): void {
    const text = `<${name}> is not registered, so it shows nothing. Did you mean <${dashed(meant)}>?`;
    this.report.fault('misspelt-tag', place, text);
  }

  private isStranger({ name, key }: Tag): boolean {
    const { directives, foreignNames } = this.inventory;
    const spelt = this.registered.get(key);
    // HTML ignores case, so AngularJS takes <priceTag> for "pricetag", which is another name.
    if (spelt) return !spelt.includes(camelCase(plainName(name))) && !/^[A-Z]/.test(spelt[0]);
    return !(
      isOfFramework(name) ||
      isOfLibrary(name) ||
      foreignNames.has(key) ||
      this.slots.has(key) ||
      directives.has(key)
    );
  }

  private meantBy(name: string): string[] {
    const key = normalize(name);
    const meant = nearest(key, this.registered.keys());
    return meant && (meant === key || isSlip(key, meant)) ? this.registered.get(meant)!.slice(0, 1) : [];
  }

  /** Why code that was not read could register any tag, if it could. `others` are like no registered tag. */
  private whyUnread(others: string[]): string | undefined {
    const { facts, modules } = this;
    const reason = modules.whyIncomplete() ?? this.inventory.unlistedDirectives ?? facts.otherTags;
    if (reason) return reason;
    const script = scriptTagsOf(this.project).find(({ text }) => FROM_ELSEWHERE.test(text) && mayBringTags(text));
    if (script) return `${at(script)} loads a script that was not read`;
    const isPart = !modules.isStarted && others.length > 1;
    return isPart ? `neither were <${others[0]}> and <${others[1]}>, so this may be only a part of an app` : undefined;
  }

  /** A style or a script can give a tag a meaning without registering it, and a file that was not parsed may register it. */
  private findMentions(names: string[]): Map<string, string> {
    const { project } = this;
    const mentions = new Map<string, string>();
    for (const file of new Set([...project.files, ...project.vendored])) {
      const isCode = STYLE_FILE.test(file) || SCRIPT_FILE.test(file) || unreadLanguageOf(file);
      if (!isCode || TEST_FILE.test(file)) continue;
      const words = new Set(project.rawText(file)?.toLowerCase().match(WORD));
      for (const name of names) {
        // `pricetag` is in the script that registers `priceTag`.
        const isTelling = STYLE_FILE.test(file) || !this.registered.has(normalize(name));
        if (isTelling && (words.has(name) || words.has(normalize(name)))) mentions.set(name, `${file} has the name`);
      }
    }
    return mentions;
  }
}
