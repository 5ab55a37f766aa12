import type { Node } from '@babel/types';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Script } from '../project/Script.js';
import { isClass, isFunction, keyOf } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/** A stop for types that lead in a circle. */
const MAX_DEPTH = 10;

/** Generic types that have the keys of their first argument. */
const SAME_KEYS = /^(Readonly|Partial|Required|PropsWithChildren)$/;
const COMPONENT_TYPES = /^(V?FC|SFC|FunctionComponent|ComponentType|ComponentClass)$/;

/** The last part of a type's name: `FC` for `React.FC`. */
function lastName(name: Node): string {
  if (name.type === 'TSQualifiedName') return name.right.name;
  return name.type === 'Identifier' ? name.name : (keyOf(name) ?? '');
}

const typeArguments = (node: Node): Node[] => {
  const { typeParameters, superTypeParameters } = node as Record<string, { params: Node[] } | undefined> & Node;
  return (isClass(node) ? superTypeParameters : typeParameters)?.params ?? [];
};

const allOf = (lists: (string[] | undefined)[]): string[] | undefined =>
  lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined;

function keysOfNamed(script: Script, name: string, depth: number): string[] | undefined {
  const own = script.types.get(name);
  if (own) return allOf(own.map((node) => keysOf(script, node, depth)));
  const link = script.definitions.get(name) ?? script.exports.get(name);
  const sources = link?.type === 'Imported' ? [link] : script.reexports.map((from) => ({ from, name }));
  for (const source of depth < MAX_DEPTH ? sources : []) {
    const file = script.project.findImport(script.file, source.from);
    const other = file && SCRIPT_FILE.test(file) ? script.project.script(file) : undefined;
    const keys = other && keysOfNamed(other, source.name, depth + 1);
    if (keys) return keys;
  }
  return undefined;
}

/** The keys of a type that is made of plain object types. */
function keysOf(script: Script, node: Node | null | undefined, depth: number): string[] | undefined {
  const inner = (part: Node): string[] | undefined => keysOf(script, part, depth + 1);
  // An index signature has no key.
  const keysIn = (members: Node[]): string[] | undefined =>
    allOf(members.map(keyOf).map((key) => (key === undefined ? undefined : [key])));
  if (!node || depth > MAX_DEPTH) return undefined;
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return inner(node.typeAnnotation);
    case 'TSTypeLiteral':
      return keysIn(node.members);
    case 'TSInterfaceDeclaration':
      return allOf([keysIn(node.body.body), ...(node.extends ?? []).map(inner)]);
    case 'TSIntersectionType':
    case 'TSUnionType':
      return allOf(node.types.map(inner));
    case 'TSTypeReference':
    case 'TSExpressionWithTypeArguments': {
      const name = 'typeName' in node ? node.typeName : node.expression;
      if (SAME_KEYS.test(lastName(name))) return inner(typeArguments(node)[0]);
      return name.type === 'Identifier' ? keysOfNamed(script, name.name, depth + 1) : undefined;
    }
    default:
      return undefined;
  }
}

function propsTypeOf({ node, script, path, callee }: Value): Node | null | undefined {
  const declared = (script.annotations.get(path ?? '') as { typeAnnotation?: Node } | undefined)?.typeAnnotation;
  if (declared?.type === 'TSTypeReference' && COMPONENT_TYPES.test(lastName(declared.typeName)))
    return typeArguments(declared)[0];
  if (node && isFunction(node)) {
    const [first] = node.params;
    return ((first?.type === 'AssignmentPattern' ? first.left : first) as { typeAnnotation?: Node } | undefined)
      ?.typeAnnotation;
  }
  if (node && (isClass(node) || callee === 'memo')) return typeArguments(node)[0];
  return node && callee === 'forwardRef' ? typeArguments(node)[1] : undefined;
}

/** The keys of a component's TypeScript props, if they are plain. */
export const typedPropsOf = (component: Value): string[] | undefined =>
  /\.[cm]?tsx?$/i.test(component.script.file) ? keysOf(component.script, propsTypeOf(component), 0) : undefined;
