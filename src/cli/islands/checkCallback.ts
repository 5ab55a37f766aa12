import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';
import type { Inventory } from '../inventory/Inventory.js';
import { calleeName } from '../project/syntax.js';
import type { Place, Report } from '../Report.js';

/** Names that suggest a function which makes the callback. */
const FACTORY_NAME =
  /^(bind|make|create|get|build|partial|curry|with|debounce|throttle)|(Handler|Callback|Fn|For|Factory)$/;

/** An AngularJS expression, where it is JavaScript too. */
export function parse(text: string): Node | undefined {
  try {
    return parseExpression(text.replace(/^\s*::/, ''));
  } catch {
    return undefined;
  }
}

/** `call-as-callback`. */
export function checkCallback(
  prop: string,
  expression: Node | undefined,
  place: Place,
  inventory: Inventory,
  report: Report,
): void {
  if (expression?.type !== 'CallExpression') return;
  const name = calleeName(expression) ?? '';
  const usesEvent = expression.arguments.some(
    (argument) => argument.type === 'Identifier' && argument.name === '$event',
  );
  if (!usesEvent && (!name || FACTORY_NAME.test(name) || inventory.factories.has(name))) {
    report.undecided('call-as-callback', place, `${prop} gets the result of ${name}(), which may be a function.`);
  } else {
    const fix = expression.arguments.length
      ? "Pass a function, or list the prop with binding: '&'."
      : 'Leave out the parentheses.';
    report.fault(
      'call-as-callback',
      place,
      `${prop} calls ${name}() at every digest, and passes its result instead of a function. ${fix}`,
    );
  }
}
