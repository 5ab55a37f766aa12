import type { Registration } from '../../inventory/Registrar.js';
import { reactDirectiveCall } from '../../inventory/readDirective.js';
import { isFunction } from '../../project/syntax.js';
import type { Value } from '../../project/Value.js';

/** What a directive asks of its element, of which there is only one to be had. */
export interface Claims {
  restrict: string;
  priority: number;
  terminal?: boolean;
  template?: 'template' | 'templateUrl';
  controller?: boolean;
  scope?: 'isolate' | 'child';
  transclude?: 'element' | 'content';
}

const COMPONENT: Claims = { restrict: 'E', priority: 0, scope: 'isolate', controller: true };

/** A value as far as its truth can be read: a literal's own, `'object'`, or nothing. */
function literalOf(value?: Value): unknown {
  if (!value || value.isNothing) return false;
  const { node } = value;
  if (node?.type === 'BooleanLiteral' || node?.type === 'NumericLiteral') return node.value;
  if (node?.type === 'UnaryExpression' && node.argument.type === 'NumericLiteral')
    return { '-': -node.argument.value, '!': !node.argument.value }[node.operator as string];
  const isThere = node && (isFunction(node) || /^(Object|Array|Class|Template)/.test(node.type));
  return value.text ?? (isThere ? 'object' : undefined);
}

/** A template or a controller that is computed is there all the same. */
const has = (literal: unknown): boolean => literal === undefined || !!literal;

const templateOf = (template: unknown, url: unknown): Claims['template'] =>
  has(url) ? 'templateUrl' : has(template) ? 'template' : undefined;

const KEYS = ['restrict', 'priority', 'terminal', 'template', 'templateUrl', 'controller', 'scope', 'transclude'];

function read(definition: Value | undefined, usualRestrict: string): Claims | undefined {
  if (!definition || definition.isNothing || (definition.node && isFunction(definition.node)))
    return { restrict: usualRestrict, priority: 0 };
  // With a `name`, its controller goes by that one.
  if (!definition.keys || definition.keys.includes('name')) return undefined;
  const values = KEYS.map((key) => literalOf(definition.field(key)));
  const [restrict, priority, terminal, template, templateUrl, controller, scope, transclude] = values;
  if ([restrict, priority, terminal, scope, transclude].includes(undefined) || [restrict, priority].includes('object'))
    return undefined;
  return {
    restrict: (restrict as string) || usualRestrict,
    priority: Number(priority),
    terminal: !!terminal,
    template: templateOf(template, templateUrl),
    controller: has(controller),
    scope: scope === true ? 'child' : scope === 'object' ? 'isolate' : undefined,
    transclude: transclude === 'element' ? transclude : transclude ? 'content' : undefined,
  };
}

/** Nothing, if the definition cannot be read. */
export function claimsOf({ method, given }: Registration): Claims | undefined {
  if (method === 'component') {
    const [template, templateUrl, transclude] = ['template', 'templateUrl', 'transclude'].map((key) =>
      literalOf(given.field(key)),
    );
    return {
      ...COMPONENT,
      template: templateOf(template, templateUrl),
      transclude: transclude ? 'content' : undefined,
    };
  }
  const call = reactDirectiveCall(given);
  return call ? read(call.argument(2), 'E') : read(given.result, 'EA');
}

/** What two directives on one element both ask for, so that `$compile` throws `multidir`. */
export function clashOf(one: Claims, other: Claims): string | undefined {
  const [first, second] = one.priority >= other.priority ? [one, other] : [other, one];
  const isAhead = first.priority > second.priority;
  const transcludeBoth = first.transclude && second.transclude ? 'a transclusion' : undefined;
  // It takes the element with it, and the other is compiled there. One that waits for a template forgets that.
  if (isAhead && first.transclude === 'element' && (first.terminal || first.template !== 'templateUrl'))
    return transcludeBoth;
  if (isAhead && first.terminal) return undefined;
  if (first.scope && second.scope && [first.scope, second.scope].includes('isolate')) return 'a scope of their own';
  if (first.template && second.template) return 'a template';
  return first.controller && second.controller ? 'a controller' : transcludeBoth;
}
