import { isInner, type AngularDirective, type Inventory } from '../inventory/Inventory.js';
import { isHtmlTag } from '../inventory/libraries.js';
import { NO_LOGIC, sumLogic, type ControllerUse, type Logic } from '../inventory/logic.js';
import { normalize } from '../inventory/template.js';
import type { Place } from '../Report.js';
import { leafFirst } from './leafFirst.js';
import type { Contents, Markup, Markups } from './Markups.js';

export interface Entry extends Place {
  name: string;
  /** In how many places templates, routes and `angular2react` name it. */
  uses: number;
}

/** Why a directive is no good one to move next. */
export type Label = 'behaviour' | 'wraps-react' | 'wraps-angularjs';

/** What has to be written anew. */
export interface Effort {
  templateLines: number;
  state: number;
  watches: number;
  twoWayBindings: number;
  domWork: number;
  /** Their weighted sum. */
  points: number;
}

export interface Remaining extends Entry {
  /** 1 for a leaf. */
  step: number;
  /** The AngularJS components in its template. */
  contains: string[];
  /** False if its template could not be found, so that it may contain more. */
  templateKnown: boolean;
  /** The directives in its template that the project does not define. */
  thirdParty: string[];
  label?: Label;
  effort: Effort;
}

export interface Components {
  react: Entry[];
  angularjs: Remaining[];
  /** What each remaining one is made of, by its normalized name. */
  parts: Map<string, { contents: Contents; logic: Logic; controllers: ControllerUse[] }>;
}

export const logicOfUse = ({ name, logic }: ControllerUse, { controllers }: Inventory): Logic =>
  logic.lines > 0 ? logic : (controllers.get(name ?? '') ?? NO_LOGIC);

export const total = <Item>(items: Item[], count: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);

/** The names of the AngularJS directives in some templates. */
export const angularNamesIn = (markups: Markup[]): string[] => [
  ...new Set(
    markups.flatMap(({ uses }) =>
      uses.filter(({ directive }) => directive.kind === 'angularjs').map(({ directive }) => directive.name),
    ),
  ),
];

/** Whether templates do nothing but place islands, with a plain tag or two around them. */
export const onlyPlaceIslands = ({ markups, known }: Contents): boolean =>
  known &&
  total(markups, (each) => each.islandTags) > 0 &&
  total(markups, (each) => each.otherTags) <= 2 &&
  !markups.some((each) => each.isLive);

function labelOf(
  definitions: AngularDirective[],
  contents: Contents,
  logic: Logic,
  isUsedAsElement: boolean,
): Label | undefined {
  if (logic.mountsReact || onlyPlaceIslands(contents)) return 'wraps-react';
  if (definitions.some(({ transcludes }) => transcludes)) return 'wraps-angularjs';
  const isBare = definitions.every(({ templates, restrict }) => templates.length === 0 && restrict !== 'E');
  // One that is named for a tag of HTML, such as `title`, adds to that tag.
  const addsToTag = definitions.every(({ templates, name }) => templates.length === 0 && isHtmlTag(name));
  return (isBare && !isUsedAsElement) || addsToTag ? 'behaviour' : undefined;
}

/** Ten lines of template count as one field of state. What has no counterpart in React counts more. */
function effortOf(definitions: AngularDirective[], { markups }: Contents, { state, watches, domWork }: Logic): Effort {
  const templateLines = total(markups, ({ lines }) => lines);
  const twoWayBindings = total(definitions, (each) => each.twoWayBindings);
  const points = 1 + templateLines / 10 + state + 2 * (watches + twoWayBindings + domWork);
  return { templateLines, state, watches, twoWayBindings, domWork, points: Math.round(points * 10) / 10 };
}

const byUses = (a: Entry, b: Entry): number => b.uses - a.uses || a.name.localeCompare(b.name, 'en');

const worth = ({ uses, effort }: Remaining): number => uses / effort.points;

const nextFirst = (a: Remaining, b: Remaining): number =>
  +!!a.label - +!!b.label ||
  a.step - b.step ||
  +b.templateKnown - +a.templateKnown ||
  worth(b) - worth(a) ||
  byUses(a, b);

function countUses(markups: Markups, inventory: Inventory): { uses: Map<string, number>; asElement: Set<string> } {
  const uses = new Map<string, number>();
  const asElement = new Set<string>();
  const count = (name: string): unknown => uses.set(normalize(name), (uses.get(normalize(name)) ?? 0) + 1);
  inventory.usedFromScripts.forEach(count);
  for (const use of markups.all.flatMap((markup) => markup.uses)) {
    count(use.directive.name);
    if (use.asElement) asElement.add(normalize(use.directive.name));
  }
  return { uses, asElement };
}

/** The components that `<react-component>` shows by name. */
function namedIslands(markups: Markups): Entry[] {
  const byName = new Map<string, Entry>();
  for (const { text: name, file, line } of markups.all.flatMap(({ reactNames }) => reactNames)) {
    if (!byName.has(name)) byName.set(name, { name, file, line, uses: 0 });
    byName.get(name)!.uses++;
  }
  return [...byName.values()];
}

/** What is React already, and what remains, with the next to move first. */
export function listComponents(inventory: Inventory, markups: Markups): Components {
  const legacyOf = (key: string): AngularDirective[] =>
    inventory.directives.get(key)!.filter((each) => each.kind === 'angularjs');
  const parts: Components['parts'] = new Map();
  for (const key of [...inventory.directives.keys()].filter((each) => legacyOf(each).length > 0)) {
    const definitions = legacyOf(key);
    const all = definitions.map((each) =>
      each.isRead ? markups.within(each.templates, each) : { markups: [], known: false },
    );
    const controllers = definitions.flatMap(({ controller }) => controller ?? []);
    parts.set(key, {
      contents: { markups: [...new Set(all.flatMap((each) => each.markups))], known: all.every(({ known }) => known) },
      logic: sumLogic([
        ...definitions.map(({ link }) => link),
        ...controllers.map((use) => logicOfUse(use, inventory)),
      ]),
      controllers,
    });
  }

  const { uses, asElement } = countUses(markups, inventory);
  const react = namedIslands(markups);
  const angularjs: Remaining[] = [];
  for (const [key, directives] of inventory.directives) {
    const { name, file, line } = legacyOf(key)[0] ?? directives[0];
    const entry = { name, file, line, uses: uses.get(key) ?? 0 };
    const { contents, logic } = parts.get(key) ?? {};
    if (!contents || !logic) {
      if (!isInner(directives)) react.push(entry);
      continue;
    }
    angularjs.push({
      ...entry,
      step: 0,
      contains: angularNamesIn(contents.markups)
        .filter((other) => other !== name)
        .sort(),
      templateKnown: contents.known,
      thirdParty: [...new Set(contents.markups.flatMap(({ foreign }) => [...foreign]))].sort(),
      label: labelOf(legacyOf(key), contents, logic, asElement.has(key)),
      effort: effortOf(legacyOf(key), contents, logic),
    });
  }

  const steps = leafFirst(
    new Map(angularjs.map(({ name, contains }) => [normalize(name), new Set(contains.map(normalize))])),
  );
  for (const entry of angularjs) entry.step = steps.get(normalize(entry.name))!;
  return { react: react.sort(byUses), angularjs: angularjs.sort(nextFirst), parts };
}
