// Puts a text, a list or an object's keys together from the parts that it is written in.
import type { Node } from '@babel/types';
import { CASE_CHANGES } from './changeCase.js';
import { calleeName, keyOf, membersOf } from './syntax.js';

/** A stop for spreads and sums that lead in a circle. */
const MAX_DEPTH = 8;

/** What is needed of a `Value`. */
interface Written<Self> {
  readonly node?: Node;
  readonly isMutated: boolean;
  at(node: Node | null): Self;
  argument(index: number): Self | undefined;
}

const joined = (parts: (string | null | undefined)[]): string | undefined =>
  parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;

export function textOf<Self extends Written<Self>>(value: Self | undefined, depth = MAX_DEPTH): string | undefined {
  if (!value?.node) return undefined;
  const { node } = value;
  if (node.type === 'StringLiteral') return node.value;
  if (depth === 0) return undefined;
  const partOf = (part: Node): string | undefined => textOf(value.at(part), depth - 1);
  if (node.type === 'BinaryExpression' && node.operator === '+') return joined([node.left, node.right].map(partOf));
  if (node.type === 'TemplateLiteral') {
    const { quasis, expressions } = node;
    return joined(
      quasis.flatMap((quasi, at) => [quasi.value.cooked, at in expressions ? partOf(expressions[at]) : '']),
    );
  }
  const change = CASE_CHANGES.get(calleeName(node));
  const given = change && textOf(value.argument(0), depth - 1);
  return given === undefined ? undefined : change!(given);
}

export function itemsOf<Self extends Written<Self>>(value: Self, depth = MAX_DEPTH): Self[] | undefined {
  const { node } = value;
  if (node?.type !== 'ArrayExpression' || value.isMutated || depth === 0) return undefined;
  const parts = node.elements.map((item) =>
    item?.type === 'SpreadElement' ? itemsOf(value.at(item.argument), depth - 1) : [value.at(item)],
  );
  return parts.every((part) => !!part) ? parts.flat() : undefined;
}

export function keysOf<Self extends Written<Self>>(value: Self, depth = MAX_DEPTH): string[] | undefined {
  const members = membersOf(value.node);
  if (!members || value.isMutated || depth === 0) return undefined;
  const keys = members.flatMap((member) =>
    member.type === 'SpreadElement' ? keysOf(value.at(member.argument), depth - 1) : keyOf(member),
  );
  return keys.every((key) => key !== undefined) ? [...new Set(keys)] : undefined;
}
