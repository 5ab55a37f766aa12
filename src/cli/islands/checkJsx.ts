import { fold } from '../../angularjs/bindings/attributes.js';
import type { Attribute, Tag, Template } from '../inventory/template.js';
import type { Report } from '../Report.js';
import type { IslandTag } from './IslandTag.js';
import { mayBeExpression } from './mayBeExpression.js';
import { attributeText, remedyFor } from './remedyFor.js';

/** The attribute that AngularJS takes for a name in camel case. It drops a first `data-`. */
const attributeFor = (name: string): string =>
  /[a-z][A-Z]/.test(name)
    ? name
        .replace(/[A-Z]/g, '-$&')
        .toLowerCase()
        .replace(/^(data|x)-/, 'data-$&')
    : name;

/** The name and the code of `name={code}`, where it is written so. The parser of HTML has cut that at the first space. */
function inBraces({ name, value, line }: Attribute, { text, lines }: Template): [string, string] | [] {
  if (!value.startsWith('{') || !text.includes(`=${value}`)) return [];
  const first = lines ? Math.max(lines.indexOf(line), 0) : line - 1;
  const rest = text
    .split('\n')
    .slice(first, first + 20)
    .join('\n');
  const index = rest.split('\n')[0].toLowerCase().indexOf(`${name}=${value.toLowerCase()}`);
  const start = index + name.length + 2;
  for (let [end, depth] = [start, 1]; index >= 0 && end < rest.length; end++) {
    depth += Number(rest[end] === '{') - Number(rest[end] === '}');
    if (depth === 0) return [rest.slice(index, start - 2), rest.slice(start, end).trim().replace(/\s+/g, ' ')];
  }
  return [];
}

/** `{x}` is an object to AngularJS. In quotes it may be meant as one, except where a function is. */
function checkShorthand(attribute: Attribute, report: Report): void {
  const { name, key, value } = attribute;
  const inner = /^\{\s*([A-Za-z_$][\w$]*)\s*\}$/.exec(value.trim())?.[1];
  if (!inner || key === 'props') return;
  const text = `${name}="{${inner}}" passes the object { ${inner}: ${inner} }. For the value itself, write ${name}="${inner}".`;
  if (/^on-/.test(name) || /^(true|false|null)$/.test(inner)) report.fault('jsx-habit', attribute, text);
  else report.undecided('jsx-habit', attribute, text);
}

/** `jsx-habit`. Returns whether JSX has so changed the tag's attributes that they are not worth checking further. */
export function checkJsx(
  { tag, template, marks }: IslandTag,
  takesExpression: (attribute: Attribute) => boolean,
  report: Report,
): boolean {
  let isJsx = false;
  for (const attribute of tag.attributes) {
    const { name, value } = attribute;
    if (/^\{?\.\.\./.test(name)) {
      isJsx = true;
      const fix =
        tag.key === 'reactcomponent' ? 'Pass the object as props="…".' : 'Give each prop an attribute of its own.';
      report.fault('jsx-habit', attribute, `HTML has no {...spread}, so it passes nothing. ${fix}`);
    }
    if (marks.isFilledIn(value)) continue;
    const [written = name, inner] = inBraces(attribute, template);
    if (inner === undefined && takesExpression(attribute)) checkShorthand(attribute, report);
    // Without spaces, HTML needs no quotes around an object or an interpolation.
    const isWhole = value.endsWith('}') && value.length === (inner?.length ?? 0) + 2;
    if (!inner || (isWhole && (value.startsWith('{{') || (mayBeExpression(value) && /:|^[\w$]+,/.test(inner)))))
      continue;
    // A server fills in `{{ a }}` before HTML is parsed.
    if (marks.mayBeServed && value.startsWith('{{')) continue;
    isJsx = true;
    // `{{ x }}` is more likely an interpolation that lacks its quotes than an object.
    const meant = [/^\{(.+)\}$/.exec(inner)?.[1].trim(), inner].find((each) => each && mayBeExpression(each));
    const right = attributeFor(written);
    const orText = takesExpression(attribute) ? '' : `, or ${attributeText(right, `{{ ${meant} }}`)} if it takes text`;
    const fix = meant ? `Write ${attributeText(right, meant)}${orText}.` : remedyFor(right, inner);
    const check = takesExpression(attribute) && !mayBeExpression(value) ? 'not-an-expression' : 'jsx-habit';
    report.fault(check, attribute, `${written}={…} is JSX, and AngularJS does not read it so. ${fix}`);
  }
  return isJsx;
}

/** HTML ignores case, so `userName` is `username`, which AngularJS does not bind to `userName`. Returns whether it is lost so. */
export function checkSpelling(attribute: Attribute, prop: string, tag: Tag, report: Report): boolean {
  const dashed = attributeFor(prop);
  const isLost = attribute.name === fold(prop) && /^[a-z][a-z\d]*[A-Z]\w*$/.test(prop);
  if (!isLost || tag.attributes.some(({ name }) => name === dashed)) return false;
  report.fault(
    'jsx-habit',
    attribute,
    `HTML ignores case, so "${attribute.name}" does not set the prop ${prop}. Write ${dashed}.`,
  );
  return true;
}
