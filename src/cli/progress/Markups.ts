import { basename } from 'node:path/posix';
import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { Directive, Inventory, Mention } from '../inventory/Inventory.js';
import { isOfFramework, isStandardName } from '../inventory/libraries.js';
import { controllerName } from '../inventory/logic.js';
import { FILLED, isDynamic } from '../inventory/serverSyntax.js';
import { attributeOf, normalize, tagsOf, templateKey, type Tag, type Template } from '../inventory/template.js';
import type { TemplateSource } from '../inventory/templateSources.js';
import { unreadLanguageOf } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Place } from '../Report.js';
import { expressionFacts, type ExpressionFacts } from './expressionFacts.js';
import { foreignFinder } from './foreignFinder.js';
import { scriptMentions } from './scriptMentions.js';
import { templateFinder } from './templateFinder.js';

export interface Include extends Place {
  /** Nothing, where an expression gives it. */
  url?: string;
  controller?: string;
}

/** What the plan needs to know of one template. */
export interface Markup extends ExpressionFacts {
  file: string;
  isInline: boolean;
  /** Those that are not blank. */
  lines: number;
  /** The project's directives, once for each tag that uses one. One that only adds to HTML does not block. */
  uses: { directive: Directive; asElement: boolean; blocks: boolean }[];
  /** The names in its `<react-component>` tags. */
  reactNames: Mention[];
  /** Directives that the project does not define. */
  foreign: Set<string>;
  includes: Include[];
  controllers: Mention[];
  islandTags: number;
  /** Tags that are neither islands nor a router's outlets. */
  otherTags: number;
  /** Whether it has AngularJS of its own, apart from what its islands are given. */
  isLive: boolean;
  hasNgAttributes: boolean;
}

/** Some templates with all that they include, and whether all of those were found. */
export interface Contents {
  markups: Markup[];
  known: boolean;
}

/** These go with the last of AngularJS, and are no work to move. */
const STARTS_APP = /^ng(app|strictdi|csp|jq|cloak)$/;

const isOutlet = ({ key, attributes }: Tag): boolean =>
  [key, ...attributes.map((attribute) => attribute.key)].some((name) => name === 'uiview' || name === 'ngview');

/** A directive such as `a` or `title`, with no template, acts on plain HTML. A page in React does without it. */
const addsToHtml = (directive: Directive): boolean =>
  directive.kind === 'angularjs' &&
  isStandardName(directive.name) &&
  directive.templates.every((each) => each === 'unknown' && !directive.isRead);

/** HTML's `autofocus` does not call on a directive `autoFocus`, though the two have one key. */
const isNamesake = ({ name }: Directive, tag: Tag): boolean =>
  [tag, ...tag.attributes].some(
    (each) => each.name !== name && each.name === name.toLowerCase() && isStandardName(each.name),
  );

function includeOf(tag: Tag): Include | undefined {
  const attribute = attributeOf(tag, 'nginclude');
  const source = attribute?.value || ((attribute || tag.key === 'nginclude') && attributeOf(tag, 'src')?.value);
  if (!source) return undefined;
  const controller = attributeOf(tag, 'ngcontroller')?.value;
  // In quotes, after a root if there is one; or bare, for a bundler's loader to resolve.
  const url =
    /^(?:::\s*)?(?:[\w$.]+\s*\+\s*(?=['"][\w-]*\/))?(['"])([^'"]+)\1$/.exec(source.trim())?.[2] ??
    /^~?([\w.@-]*\/[\w./-]+\.html)$/.exec(source)?.[1];
  return {
    file: tag.file,
    line: tag.line,
    url: url && !isDynamic(url) ? url : undefined,
    controller: controller && controllerName(controller),
  };
}

/** Reads each template of a project once. */
export class Markups {
  private readonly known = new Map<string, Markup>();
  /** The files that a script imports or names. */
  private readonly loaded: Set<string>;
  private readonly foreignOn: ReturnType<typeof foreignFinder>;
  private readonly find: ReturnType<typeof templateFinder>;

  constructor(
    private readonly project: Project,
    private readonly inventory: Inventory,
  ) {
    const { urls, customElements } = scriptMentions(project);
    this.find = templateFinder(project, inventory);
    this.foreignOn = foreignFinder(inventory, customElements);
    const loaded = [...inventory.importedFiles, ...urls.map(({ url, file }) => this.find(url, file))];
    this.loaded = new Set(loaded.filter((file) => typeof file === 'string'));
  }

  get all(): Markup[] {
    return [...this.known.values()];
  }

  of(template: Template): Markup {
    const key = templateKey(template);
    if (!this.known.has(key)) this.known.set(key, this.read(template));
    return this.known.get(key)!;
  }

  /** Whether a script loads this file as a part of some page. A build's config may name a whole document too. */
  isFragment({ file }: Markup): boolean {
    return this.loaded.has(file) && !/<(!doctype|html|body)\b|\bng-app\b/i.test(this.project.text(file) ?? '');
  }

  /** The template behind a URL that stands in this file. */
  at(url: string, from: string): Markup | undefined {
    const found = this.find(url, from);
    if (typeof found !== 'string') return found && this.of(found);
    return this.known.get(found) ?? this.of({ file: found, text: this.project.text(found) ?? '' });
  }

  /** `place` is where the sources are given. What cannot be found is noted in the inventory. */
  within(sources: TemplateSource[], place: Place): Contents {
    const markups = new Set<Markup>();
    let known = true;
    const add = (source: TemplateSource, { file, line }: Place): void => {
      const markup = source === 'unknown' ? undefined : 'url' in source ? this.at(source.url, file) : this.of(source);
      if (markup) return void markups.add(markup);
      this.inventory.unfollowed.push({ file, line, reason: this.whyMissing(source), hides: 'templates' });
      known = false;
    };
    for (const source of sources) add(source, place);
    for (const { includes } of markups)
      for (const each of includes) add(each.url ? { url: each.url } : 'unknown', each);
    return { markups: [...markups], known };
  }

  private whyMissing(source: TemplateSource): string {
    if (source === 'unknown' || !('url' in source) || source.isPart) return 'its template is computed';
    const { url } = source;
    const language = unreadLanguageOf(url);
    const isThere = language && this.project.files.some((file) => basename(file) === basename(url));
    return `the template ${url} ${isThere ? `is in ${language}, which is not read` : 'was not found'}`;
  }

  private read(template: Template): Markup {
    const { file, text, lines } = template;
    const filled = text.split('\n').flatMap((line, index) => (line.trim() ? (lines?.[index] ?? index) : []));
    const tags = tagsOf(template);
    const between = text.replace(/<[a-z/!][^<>]*>/gi, '');
    const markup: Markup = {
      ...expressionFacts(text, tags),
      file,
      isInline: !!lines,
      lines: new Set(filled).size,
      uses: [],
      reactNames: [],
      foreign: new Set(),
      includes: [],
      controllers: [],
      islandTags: 0,
      otherTags: 0,
      // What a script fills in between the tags may be any markup.
      isLive: (lines ? ['{{', FILLED] : ['{{']).some((mark) => between.includes(mark)),
      hasNgAttributes: false,
    };
    for (const tag of tags) this.readTag(tag, markup);
    return markup;
  }

  private readTag(tag: Tag, markup: Markup): void {
    const matched = directivesOn(tag, this.inventory).filter((each) => !isNamesake(each, tag));
    const directives = [...new Map(matched.map((each) => [`${each.kind} ${each.name}`, each])).values()];
    const own = directives.filter((each) => !addsToHtml(each));
    const isGeneric = isReactComponent(tag);
    const isIsland = isGeneric || tag.key === 'reactremote' || directives.some(({ kind }) => kind === 'react');
    const hasNg = [tag, ...tag.attributes].some(({ name, key }) => isOfFramework(name) && !STARTS_APP.test(key));
    const include = includeOf(tag);
    const controller = attributeOf(tag, 'ngcontroller');
    const name = isGeneric && (attributeOf(tag, 'component') ?? attributeOf(tag, 'name'))?.value;
    const foreign = this.foreignOn(tag, isIsland || own.length > 0);

    for (const directive of directives) {
      const blocks = directive.kind === 'angularjs' && own.includes(directive);
      markup.uses.push({ directive, asElement: normalize(directive.name) === tag.key, blocks });
    }
    if (name && !isDynamic(name)) markup.reactNames.push({ text: name, file: tag.file, line: tag.line });
    else if (name) {
      const reason = 'the name of its React component is computed';
      this.inventory.unfollowed.push({ file: tag.file, line: tag.line, reason, hides: 'components' });
    }
    if (include) markup.includes.push(include);
    else if (controller)
      markup.controllers.push({ text: controllerName(controller.value), file: tag.file, line: tag.line });
    // `ui-select-match` is a part of the `ui-select` before it.
    if (foreign && ![...markup.foreign].some((known) => foreign.startsWith(`${known}-`))) markup.foreign.add(foreign);
    if (isIsland) markup.islandTags++;
    else if (!isOutlet(tag)) markup.otherTags++;
    markup.hasNgAttributes ||= hasNg;
    markup.isLive ||=
      !!foreign ||
      own.some(({ kind }) => kind === 'angularjs') ||
      (hasNg && !isIsland && !isOutlet(tag) && tag.key !== 'ngform');
  }
}
