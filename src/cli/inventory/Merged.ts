import { keyOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/** A stop for objects that are made of each other. */
const MAX_STEPS = 40;

/** The keys under which an entry of a list keeps what it hands to the router: `{ state: 'cart', config: { … } }`. */
export const WRAPPER_KEY = /^(config|options|definition|route|state)$/;

/** The options of a route or a modal, however they are put together: by spreads, by `extend`, or by a function. */
export class Merged {
  /** The object literals. A later one overrides an earlier one. */
  readonly parts: Value[] = [];
  /** Whether a part of it cannot be read. */
  isOpen = false;
  /** Whether `reactRoute` makes it. */
  isReactRoute = false;
  private steps = MAX_STEPS;

  constructor(value: Value) {
    this.add(value);
  }

  /** The part that gives one of these keys. */
  partWith(...keys: string[]): Value | undefined {
    return this.parts.findLast(
      ({ node, script, path }) =>
        (node?.type === 'ObjectExpression' && node.properties.some((member) => keys.includes(keyOf(member) ?? ''))) ||
        (path && keys.some((key) => script.definitions.has(`${path}.${key}`))),
    );
  }

  field(key: string): Value | undefined {
    const value = this.partWith(key)?.field(key);
    return value?.isNothing ? undefined : value;
  }

  private add(value: Value): void {
    const { node } = value;
    if (this.steps-- <= 0) this.isOpen = true;
    else if (node?.type === 'ObjectExpression') {
      for (const member of node.properties) if (member.type === 'SpreadElement') this.add(value.at(member.argument));
      this.parts.push(value);
      for (const member of node.properties) {
        const inner =
          member.type === 'ObjectProperty' && WRAPPER_KEY.test(keyOf(member) ?? '') && value.at(member.value);
        if (inner && inner.node?.type === 'ObjectExpression') this.add(inner);
      }
    } else if (value.callee === 'reactRoute') {
      this.isReactRoute = true;
      if (value.argument(1)) this.add(value.argument(1)!);
    } else if (node?.type === 'CallExpression') {
      const result = value.called?.result;
      // A library's function is taken to merge its arguments, as `extend` does.
      const given = result ? [result] : node.arguments.map((argument) => value.at(argument));
      this.isOpen ||= given.length === 0;
      for (const part of /^defaults/.test(value.callee ?? '') ? given.reverse() : given) this.add(part);
    } else this.isOpen ||= !value.isNothing && node?.type !== 'BooleanLiteral';
  }
}
