import { directivesOn, isReactComponent } from '../inventory/directivesOn.js';
import type { AngularDirective, Inventory } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { takeInventory, templatesOf } from '../inventory/takeInventory.js';
import { attributeOf, normalize, tagsOf, type Tag, type Template } from '../inventory/template.js';
import type { Project } from '../project/Project.js';
import type { Place } from '../Report.js';
import { leafFirst } from './leafFirst.js';
import { templateFinder } from './templateFinder.js';

export interface Entry extends Place {
  name: string;
  /** In how many places templates, routes and `angular2react` name it. */
  uses: number;
}

export interface Remaining extends Entry {
  /** 1 for a leaf. */
  step: number;
  /** The AngularJS components in its template. */
  contains: string[];
  /** False if its template could not be found, so that it may contain more. */
  templateKnown: boolean;
}

export interface Progress {
  react: Entry[];
  angularjs: Remaining[];
}

function countUses(project: Project, inventory: Inventory): { uses: Map<string, number>; byName: Map<string, Entry> } {
  const uses = new Map<string, number>();
  const byName = new Map<string, Entry>();
  const count = (name: string): unknown => uses.set(normalize(name), (uses.get(normalize(name)) ?? 0) + 1);
  inventory.usedFromScripts.forEach(count);
  for (const template of templatesOf(project, inventory)) {
    for (const tag of tagsOf(template)) {
      new Set(directivesOn(tag, inventory).map(({ name }) => name)).forEach(count);
      const name = isReactComponent(tag) && (attributeOf(tag, 'component') ?? attributeOf(tag, 'name'))?.value;
      if (!name || isDynamic(name)) continue;
      if (!byName.has(name)) byName.set(name, { name, file: tag.file, line: tag.line, uses: 0 });
      byName.get(name)!.uses++;
    }
  }
  return { uses, byName };
}

/** The tags of a directive's template and of those that it includes, and whether all were found. */
function tagsWithin(
  { template, file }: AngularDirective,
  find: ReturnType<typeof templateFinder>,
): { tags: Tag[]; known: boolean } {
  const tags: Tag[] = [];
  const included = new Set<string>();
  const queue: (Template | undefined)[] = !template
    ? []
    : template === 'unknown'
      ? [undefined]
      : ['url' in template ? find(template.url, file) : template];
  for (const next of queue) {
    for (const tag of next ? tagsOf(next) : []) {
      tags.push(tag);
      const source =
        attributeOf(tag, 'nginclude')?.value ||
        ((tag.key === 'nginclude' || attributeOf(tag, 'nginclude')) && attributeOf(tag, 'src')?.value);
      if (!source || included.has(source)) continue;
      included.add(source);
      const url = /^\s*(['"])([^'"]+)\1\s*$/.exec(source)?.[2];
      queue.push(url === undefined ? undefined : find(url, tag.file));
    }
  }
  return { tags, known: !queue.includes(undefined) };
}

/** What is React already, and what remains, with the next to move first. */
export function measureProgress(project: Project): Progress {
  const inventory = takeInventory(project);
  const { uses, byName } = countUses(project, inventory);
  const find = templateFinder(project, inventory);
  const react = [...byName.values()];
  const remaining = new Map<string, Remaining>();
  const needs = new Map<string, Set<string>>();

  for (const [key, directives] of inventory.directives) {
    const legacy = directives.filter((directive) => directive.kind === 'angularjs');
    const { name, file, line } = legacy[0] ?? directives[0];
    const entry = { name, file, line, uses: uses.get(key) ?? 0 };
    if (!legacy.length) {
      react.push(entry);
      continue;
    }
    const within = legacy.map((directive) => tagsWithin(directive, find));
    const inner = within
      .flatMap(({ tags }) => tags)
      .flatMap((tag) => directivesOn(tag, inventory))
      .filter(({ kind }) => kind === 'angularjs');
    const contains = [...new Set(inner.map((directive) => directive.name))].filter((other) => other !== name).sort();
    needs.set(key, new Set(contains.map(normalize)));
    remaining.set(key, { ...entry, step: 0, contains, templateKnown: within.every(({ known }) => known) });
  }

  for (const [key, step] of leafFirst(needs)) remaining.get(key)!.step = step;
  const byUses = (a: Entry, b: Entry): number => b.uses - a.uses || a.name.localeCompare(b.name, 'en');
  return {
    react: react.sort(byUses),
    angularjs: [...remaining.values()].sort(
      (a, b) => a.step - b.step || +b.templateKnown - +a.templateKnown || byUses(a, b),
    ),
  };
}
