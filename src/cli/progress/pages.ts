import type { Inventory } from '../inventory/Inventory.js';
import type { PageDefinition, View } from '../inventory/PageDefinition.js';
import { NO_LOGIC, type ControllerUse } from '../inventory/logic.js';
import { normalize } from '../inventory/template.js';
import type { Place } from '../Report.js';
import type { ComponentReader } from './ComponentReader.js';
import { angularNamesIn, onlyPlaceIslands, total, type Components, type Remaining } from './components.js';
import type { Contents, Markup, Markups } from './Markups.js';

export interface Page extends Place {
  kind: PageDefinition['kind'];
  name: string;
  framework: 'react' | 'angularjs';
  controllers: string[];
  /** The files that its markup is in. */
  templates: string[];
  templateLines: number;
  controllerLines: number;
  /** The AngularJS directives that it shows, at any depth, and those of libraries. */
  blockers: string[];
  /** False if a template could not be found, so that it may have more. */
  templateKnown: boolean;
}

export interface Blocker {
  name: string;
  thirdParty: boolean;
  /** How many pages it holds up. */
  pages: number;
  /** How many it frees, where a page with four blockers counts as a quarter for each. */
  frees: number;
}

const named = (name: string): ControllerUse => ({ name, logic: NO_LOGIC });

/** Each file that a template includes, and each file with an `ng-controller` that nothing shows. */
function pagesInTemplates(markups: Markups, isShown: (markup: Markup) => boolean): PageDefinition[] {
  const included = new Map<Markup | string, PageDefinition>();
  for (const { url, controller, file, line } of markups.all.flatMap(({ includes }) => includes)) {
    if (!url) continue;
    const key = markups.at(url, file) ?? url;
    const page = included.get(key) ?? { kind: 'include', name: url, views: [{ templates: [{ url }] }], file, line };
    if (controller) page.views[0].controller ??= named(controller);
    included.set(key, page);
  }
  const documents = markups.all.filter(
    (each) => !each.isInline && each.controllers.length > 0 && !isShown(each) && !included.has(each),
  );
  return [
    ...included.values(),
    ...documents.map(({ file, controllers: [{ line }] }): PageDefinition => {
      return {
        kind: 'document',
        name: file,
        file,
        line,
        views: [{ templates: [{ url: file.slice(file.lastIndexOf('/') + 1) }] }],
      };
    }),
  ];
}

/** Works out each page's size and blockers. */
export class PageLister {
  /** The templates that a directive or a page shows. */
  readonly shown = new Set<Markup>();
  private readonly byName;

  constructor(
    private readonly inventory: Inventory,
    private readonly markups: Markups,
    private readonly components: Components,
    private readonly reader: ComponentReader,
  ) {
    this.byName = new Map(components.angularjs.map((entry) => [entry.name, entry]));
    for (const { contents } of components.parts.values()) contents.markups.forEach((each) => this.shown.add(each));
  }

  /** Those that remain come first, the nearest to being free on top. */
  list(definitions: PageDefinition[]): Page[] {
    const defined = definitions.flatMap((each) => this.describe(each));
    const isShown = (markup: Markup): boolean => this.shown.has(markup) || this.markups.isFragment(markup);
    const others = pagesInTemplates(this.markups, isShown).flatMap((each) => this.describe(each));
    const sizeOf = (page: Page): number => page.templateLines + page.controllerLines;
    return [...defined, ...others].sort(
      (a, b) =>
        a.framework.localeCompare(b.framework) ||
        +b.templateKnown - +a.templateKnown ||
        a.blockers.length - b.blockers.length ||
        sizeOf(a) - sizeOf(b) ||
        a.name.localeCompare(b.name, 'en'),
    );
  }

  /** Nothing for a state that only holds the outlet for its children. */
  private describe({ views, kind, name, file, line }: PageDefinition): Page[] {
    const contents = views.map(({ templates, isUnread }): Contents => {
      if (!isUnread) return this.markups.within(templates, { file, line });
      const reason = `what the ${kind} shows is computed, and is taken for AngularJS`;
      this.inventory.unfollowed.push({ file, line, reason, hides: 'pages' });
      return { markups: [], known: false };
    });
    const roots = new Set(views.flatMap((view, index) => this.rootOf(view, contents[index]) ?? []));
    const parts = [...roots].flatMap((name) => this.components.parts.get(normalize(name)) ?? []);
    const all = [...contents, ...parts.map((part) => part.contents)];
    const markups = [...new Set(all.flatMap((each) => each.markups))];
    const controllers = [
      ...views.flatMap(({ controller }) => controller ?? []),
      ...markups.flatMap((markup) => markup.controllers.map(({ text }) => named(text))),
      ...markups.flatMap(({ includes }) => includes.flatMap(({ controller }) => (controller ? named(controller) : []))),
    ];
    const isOutlet = views.every(({ component, isReact }, index) => !component && !isReact && isEmpty(contents[index]));
    markups.forEach((each) => this.shown.add(each));
    if (isOutlet && controllers.length === 0) return [];

    const isReact = controllers.length === 0 && views.every((view, index) => this.isReact(view, contents[index]));
    const missing = views.some(({ component }) => component && !this.inventory.directives.has(normalize(component)));
    const names = [...controllers, ...parts.flatMap((part) => part.controllers)].flatMap(({ name }) => name ?? []);
    return [
      {
        kind,
        name,
        file,
        line,
        framework: isReact ? 'react' : 'angularjs',
        controllers: [...new Set(names)],
        templates: [...new Set(markups.map(({ file }) => file))],
        templateLines: total(markups, ({ lines }) => lines),
        controllerLines:
          total(controllers, (use) => this.reader.logicOfUse(use).lines) + total(parts, ({ logic }) => logic.lines),
        blockers: this.blockersIn(markups, roots),
        templateKnown: !missing && all.every(({ known }) => known),
      },
    ];
  }

  /** The component that is the page, and so no blocker of it: the route's, or the only tag of its template. */
  private rootOf({ component }: View, { markups }: Contents): string | undefined {
    const isOneTag = markups.length === 1 && markups[0].otherTags === 1 && markups[0].islandTags === 0;
    const only = isOneTag && markups[0].isInline ? markups[0].uses.find(({ asElement }) => asElement) : undefined;
    return component ?? only?.directive.name;
  }

  private isReact({ isReact, component }: View, contents: Contents): boolean {
    if (isReact) return true;
    if (!component) return onlyPlaceIslands(contents) || isEmpty(contents);
    return !!this.inventory.directives.get(normalize(component))?.every(({ kind }) => kind === 'react');
  }

  private blockersIn(markups: Markup[], roots: Set<string>): string[] {
    const own = new Set(angularNamesIn(markups));
    const foreign = new Set(markups.flatMap((markup) => [...markup.foreign]));
    for (const name of own) {
      this.byName.get(name)?.contains.forEach((inner) => own.add(inner));
      this.byName.get(name)?.thirdParty.forEach((inner) => foreign.add(inner));
    }
    const blocking = [...own].filter((name) => !roots.has(name) && !isThinShell(this.byName.get(name)));
    // `ui-select-match` is a part of `ui-select`.
    const wholes = [...foreign].filter((name) => ![...foreign].some((other) => name.startsWith(`${other}-`)));
    return [...blocking.sort(), ...wholes.sort()];
  }
}

/** A React page can use the component inside such a shell as it is. One with logic of its own has yet to be moved. */
const isThinShell = (entry?: Remaining): boolean =>
  entry?.label === 'wraps-react' && entry.effort.state + entry.effort.watches < 2;

const isEmpty = ({ markups, known }: Contents): boolean =>
  known &&
  markups.every(({ islandTags, otherTags, isLive, lines }) => islandTags + otherTags === 0 && !isLive && lines < 5);

/** The blockers of the remaining pages, the one that frees the most first. */
export function rankBlockers(pages: Page[], { angularjs }: Components): Blocker[] {
  const own = new Set(angularjs.map(({ name }) => name));
  const byName = new Map<string, Blocker>();
  for (const { blockers } of pages) {
    for (const name of blockers) {
      const blocker = byName.get(name) ?? { name, thirdParty: !own.has(name), pages: 0, frees: 0 };
      byName.set(name, { ...blocker, pages: blocker.pages + 1, frees: blocker.frees + 1 / blockers.length });
    }
  }
  return [...byName.values()]
    .map((blocker) => ({ ...blocker, frees: Math.round(blocker.frees * 100) / 100 }))
    .sort((a, b) => b.frees - a.frees || b.pages - a.pages || a.name.localeCompare(b.name, 'en'));
}
