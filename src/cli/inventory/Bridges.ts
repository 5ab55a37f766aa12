import type { Node } from '@babel/types';
import { CONFIG_FILE } from '../config.js';
import type { Script } from '../project/Script.js';
import { calleeName, isClass, membersOf, pathOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import type { Unfollowed } from './Inventory.js';
import { isComponent } from './isComponent.js';

const callKey = ({ script, node }: Value): string => `${script.file}:${node?.start}-${node?.end}`;

const isCall = ({ node }: Value): boolean => node?.type === 'CallExpression' || node?.type === 'NewExpression';

/** The arguments of a call, also those of `bridge(X)(options)`, and the fields of those that are options. */
function handedTo(call: Value, depth = 0): Value[] {
  if (!isCall(call) || depth > 3) return [];
  const { callee, arguments: written } = call.node as Node & { callee: Node; arguments: Node[] };
  const given = written.map((argument) => call.at(argument));
  const isDefinition = (each: Value): boolean => !!(each.field('template') ?? each.field('templateUrl'));
  if (given.some(isDefinition)) return [];
  const fields = given.flatMap(
    (each) => each.keys?.filter((key) => /comp|view/i.test(key)).map((key) => each.field(key)!) ?? [],
  );
  const earlier = callee.type === 'MemberExpression' ? callee.object : callee;
  return [...given, ...fields, ...(earlier.type === 'CallExpression' ? handedTo(call.at(earlier), depth + 1) : [])];
}

/** The calls that make a definition, or a part of it, as in `{ ...wrap(X), require }` and `{ controller: host(X) }`. */
export function callsBehind(values: Value[]): Value[] {
  const partsOf = (value: Value): Value[] => {
    const members = membersOf(value.node);
    if (!members) return [value];
    const spread = members.flatMap((member) => (member.type === 'SpreadElement' ? value.at(member.argument) : []));
    return [...spread, ...['controller', 'link'].flatMap((key) => value.field(key)?.callable ?? [])];
  };
  return values.flatMap(partsOf).filter(isCall);
}

/** Whether a call is given a React component. One that is given a controller's class too makes something else of it. */
export function takesComponent(call: Value): boolean {
  const given = handedTo(call);
  const isController = (each: Value): boolean => !!each.node && isClass(each.node) && !isComponent(each);
  return given.some((each) => isComponent(each)) && !given.some(isController);
}

/** Whether a call is given something from a package, which may be a React component. */
export const takesImport = (call: Value): boolean =>
  handedTo(call).some(
    ({ imported }) =>
      !!imported && /^([A-Z][a-z]|default$|\*$)/.test(imported.name) && !/\.\w+$|^angular$/.test(imported.from),
  );

/** What to do about a call that may be one of a bridge. */
export function remedyFor({ node }: Value): string {
  const name = node && 'callee' in node && (pathOf(node.callee)?.replace(/^this\./, '') ?? calleeName(node));
  return name ? `. If ${name} makes an island, add it to "bridges" in ${CONFIG_FILE}` : '';
}

/** The functions that the config names as bridges, and what has become of their calls. */
export class Bridges {
  private readonly called = new Set<string>();
  private readonly claimed = new Set<string>();

  constructor(private readonly names: string[]) {}

  /** Whether a call is one of a named bridge, by the name that it is written with or imported by. */
  isCalledBy(script: Script, call: Node): boolean {
    if (this.names.length === 0 || !('callee' in call)) return false;
    const written = pathOf(call.callee) ?? calleeName(call) ?? '';
    const definition = script.definitions.get(written);
    const paths = [written, definition?.type === 'Imported' ? definition.name : definition && pathOf(definition)];
    const fitting = this.names.filter((name) => paths.some((path) => `.${path}`.endsWith(`.${name}`)));
    for (const name of fitting) this.called.add(name);
    return fitting.length > 0;
  }

  /** Whether a named bridge is among the calls that make a directive. Such a call registers nothing further. */
  claim(calls: Value[]): boolean {
    const named = calls.filter(({ script, node }) => this.isCalledBy(script, node!));
    for (const call of named) this.claimed.add(callKey(call));
    return named.length > 0;
  }

  isClaimed(call: Value): boolean {
    return this.claimed.has(callKey(call));
  }

  /** A name that nothing calls is likely misspelt, and its islands are then missed. */
  remarks(): Unfollowed[] {
    return this.names
      .filter((name) => !this.called.has(name))
      .map((name) => ({
        file: CONFIG_FILE,
        line: 1,
        reason: `nothing calls ${name}, which "bridges" names. Correct the name, or remove it`,
        hides: 'components',
      }));
  }
}
