import { FILLED, OTHERWISE } from '../inventory/serverSyntax.js';
import type { Attribute } from '../inventory/template.js';
import type { Report } from '../Report.js';

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;
/** AngularJS takes even `1.2.3` for a number. */
const NUMBER = /\.?\d(?:[\d.]|e[+-]?\d)*/.source;
const OPERAND = new RegExp(`^(?:${STRING}|${NUMBER}|[\\p{L}$_][\\p{L}\\d$_]*)`, 'isu');
const OPERATOR = /^(?:[=!]==?|[<>]=|&&|\|\||[-+*/%<>=|?:.,;])/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** What may stand last, or before a closing bracket, with no operand after it. */
const MAY_END = /^[,;([{]$/;

/** False only for what AngularJS certainly cannot parse: operands and operators must take turns, and brackets match. */
export function mayBeExpression(text: string): boolean {
  const open: string[] = [];
  let rest = text.trim().replace(/^::/, '').trim();
  let last = ';';
  let wantsOperand = true;
  while (rest) {
    const operand = OPERAND.exec(rest)?.[0];
    const token = operand ?? OPERATOR.exec(rest)?.[0] ?? rest[0];
    if (operand) {
      if (!wantsOperand) return false;
    } else if (token in CLOSERS) {
      if (token === '{' && !wantsOperand) return false;
      open.push(CLOSERS[token]);
    } else if (/^[)\]}]$/.test(token)) {
      if (open.pop() !== token || (wantsOperand && !MAY_END.test(last))) return false;
    } else if (wantsOperand ? !/^[-+!;]$/.test(token) : !OPERATOR.test(token) || (token === ',' && open.length === 0)) {
      return false;
    }
    wantsOperand = !operand && !/^[)\]}]$/.test(token);
    last = token;
    rest = rest.slice(token.length).trimStart();
  }
  return open.length === 0 && (!wantsOperand || last === ';');
}

/** `not-an-expression`: text where a prop takes an expression. */
export function checkExpression(attribute: Attribute, report: Report): void {
  const { name, value } = attribute;
  const isFilledIn = ['{{', '[[', FILLED, OTHERWISE].some((mark) => value.includes(mark)) || /^\s*@/.test(value);
  if (isFilledIn || mayBeExpression(value)) return;
  const text = value.trim().replace(/\s+/g, ' ');
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  const fix =
    attribute.key === 'props' || /['"(){}[\]]/.test(text)
      ? 'Check its quotes, brackets and operators.'
      : `For text, write ${name}="'${shown}'".`;
  report.fault(
    'not-an-expression',
    attribute,
    `${name}="${shown}" is no expression, so AngularJS cannot read it. ${fix}`,
  );
}
