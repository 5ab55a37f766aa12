import { keyOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { App, Listed, Shared } from './App.js';

interface Entry extends Place {
  name: string;
  /** Nothing for a bare name, or one that a later spread may replace. */
  value?: Value;
  isBare: boolean;
}

/** The entries of an option that is a map, or a list of names and maps. `dependencies` are those of package.json. */
function entriesOf(option: Value, dependencies: string[], place: Place, depth = 0): Listed<Entry> {
  const { node, script, imported, text } = option;
  if (imported?.name === 'dependencies' && imported.from.endsWith('package.json')) {
    return { items: dependencies.map((name) => ({ name, ...place, isBare: true })), isComplete: true };
  }
  if (text !== undefined) return { items: [{ name: text, ...option.place!, isBare: true }], isComplete: true };
  const parts =
    node?.type === 'ObjectExpression' ? node.properties : node?.type === 'ArrayExpression' ? node.elements : undefined;
  const listed: Listed<Entry> = {
    items: [],
    isComplete: !!parts && depth < 8 && !script.mutated.has(option.path ?? ' '),
  };
  for (const part of depth < 8 ? (parts ?? []) : []) {
    if (!part) continue;
    const name = part.type === 'ObjectProperty' && keyOf(part);
    if (name) {
      listed.items.push({ name, ...script.placeOf(part), value: option.at(part.value), isBare: false });
      continue;
    }
    const inner = entriesOf(
      option.at(part.type === 'SpreadElement' ? part.argument : part),
      dependencies,
      script.placeOf(part),
      depth + 1,
    );
    if (!inner.isComplete) listed.items = listed.items.map((entry) => ({ ...entry, value: undefined, isBare: false }));
    listed.items.push(...inner.items);
    listed.isComplete &&= inner.isComplete;
  }
  // Code that changes the option may have changed any of its entries.
  if (script.mutated.has(option.path ?? ' ')) listed.items = [];
  return listed;
}

function toShared({ name, file, line, value, isBare }: Entry): Shared & { name: string } {
  if (isBare || value?.text !== undefined) return { name, file, line, singleton: false, requiredVersion: value?.text };
  const singleton = value?.field('singleton');
  const known = singleton
    ? singleton.node?.type === 'BooleanLiteral'
      ? singleton.node.value
      : undefined
    : value?.keys && false;
  return { name, file, line, singleton: known, requiredVersion: value?.field('requiredVersion')?.text };
}

/** The container's name in `shop@https://…`, also where the URL is computed. */
function containerName({ name, value }: Entry): string {
  const { node } = value?.field('external') ?? value ?? {};
  const start =
    node?.type === 'TemplateLiteral' ? node.quasis[0].value.raw : node?.type === 'StringLiteral' ? node.value : name;
  return /^([\w$-]+)@/.exec(start)?.[1] ?? name;
}

/** Reads the options of a federation plugin. */
export function readOptions(
  options: Value,
  dependencies: string[],
  place: Place,
): Pick<App, 'exposes' | 'remotes' | 'shared'> {
  const read = <Item>(key: string, toItem: (entry: Entry) => Item): Listed<Item> => {
    const option = options.field(key);
    const { items, isComplete } = option
      ? entriesOf(option, dependencies, place)
      : { items: [], isComplete: !!options.keys };
    return { items: items.map(toItem), isComplete };
  };
  return {
    exposes: read('exposes', ({ name, file, line }) => ({ name: name.replace(/^\.\//, ''), file, line })),
    remotes: read('remotes', (entry) => ({
      alias: entry.name.replace(/(?<=.)@.*/, ''),
      name: containerName(entry),
      file: entry.file,
      line: entry.line,
    })),
    shared: read('shared', toShared),
  };
}
