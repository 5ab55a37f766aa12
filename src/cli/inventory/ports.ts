import type { CallExpression, Node } from '@babel/types';
import { nearest } from '../nearest.js';
import type { Script } from '../project/Script.js';
import { calleeName } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { AngularDirective, Inventory, ReactDirective } from './Inventory.js';
import { normalize } from './template.js';

/** A call of `replaceComponent`. */
export interface Port extends Place {
  name: string;
  keptFor?: string;
}

const FOR_FALLBACK = 'it is the fallback';
const SWITCHED_OFF = 'the port is switched off';

/** Whether a call is one of our `replaceComponent`, under any name. An editor may have a function of that name too. */
export function isPortCall(script: Script, call: CallExpression, parent: Node): boolean {
  const local = calleeName(call);
  const definition = script.definitions.get(local ?? '');
  const isConfig = calleeName(parent) === 'config';
  const name = definition?.type === 'Imported' ? definition.name : local;
  // It only makes a config block, so a call whose result is dropped does nothing.
  if ((!isConfig && name !== 'replaceComponent') || parent.type === 'ExpressionStatement') return false;
  const value = Value.of(script, call);
  const isOurs = isConfig || !!value.at(call.callee).imported?.from.startsWith('ngreact');
  return isOurs && value.callee === 'replaceComponent';
}

/** Why the original may still be shown under these options of `replaceComponent`, if it may. */
export function whyKept(options?: Value): string | undefined {
  if (!options || options.isNothing) return undefined;
  if (!options.keys) return 'its options cannot be read';
  const [enabled, fallback] = [options.field('enabled'), options.field('fallback')];
  const is = ({ node }: Value, value: boolean): boolean => node?.type === 'BooleanLiteral' && node.value === value;
  if (enabled && !is(enabled, true)) return is(enabled, false) ? SWITCHED_OFF : 'a flag decides';
  return fallback && !fallback.isNothing && !is(fallback, false) ? FOR_FALLBACK : undefined;
}

/** A port has the original's bindings. An original that a flag brings back may read further attributes. */
function propsOf({ bindings }: AngularDirective, keptFor?: string): Partial<ReactDirective> {
  if (!bindings || (keptFor && keptFor !== FOR_FALLBACK)) return {};
  return {
    props: bindings.map(({ attribute }) => attribute),
    notExpressions: bindings.filter(({ mode }) => '@&'.includes(mode)).map(({ attribute }) => attribute),
  };
}

/** Puts each port in the place of its original. Call this once every registration has been read. */
export function placePorts(ports: Port[], { directives, unfollowed }: Inventory): void {
  const legacy = [...directives.values()].flat().filter((each) => each.kind === 'angularjs');
  const legacyNames = legacy.map(({ name }) => name);
  // Which of several calls for a name runs last cannot be told, so one that keeps the original decides.
  const sorted = ports.filter(({ keptFor }) => keptFor !== SWITCHED_OFF).sort((a, b) => +!!a.keptFor - +!!b.keptFor);
  const byName = new Map(sorted.map((port) => [port.name, port]));
  const mayRun = ({ name }: AngularDirective): boolean => !byName.has(name) || !!byName.get(name)!.keptFor;

  for (const { name, keptFor: given, ...place } of byName.values()) {
    const known = directives.get(normalize(name)) ?? [];
    const original = known.find(
      (each): each is AngularDirective => each.kind === 'angularjs' && each.name === name && each.isReplaceable,
    );
    const port: ReactDirective = { kind: 'react', name, ...place, restrict: original?.restrict ?? 'E' };
    const meant = !original && nearest(name, legacyNames);
    if (original) {
      const child = legacy.find((each) => each !== original && each.requires.includes(name) && mayRun(each));
      const keptFor = given ?? (child && `${child.name} requires its controller`);
      known[known.indexOf(original)] = { ...port, ...propsOf(original, keptFor), replaces: { original, keptFor } };
    } else if (meant) {
      const need = meant === name ? 'an isolate scope' : `the exact name, such as "${meant}"`;
      unfollowed.push({
        ...place,
        reason: `replaceComponent cannot take over "${name}": it needs ${need}`,
        hides: 'components',
      });
    } else if (known.length === 0) directives.set(normalize(name), [port]);
  }
}
