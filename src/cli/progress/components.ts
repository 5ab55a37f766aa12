import { isInner, type AngularDirective, type Inventory } from '../inventory/Inventory.js';
import { isHtmlTag } from '../inventory/libraries.js';
import { sumLogic, type ControllerUse, type Logic } from '../inventory/logic.js';
import { normalize } from '../inventory/template.js';
import type { Place } from '../Report.js';
import type { ComponentReader, Namesake } from './ComponentReader.js';
import { effortOf, type Effort } from './effortOf.js';
import { leafFirst } from './leafFirst.js';
import type { Contents, Markup, Markups } from './Markups.js';

export interface Entry extends Place {
  name: string;
  /** In how many places templates, routes and `angular2react` name it. */
  uses: number;
}

/** Why a directive is no plain one to move. */
export type Label = 'behaviour' | 'wraps-react' | 'wraps-angularjs';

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
  /** The components that contain it, and so wait for it. */
  containedIn: string[];
  effort: Effort;
  /** A React component of the same name, which may be its port. */
  namesake?: Namesake;
}

/** A labelled one can be left to go with its templates, unless another component waits for it. */
export const isToMove = ({ label, containedIn }: Remaining): boolean => !label || containedIn.length > 0;

export interface Components {
  react: Entry[];
  angularjs: Remaining[];
  /** What each remaining one is made of, by its normalized name. */
  parts: Map<string, { contents: Contents; logic: Logic; controllers: ControllerUse[] }>;
}

export const total = <Item>(items: Item[], count: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);

/** The names of the AngularJS directives that some templates wait for. */
export const angularNamesIn = (markups: Markup[]): string[] => [
  ...new Set(markups.flatMap(({ uses }) => uses.filter(({ blocks }) => blocks).map(({ directive }) => directive.name))),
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

const byUses = (a: Entry, b: Entry): number => b.uses - a.uses || a.name.localeCompare(b.name, 'en');

const worth = ({ uses, effort }: Remaining): number => uses / effort.points;

const nextFirst = (a: Remaining, b: Remaining): number =>
  +isToMove(b) - +isToMove(a) ||
  a.step - b.step ||
  +(a.label === 'wraps-react') - +(b.label === 'wraps-react') ||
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
export function listComponents(inventory: Inventory, markups: Markups, reader: ComponentReader): Components {
  const legacyOf = (key: string): AngularDirective[] =>
    inventory.directives.get(key)!.filter((each) => each.kind === 'angularjs');
  const parts: Components['parts'] = new Map();
  for (const key of [...inventory.directives.keys()].filter((each) => legacyOf(each).length > 0)) {
    const definitions = legacyOf(key);
    const all = definitions.map((each) =>
      each.isRead ? markups.within(each.templates, each) : { markups: [], known: false },
    );
    const code = definitions.map((each) => reader.codeOf(each));
    const controllers = code.flatMap(({ controller }) => controller ?? []);
    parts.set(key, {
      contents: { markups: [...new Set(all.flatMap((each) => each.markups))], known: all.every(({ known }) => known) },
      logic: sumLogic([...code.map(({ link }) => link), ...controllers.map((use) => reader.logicOfUse(use))]),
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
    const { bound } = reader.codeOf(legacyOf(key)[0]);
    const twoWayBindings = total(legacyOf(key), (each) => each.twoWayBindings);
    angularjs.push({
      ...entry,
      step: 0,
      contains: angularNamesIn(contents.markups)
        .filter((other) => other !== name)
        .sort(),
      templateKnown: contents.known,
      thirdParty: [...new Set(contents.markups.flatMap(({ foreign }) => [...foreign]))].sort(),
      label: labelOf(legacyOf(key), contents, logic, asElement.has(key)),
      containedIn: [],
      effort: effortOf(contents.markups, logic, bound, twoWayBindings),
      namesake: reader.namesakeOf(entry),
    });
  }

  const steps = leafFirst(
    new Map(angularjs.map(({ name, contains }) => [normalize(name), new Set(contains.map(normalize))])),
  );
  const byKey = new Map(angularjs.map((entry) => [normalize(entry.name), entry]));
  for (const [key, entry] of byKey) {
    entry.step = steps.get(key)!;
    for (const inner of entry.contains) byKey.get(normalize(inner))!.containedIn.push(entry.name);
  }
  return { react: react.sort(byUses), angularjs: angularjs.sort(nextFirst), parts };
}
