import { mayBeExpression, STRING } from './mayBeExpression.js';

const STRINGS = new RegExp(STRING, 'gs');
const OPTIONAL_CHAIN = new RegExp(`${STRING}|\\?\\.(?![\\d ])([[(]?)`, 'gs');

const IN_CONTROLLER = 'Compute the value in the controller, and pass it by name.';

/** JavaScript that AngularJS's expressions lack. */
const LACKS: [RegExp, string][] = [
  [
    /=>|\bfunction\b[\w\s]{0,80}\(/,
    'It has no functions. Put this one on the controller or the scope, and pass it by name.',
  ],
  [/`/, "It has no template literals. Join the parts with +, as in 'Hello ' + name."],
  [/[\w)\]]\s?\?\?\s?[\w$"([{-]/, 'It has no ??. For a ?? b write a == null ? b : a.'],
  [/[[{(,]\s?\.\.\.[\w$([{]/, `It has no spread. ${IN_CONTROLLER}`],
  [/\b(typeof|instanceof) /, `It has no typeof or instanceof. ${IN_CONTROLLER}`],
  [/\bnew [\w$.]{1,80}\(|^new (Date|Map|Set)$/, `It has no new. ${IN_CONTROLLER}`],
  [/^<[A-Za-z>]/, 'It has no markup. Put that in a React component, or in quotes if it is text.'],
];

/** Words with their punctuation, an address, or a colour. `a.b` is a member. */
const isPlainText = (text: string): boolean =>
  /^((https?:)?\/|#)[^\s'"\\()]*$/.test(text) || !/['"`(){}[\]=<>|+*^~\\$]|&&|[a-z][!?]?\.[a-z]/i.test(text);

/** The same value for AngularJS, where only JSX's braces or a `?.` are in the way. */
function rewrite(text: string): string | undefined {
  const plain = text.replace(OPTIONAL_CHAIN, (all, bracket?: string) => (bracket === undefined ? all : bracket || '.'));
  const inner = /^\{(.+)\}$/s.exec(plain)?.[1].trim();
  return [plain, inner].find((each) => each && mayBeExpression(each));
}

/** An attribute as it is written, or is to be. */
export function attributeText(name: string, value: string): string {
  return value.includes('"') && !value.includes("'") ? `${name}='${value}'` : `${name}="${value}"`;
}

/** What to write for a value that is no AngularJS expression. `text` has no runs of spaces. */
export function remedyFor(name: string, text: string): string {
  const code = text.replace(STRINGS, '""');
  const lack = LACKS.find(([pattern]) => pattern.test(code));
  if (lack) return lack[1];
  const fixed = rewrite(text);
  if (fixed) {
    const reason = code.includes('?.')
      ? 'It has no ?., and needs none: a member of undefined is undefined.'
      : 'Braces make an object there.';
    return `${reason} Write ${attributeText(name, fixed)}.`;
  }
  return name !== 'props' && isPlainText(text)
    ? `For text, write ${name}="'${text.length > 60 ? '…' : text}'".`
    : 'Check its quotes, brackets and operators.';
}
