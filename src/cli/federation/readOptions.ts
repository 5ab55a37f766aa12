import type { Node } from '@babel/types';
import { keyOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { App, Listed, Remote, Shared } from './App.js';
import { optionOf } from './optionOf.js';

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
  if (!value) return { name, file, line };
  const setting = optionOf(value, 'singleton');
  const singleton = setting?.node?.type === 'BooleanLiteral' ? setting.node.value : setting ? undefined : false;
  return { name, file, line, singleton, requiredVersion: optionOf(value, 'requiredVersion')?.text };
}

/** What is written out of a text, with `*` for each computed part. */
function writtenText(value: Value | undefined, depth = 0): string {
  const node = depth < 8 ? value?.node : undefined;
  const textOf = (part?: Node | null): string => (part ? writtenText(value!.at(part), depth + 1) : '');
  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral') return String(node.value);
  if (node?.type === 'BinaryExpression') return textOf(node.left) + textOf(node.right);
  if (node?.type === 'ArrayExpression') return textOf(node.elements[0]);
  if (node?.type !== 'TemplateLiteral') return '*';
  return node.quasis.map((quasi, index) => quasi.value.raw + textOf(node.expressions[index])).join('');
}

/** A remote is `shop@https://…`, a bare URL, or an object that has either as its `external` or `entry`. */
function toRemote({ name: key, file, line, value, isBare }: Entry): Remote {
  const url = isBare ? key : writtenText(value?.field('external') ?? value?.field('entry') ?? value);
  const alias = key.replace(/(?<=.)@.*/, '');
  const written = /^([\w$-]+)@/.exec(url)?.[1];
  return { alias, name: written ?? value?.field('name')?.text ?? alias, isNamed: !!written, url, file, line };
}

/** Reads the options of a federation plugin. */
export function readOptions(
  options: Value,
  dependencies: string[],
  place: Place,
): Pick<App, 'exposes' | 'remotes' | 'shared'> {
  const read = <Item>(key: string, toItem: (entry: Entry) => Item): Listed<Item> => {
    const option = optionOf(options, key);
    const { items, isComplete } = option ? entriesOf(option, dependencies, place) : { items: [], isComplete: true };
    return { items: items.map(toItem), isComplete };
  };
  return {
    exposes: read('exposes', ({ name, file, line }) => ({ name: name.replace(/^\.\//, ''), file, line })),
    remotes: read('remotes', toRemote),
    shared: read('shared', toShared),
  };
}
