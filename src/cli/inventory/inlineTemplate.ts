import type { Node } from '@babel/types';
import { calleeName } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import { FILLED } from './serverSyntax.js';
import type { Template } from './template.js';

/** The markup in a string, a template literal, a sum of strings or a joined list. A part that cannot be followed is unknown text. */
export function inlineTemplate(value: Value): Template | undefined {
  let text = '';
  const lines: number[] = [];

  function add(part: string, node: Node): void {
    const { start, end } = node.loc!;
    // A line break inside a tag or between tags means nothing, and gives each part of a sum its own line.
    const startsLine = !text || (start.line !== lines.at(-1) && /(>|\s)$/.test(text) && !isInsideQuotes(text));
    if (startsLine) text += lines.push(start.line) > 1 ? '\n' : '';
    // In a quoted string that spans no lines, `\n` is only an escape.
    part
      .split('\n')
      .slice(1)
      .forEach((_, index) => lines.push(Math.min(start.line + index + 1, end.line)));
    text += part;
  }

  const stack = value.node ? [value.node] : [];
  while (stack.length > 0) {
    const node = stack.pop()!;
    const list = calleeName(node) === 'join' && (node as { callee: { object?: Node } }).callee.object;
    if (node.type === 'StringLiteral') add(node.value, node);
    else if (node.type === 'TemplateElement') add(node.value.cooked ?? '', node);
    else if (node.type === 'BinaryExpression' && node.operator === '+') stack.push(node.right, node.left);
    else if (node.type === 'TaggedTemplateExpression') stack.push(node.quasi);
    else if (node.type === 'TemplateLiteral') {
      const { quasis, expressions } = node;
      stack.push(...quasis.flatMap((quasi, index) => [quasi, expressions[index] ?? []].flat()).reverse());
    } else if (list && list.type === 'ArrayExpression') {
      const separator = value.at((node as { arguments: Node[] }).arguments[0]).text ?? FILLED;
      const items = list.elements.filter((item) => !!item);
      stack.push(
        ...items
          .flatMap((item) => [item, { type: 'StringLiteral', value: separator, loc: item.loc } as Node])
          .reverse(),
      );
    } else if (node === value.node) return undefined;
    else add(value.at(node).text?.replaceAll('\n', ' ') ?? FILLED, node);
  }
  return value.node && { file: value.script.file, text, lines };
}

/** Whether the text ends inside an attribute's value. */
const isInsideQuotes = (text: string): boolean =>
  /["']/.test(text.slice(text.lastIndexOf('<')).replace(/"[^"]*"|'[^']*'|>[^>]*$/g, ''));
