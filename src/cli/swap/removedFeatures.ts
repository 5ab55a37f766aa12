import type { Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, isFunction, keyOf, pathOf, unwrap, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { OriginFinder } from './originFinder.js';
import type { Removal } from './removedExports.js';

const STRING_REF = 'React 19 removed string refs. Use createRef, useRef or a callback.';
const DEFAULT_PROPS = 'React 19 removed defaultProps on function components. Use default parameters.';
const legacyContext = (name: string): string =>
  `React 19 removed legacy context (${name}). Use createContext, with contextType or useContext.`;

const CONTEXT_TYPES = /^(contextTypes|childContextTypes)$/;

const isText = (node?: Node | null): boolean =>
  node?.type === 'JSXExpressionContainer'
    ? isText(node.expression)
    : node?.type === 'StringLiteral' || node?.type === 'TemplateLiteral';

const propertiesOf = (node?: Node): Node[] => (node?.type === 'ObjectExpression' ? node.properties : []);

function isFunctionComponent({ node, callee, script, path }: Value): boolean {
  if (!node || !isFunction(node)) return callee === 'memo' || callee === 'forwardRef';
  // Before ES6, and after Babel, a class is a function too.
  let isClass = [...script.definitions.keys()].some((name) => name.startsWith(`${path}.prototype`));
  walk(node.body, (inner) => void (isClass ||= inner.type === 'ThisExpression'));
  return !isClass;
}

/** For a static that is put on a component from outside. */
function staticMessage(script: Script, owner: Node, key = ''): string | undefined {
  if (key !== 'defaultProps' && !CONTEXT_TYPES.test(key)) return undefined;
  if (!isFunction(owner) && !/(^|\.)[A-Z][^.]*$/.test(pathOf(owner) ?? '')) return undefined;
  if (key !== 'defaultProps') return legacyContext(key);
  return isFunctionComponent(Value.of(script, owner)) ? DEFAULT_PROPS : undefined;
}

/** A script's string refs, legacy context, and `defaultProps` on functions. */
export function removedFeatures(script: Script, originOf: OriginFinder): Removal[] {
  const found: Removal[] = [];
  const note = (node: Node, message: string | false | undefined): void =>
    void (message && found.push({ node, message }));

  function noteCall(call: Extract<Node, { type: 'CallExpression' }>): void {
    const [first, second] = call.arguments;
    const name = calleeName(call);
    for (const property of name === 'createReactClass' || name === 'createClass' ? propertiesOf(first) : []) {
      const key = keyOf(property) ?? '';
      note(property, CONTEXT_TYPES.test(key) && legacyContext(key));
    }
    for (const property of propertiesOf(second)) {
      const key = keyOf(property);
      if (name === 'assign') note(property, staticMessage(script, first, key));
      if (key !== 'ref' || property.type !== 'ObjectProperty' || !isText(property.value)) continue;
      const origin = originOf(call.callee);
      note(property, origin?.from === 'react' && /^(create|clone)Element$/.test(origin.name ?? '') && STRING_REF);
    }
  }

  for (const [node] of script.notable) {
    if (node.type === 'CallExpression') noteCall(node);
    else if (node.type === 'JSXAttribute') note(node, node.name.name === 'ref' && isText(node.value) && STRING_REF);
    else if (node.type === 'AssignmentExpression') {
      const target = unwrap(node.left);
      if (target.type === 'MemberExpression') note(node, staticMessage(script, target.object, keyOf(target)));
    } else if (node.type === 'ClassProperty' || node.type === 'ClassMethod') {
      const key = keyOf(node) ?? '';
      note(node, (node.static ? CONTEXT_TYPES.test(key) : key === 'getChildContext') && legacyContext(key));
    }
  }
  return found;
}
