import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';
import type { Inventory } from '../inventory/Inventory.js';
import { calleeName } from '../project/syntax.js';
import type { Place, Report } from '../Report.js';

/** Names that suggest a function which makes the callback. */
const FACTORY_NAME =
  /^(bind|make|create|get|build|partial|curry|with|debounce|throttle)|(Handler|Callback|Fn|For|Factory)$/;

/** A slider has a handle too, and `handleErrors` may be a switch. */
const OF_A_HANDLE = /(size|width|height|colou?r|class(name)?|style|position|label|text|icon|id|selector)s?$/i;
const PREDICATE = /^(is|has|can|should)[A-Z]/;

/** An AngularJS expression, where it is JavaScript too. */
export function parse(text: string): Node | undefined {
  try {
    return parseExpression(text.replace(/^\s*::/, ''));
  } catch {
    return undefined;
  }
}

interface Site {
  /** The attribute or key that sets the prop. */
  name: string;
  place: Place;
  /** Whether the prop can be listed with `&`. */
  canBind: boolean;
}

/** `call-as-callback`. `prop` is in camel case, or dashed. */
export function checkCallback(
  prop: string,
  expression: Node | undefined,
  { name: written, place, canBind }: Site,
  inventory: Inventory,
  report: Report,
): void {
  if (expression?.type !== 'CallExpression') return;
  const name = calleeName(expression) ?? '';
  const kind = /^(?:data-|x-)?(on|handle)[-A-Z]/.exec(prop)?.[1];
  if (!kind || (kind === 'handle' && (OF_A_HANDLE.test(prop) || PREDICATE.test(name)))) return;
  const usesEvent = expression.arguments.some(
    (argument) => argument.type === 'Identifier' && argument.name === '$event',
  );
  if (!usesEvent && (!name || FACTORY_NAME.test(name) || inventory.factories.has(name))) {
    report.undecided('call-as-callback', place, `${written} gets the result of ${name}(), which may be a function.`);
  } else {
    const fix = expression.arguments.length
      ? `Pass a function${canBind ? ", or list the prop with binding: '&'" : ' that makes this call'}.`
      : 'Leave out the parentheses.';
    report.fault(
      'call-as-callback',
      place,
      `${written} calls ${name}() at every digest, and passes its result instead of a function. ${fix}`,
    );
  }
}
