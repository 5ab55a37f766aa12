import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { Directive, Inventory, Mention } from '../inventory/Inventory.js';
import { isHtmlTag, isOfFramework, isOfLibrary, looksLikeDirective, plainName } from '../inventory/libraries.js';
import { controllerName } from '../inventory/logic.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { attributeOf, normalize, tagsOf, templateKey, type Tag, type Template } from '../inventory/template.js';
import type { TemplateSource } from '../inventory/templateSources.js';
import type { Project } from '../project/Project.js';
import type { Place } from '../Report.js';
import { expressionFacts, type ExpressionFacts } from './expressionFacts.js';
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
  /** The project's directives, once for each tag that uses one. */
  uses: { directive: Directive; asElement: boolean }[];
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

const isOutlet = ({ key, attributes }: Tag): boolean =>
  [key, ...attributes.map((attribute) => attribute.key)].some((name) => name === 'uiview' || name === 'ngview');

function includeOf(tag: Tag): Include | undefined {
  const attribute = attributeOf(tag, 'nginclude');
  const source = attribute?.value || ((attribute || tag.key === 'nginclude') && attributeOf(tag, 'src')?.value);
  if (!source) return undefined;
  const controller = attributeOf(tag, 'ngcontroller')?.value;
  // In quotes, or bare for a bundler's loader to resolve.
  const url =
    /^\s*(?:::)?\s*(['"])([^'"]+)\1\s*$/.exec(source)?.[2] ?? /^~?([\w.@-]*\/[\w./-]+\.html)$/.exec(source)?.[1];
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
  private readonly slots: Set<string>;
  private readonly find: ReturnType<typeof templateFinder>;

  constructor(
    private readonly project: Project,
    private readonly inventory: Inventory,
  ) {
    this.slots = inventory.slotTags();
    this.find = templateFinder(project, inventory);
  }

  get all(): Markup[] {
    return [...this.known.values()];
  }

  of(template: Template): Markup {
    const key = templateKey(template);
    if (!this.known.has(key)) this.known.set(key, this.read(template));
    return this.known.get(key)!;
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
      const reason =
        source === 'unknown'
          ? 'its template is computed'
          : `the template ${(source as { url: string }).url} was not found`;
      this.inventory.unfollowed.push({ file, line, reason, hides: 'templates' });
      known = false;
    };
    for (const source of sources) add(source, place);
    for (const { includes } of markups)
      for (const each of includes) add(each.url ? { url: each.url } : 'unknown', each);
    return { markups: [...markups], known };
  }

  private read(template: Template): Markup {
    const { file, text, lines } = template;
    const filled = text.split('\n').flatMap((line, index) => (line.trim() ? (lines?.[index] ?? index) : []));
    const tags = tagsOf(template);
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
      isLive: /\{\{/.test(text.replace(/<[^>]*>/g, '')),
      hasNgAttributes: false,
    };
    for (const tag of tags) this.readTag(tag, markup);
    return markup;
  }

  private readTag(tag: Tag, markup: Markup): void {
    const directives = [
      ...new Map(directivesOn(tag, this.inventory).map((each) => [`${each.kind} ${each.name}`, each])).values(),
    ];
    const isGeneric = isReactComponent(tag);
    const isIsland = isGeneric || tag.key === 'reactremote' || directives.some(({ kind }) => kind === 'react');
    const hasNg = [tag, ...tag.attributes].some(({ name }) => isOfFramework(name));
    const include = includeOf(tag);
    const controller = attributeOf(tag, 'ngcontroller');
    const name = isGeneric && (attributeOf(tag, 'component') ?? attributeOf(tag, 'name'))?.value;
    const foreign = this.foreignOn(tag, isIsland || directives.length > 0);

    for (const directive of directives)
      markup.uses.push({ directive, asElement: normalize(directive.name) === tag.key });
    if (name && !isDynamic(name)) markup.reactNames.push({ text: name, file: tag.file, line: tag.line });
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
      directives.some(({ kind }) => kind === 'angularjs') ||
      (hasNg && !isIsland && !isOutlet(tag) && tag.key !== 'ngform');
  }

  /** The directive of a library that a tag seems to use. Its other attributes are most likely options of that one. */
  private foreignOn(tag: Tag, isOwn: boolean): string | undefined {
    const { directives, foreignNames } = this.inventory;
    const isUnknown = ({ name, key }: { name: string; key: string }): boolean =>
      !isOfFramework(name) && !directives.has(key) && !this.slots.has(key) && !isDynamic(name);
    if (!isOwn && !isHtmlTag(tag.name) && isUnknown(tag) && /^[a-z][\w-]*$/.test(tag.name)) return plainName(tag.name);
    const unknown = tag.attributes.filter(isUnknown);
    const certain = unknown.filter(
      ({ name, key }) => foreignNames.has(key) || (isOfLibrary(name) && (!isOwn || /^(data-)?(uib?|md)-/.test(name))),
    );
    const likely = isOwn || !isHtmlTag(tag.name) ? [] : unknown.filter(({ name }) => looksLikeDirective(name));
    const [shortest] = (certain.length > 0 ? certain : likely)
      .map(({ name }) => plainName(name))
      .sort((a, b) => a.length - b.length);
    return shortest;
  }
}
