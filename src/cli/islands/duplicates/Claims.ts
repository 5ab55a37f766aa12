import type { Registration } from '../../inventory/Registrar.js';
import { reactDirectiveCall } from '../../inventory/readDirective.js';
import { isFunction } from '../../project/syntax.js';
import type { Value } from '../../project/Value.js';

/** What a directive asks of its element, of which there is only one to be had. */
export interface Claims {
  restrict: string;
  template?: boolean;
  controller?: boolean;
  scope?: 'isolate' | 'child';
  transclude?: boolean;
}

/** A value as far as its truth can be read: a literal's own, `'object'`, or nothing. */
function literalOf(value?: Value): string | boolean | undefined {
  if (!value || value.isNothing) return false;
  const { node } = value;
  if (node?.type === 'BooleanLiteral') return node.value;
  const isThere = node && (isFunction(node) || /^(Object|Array|Class|Template)/.test(node.type));
  return value.text ?? (isThere ? 'object' : undefined);
}

/** A template or a controller that is computed is there all the same. */
const has = (definition: Value, ...keys: string[]): boolean =>
  keys.some((key) => literalOf(definition.field(key)) ?? true);

function read(definition: Value | undefined, usualRestrict: string): Claims | undefined {
  if (!definition || definition.isNothing || (definition.node && isFunction(definition.node)))
    return { restrict: usualRestrict };
  const [restrict, scope, transclude] = ['restrict', 'scope', 'transclude'].map((key) =>
    literalOf(definition.field(key)),
  );
  const isComputed = !definition.keys || restrict === 'object' || [restrict, scope, transclude].includes(undefined);
  // These can keep the other directive off the element, or give the controller another name.
  const mayAvoidClash = has(definition, 'terminal', 'name') || transclude === 'element';
  if (isComputed || mayAvoidClash) return undefined;
  return {
    restrict: (restrict as string) || usualRestrict,
    template: has(definition, 'template', 'templateUrl'),
    controller: has(definition, 'controller'),
    scope: scope === true ? 'child' : scope === 'object' ? 'isolate' : undefined,
    transclude: !!transclude,
  };
}

/** Nothing, if the definition does not settle it. */
export function claimsOf({ method, given }: Registration): Claims | undefined {
  if (method === 'component') {
    const [template, transclude] = [has(given, 'template', 'templateUrl'), !!literalOf(given.field('transclude'))];
    return { restrict: 'E', scope: 'isolate', controller: true, template, transclude };
  }
  const call = reactDirectiveCall(given);
  return call ? read(call.argument(2), 'E') : read(given.result, 'EA');
}

/** What two directives on one element both ask for, so that `$compile` throws `multidir`. */
export function clashOf(one: Claims, other: Claims): string | undefined {
  if (one.scope && other.scope && [one.scope, other.scope].includes('isolate')) return 'a scope of their own';
  if (one.template && other.template) return 'a template';
  if (one.controller && other.controller) return 'a controller';
  return one.transclude && other.transclude ? 'a transclusion' : undefined;
}
