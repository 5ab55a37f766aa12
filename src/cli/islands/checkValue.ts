import type { Attribute } from '../inventory/template.js';
import type { Report } from '../Report.js';
import type { IslandTag } from './IslandTag.js';
import { mayBeExpression } from './mayBeExpression.js';
import { attributeText, remedyFor } from './remedyFor.js';

const quoted = (name: string, text: string): string =>
  attributeText(name, text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** `interpolated-prop`. */
function checkInterpolation(
  attribute: Attribute,
  text: string,
  island: IslandTag,
  isProp: boolean,
  report: Report,
): void {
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
  if (!isObject && !island.isBoundByAngular) {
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
  } else if (island.marks.mayBeServed || !isProp) {
    const unless = isProp ? 'a server fills it in' : 'it is no prop';
    report.undecided('interpolated-prop', attribute, `${start} throws, unless ${unless}. ${fix}`);
  } else {
    report.fault(
      'interpolated-prop',
      attribute,
      `${start} throws, since the prop takes an expression, and {{ }} is none. ${fix}`,
    );
  }
}

/** Checks the value of an attribute that takes an expression. Without `isProp`, the island's props are not known. */
export function checkValue(attribute: Attribute, island: IslandTag, isProp: boolean, report: Report): void {
  const { name, value } = attribute;
  if (island.marks.isFilledIn(value)) return;
  const text = value
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[\uE000\uE001]+/g, '${…}');
  if (text.includes('{{') && text.includes('}}')) return checkInterpolation(attribute, text, island, isProp, report);
  if (mayBeExpression(text)) return;
  const message = `${quoted(name, text)} is no expression, so AngularJS cannot read it. ${remedyFor(name, text)}`;
  report.fault('not-an-expression', attribute, message);
}
