export const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;
/** AngularJS takes even `1.2.3` for a number. */
const NUMBER = /\.?\d(?:[\d.]|e[+-]?\d)*/.source;
const NAME = /[\p{L}$_][\p{L}\d$_]*/u.source;
const OPERAND = new RegExp(`^(?:${STRING}|${NUMBER}|${NAME})`, 'isu');
const OPERATOR = /^(?:[=!]==?|[<>]=|&&|\|\||[-+*/%<>=|?:.,;])/;
/** What an entry of an object starts with. A name may stand alone, as in `{ id }`. */
const KEY = new RegExp(`^(?:[[}]|(?:${STRING}|${NUMBER})\\s*:|${NAME}\\s*[:,}])`, 'isu');
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** What may stand last, or before a closing bracket, with no operand after it. */
const MAY_END = /^[,;([{]$/;

/** False only for what AngularJS certainly cannot parse: operands and operators must take turns, brackets match, and objects have keys. */
export function mayBeExpression(text: string): boolean {
  const open: string[] = [];
  let rest = text.trim().replace(/^::/, '').trim();
  let last = ';';
  let wantsOperand = true;
  let mayHaveColon = false;
  while (rest) {
    if (open.at(-1) === '}' && /^[{,]$/.test(last) && !KEY.test(rest)) return false;
    const operand = OPERAND.exec(rest)?.[0];
    const token = operand ?? OPERATOR.exec(rest)?.[0] ?? rest[0];
    mayHaveColon ||= /^[?|{]$/.test(token);
    if (token === ':' && !mayHaveColon) return false;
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
