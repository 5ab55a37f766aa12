import type { Node } from '@babel/types';
import { callbackOf, roundsOf } from '../project/loops.js';
import type { Script } from '../project/Script.js';
import { isFunction } from '../project/syntax.js';
import { Value, type Calls } from '../project/Value.js';
import type { Callers } from './Callers.js';

/** How many helpers and loops may lie between a call and what it is given. */
const MAX_LEVELS = 5;

/** A function or a loop, whose parameters or variable only its runs can give. */
interface Owner {
  script: Script;
  node: Node;
}

/** One run of an owner: the expressions that it is given, and the call of it, where it is a helper. */
interface Run {
  script: Script;
  given: Node[];
  call?: Node;
}

/** Is told of each way to a call. `helpers` are the calls that lead to it, the outermost last. */
interface Visitor {
  isKnown(call: Value): boolean;
  onKnown(call: Value, helpers: Value[]): void;
  onLost(helpers: Value[]): void;
}

const keyOf = ({ script, node }: Owner): string => `${script.file}:${node.start}`;

/** Visits a call once for each run of the helpers and loops around it, going no further out than `isKnown` needs. */
export function followCall(script: Script, call: Node, callers: Callers, visitor: Visitor): void {
  const runs = new Map<string, Run>();
  /** The runs whose arguments are being read. One that is asked for again leads in a circle. */
  const open = new Set<Run>();
  let missed: Owner | undefined;

  const calls: Calls = (home, node) => {
    const run = runs.get(keyOf({ script: home, node }));
    if (!run) return void (missed ??= { script: home, node });
    return (index) => {
      if (open.has(run)) return Value.of(home, undefined);
      open.add(run);
      const given = valueOf(run.script, {
        type: 'CallExpression',
        callee: call,
        arguments: run.given,
      } as Node).argument(index);
      open.delete(run);
      return given;
    };
  };
  const valueOf = (home: Script, node?: Node): Value => Value.of(home, node, { calls });
  const helpers = (): Value[] => [...runs.values()].flatMap((run) => (run.call ? valueOf(run.script, run.call) : []));

  /** Goes on with what `read` gives. Where that lacks a parameter, it does so in each run of the parameter's owner. */
  function withKnown<Result>(read: () => Result | undefined, next: (result: Result) => void, level: number): void {
    missed = undefined;
    const result = read();
    const owner = missed as Owner | undefined;
    if (result) return next(result);
    const sites =
      !owner || level === MAX_LEVELS
        ? []
        : isFunction(owner.node)
          ? callers.of(owner.script, owner.node)
          : [{ script: owner.script, call: owner.node }];
    if (sites.length === 0) visitor.onLost(helpers());
    const enter = (run: Run): void => {
      runs.set(keyOf(owner!), run);
      withKnown(read, next, level + 1);
      runs.delete(keyOf(owner!));
    };
    for (const { script: home, call: site } of sites) {
      if (site.type === 'CallExpression' && !callbackOf(site))
        enter({ script: home, given: site.arguments, call: site });
      else {
        const rounds = (): Node[][] | undefined => roundsOf(valueOf(home, site), site);
        withKnown(rounds, (all) => all.forEach((given) => enter({ script: home, given })), level + 1);
      }
    }
  }

  withKnown(
    () => visitor.isKnown(valueOf(script, call)),
    () => visitor.onKnown(valueOf(script, call), helpers()),
    0,
  );
}
