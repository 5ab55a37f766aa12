import type { Directive } from '../inventory/Inventory.js';
import { normalize, type Attribute, type Tag } from '../inventory/template.js';
import type { Report } from '../Report.js';
import type { IslandTag } from './IslandTag.js';
import type { Marks } from './markReader.js';
import { mayBeExpression } from './mayBeExpression.js';
import { attributeText, remedyFor } from './remedyFor.js';

type Host = Pick<IslandTag, 'marks' | 'isBoundByAngular'>;

const isInterpolated = (text: string): boolean => text.includes('{{') && text.includes('}}');

const quoted = (name: string, text: string): string =>
  attributeText(name, text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** `interpolated-prop`. */
function checkInterpolation(attribute: Attribute, text: string, host: Host, isProp: boolean, report: Report): void {
  const { name } = attribute;
  const inner = /^\{\{((?:(?!\}\}).)*)\}\}$/.exec(text)?.[1].trim();
  const isObject = !!inner && !mayBeExpression(inner) && mayBeExpression(`{${inner}}`);
  const meant = isObject ? `{ ${inner} }` : inner;
  const fix =
    meant && mayBeExpression(meant)
      ? `Write ${attributeText(name, meant)}.`
      : "Join the parts with +, as in 'Hello ' + name.";
  const isInString = mayBeExpression(text);
  const start = quoted(name, text);
  if (!isObject && !host.isBoundByAngular) {
    // The text that results is evaluated, which suits numbers, JSON and whatever is in quotes.
    if (!isInString)
      report.undecided(
        'interpolated-prop',
        attribute,
        `${start} is filled in and then read as an expression, which fails for text. ${fix}`,
      );
  } else if (isInString) {
    report.undecided(
      'interpolated-prop',
      attribute,
      `${start} passes its braces as text. If they are to be filled in: ${fix}`,
    );
  } else if (host.marks.mayBeServed || !isProp) {
    const unless = isProp ? 'a server fills it in' : 'it is no prop';
    report.undecided('interpolated-prop', attribute, `${start} throws, unless ${unless}. ${fix}`);
  } else {
    report.fault(
      'interpolated-prop',
      attribute,
      `${start} throws, since it takes an expression, and {{ }} is none. ${fix}`,
    );
  }
}

/** Checks the value of an attribute that takes an expression. Without `isProp`, the island's props are not known. */
export function checkValue(attribute: Attribute, host: Host, isProp: boolean, report: Report): void {
  const { name, value } = attribute;
  if (host.marks.isFilledIn(value)) return;
  const text = value
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[\uE000\uE001]+/g, '${…}');
  if (isInterpolated(text)) return checkInterpolation(attribute, text, host, isProp, report);
  if (mayBeExpression(text)) return;
  const message = `${quoted(name, text)} is no expression, so AngularJS cannot read it. ${remedyFor(name, text)}`;
  report.fault('not-an-expression', attribute, message);
}

/** `{{ }}` in a `<` or `=` binding of a tag that is still AngularJS. */
export function checkBindings(tag: Tag, directives: Directive[], marks: Marks, report: Report): void {
  const own = directives.filter(({ name }) => normalize(name) === tag.key);
  const takesExpression = (directive: Directive, key: string): boolean =>
    directive.kind === 'angularjs' &&
    !!directive.bindings?.some(({ attribute, mode }) => attribute.toLowerCase() === key && '<='.includes(mode));
  for (const attribute of own.length > 0 ? tag.attributes : []) {
    const { key, value } = attribute;
    if (isInterpolated(value) && !mayBeExpression(value) && own.every((each) => takesExpression(each, key)))
      checkValue(attribute, { marks, isBoundByAngular: true }, true, report);
  }
}
