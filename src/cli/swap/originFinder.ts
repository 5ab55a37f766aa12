import type { Node } from '@babel/types';
import { loadedModule } from '../islands/modules/loadsOf.js';
import type { Import } from '../project/Scopes.js';
import type { Script } from '../project/Script.js';
import { keyOf, pathOf, unwrap, walk } from '../project/syntax.js';

/** A package, and the export of it that is meant. */
export interface Origin {
  from: string;
  /** Nothing for the package itself. */
  name?: string;
}

/** Script tags, AMD factories and injected services all go by these names. */
const GLOBALS = new Map([
  ['React', 'react'],
  ['ReactDOM', 'react-dom'],
  ['ReactDom', 'react-dom'],
  ['ReactTestUtils', 'react-dom/test-utils'],
]);

/** A stop for names that lead in a circle. */
const MAX_DEPTH = 12;

const memberOf = (owner: Origin | undefined, name: string | undefined): Origin | undefined =>
  owner && name
    ? { from: owner.from, name: owner.name ?? (/^(default|\*)$/.test(name) ? undefined : name) }
    : undefined;

export const originOfImport = ({ from, name }: Import): Origin => memberOf({ from }, name)!;

/** Where a name gets its value: from an expression or a module's id, or from one key of that. */
interface Binding {
  source: Node;
  key?: string;
}

/** What `Script` leaves unknown: `const { a } = b`, `import('b').then(({ a }) => …)`, `import a =` and AMD. */
function bindingsOf({ ast, notable }: Script): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (target: Node | undefined, source: Node | null | undefined): void => {
    if (!target || !source) return;
    if (target.type === 'Identifier') bindings.set(target.name, { source });
    for (const property of target.type === 'ObjectPattern' ? target.properties : []) {
      const key = keyOf(property);
      if (key && 'value' in property) bindings.set(pathOf(property.value) ?? '', { source, key });
    }
  };
  for (const node of ast.program.body) {
    if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference')
      bind(node.id, node.moduleReference.expression);
  }
  if (notable.some(([, parent]) => parent.type === 'ObjectPattern')) {
    walk(ast.program, (node) => {
      if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') bind(node.id, node.init);
      return node.type !== 'JSXElement';
    });
  }
  for (const [node] of notable) {
    if (node.type !== 'CallExpression') continue;
    const { params = [] } = (node.arguments.at(-1) ?? {}) as { params?: Node[] };
    const list = node.arguments.at(-2);
    if (node.callee.type === 'MemberExpression' && loadedModule(node.callee.object))
      bind(params[0], node.callee.object);
    if (list?.type === 'ArrayExpression' && /^(define|require)$/.test(pathOf(node.callee) ?? ''))
      params.forEach((param, index) => bind(param, list.elements[index]));
  }
  return bindings;
}

/** Tells which package's export an expression is, or is part of. */
export type OriginFinder = (node: Node) => Origin | undefined;

/** Unlike `Value`, it opens no other script, so it is cheap enough to ask of every call. */
export function originFinder(script: Script): OriginFinder {
  const bindings = bindingsOf(script);

  function ofName(name: string, depth: number): Origin | undefined {
    const definition = script.definitions.get(name);
    if (definition) return definition.type === 'Imported' ? originOfImport(definition) : originOf(definition, depth);
    const binding = bindings.get(name);
    const source = binding?.source;
    const owner = source?.type === 'StringLiteral' ? { from: source.value } : source && originOf(source, depth);
    if (owner) return binding!.key ? memberOf(owner, binding!.key) : owner;
    return GLOBALS.has(name) ? { from: GLOBALS.get(name)! } : undefined;
  }

  function originOf(wrapped: Node, depth = 0): Origin | undefined {
    const node = unwrap(wrapped);
    if (depth > MAX_DEPTH) return undefined;
    if (node.type === 'Identifier') return ofName(node.name, depth + 1);
    if (node.type === 'AwaitExpression') return originOf(node.argument, depth + 1);
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') {
      const from = loadedModule(node);
      return from ? { from } : undefined;
    }
    const key = keyOf(node);
    const isGlobal = GLOBALS.has(key ?? '') && /^(\$?window|globalThis|self)$/.test(pathOf(node.object) ?? '');
    return isGlobal ? { from: GLOBALS.get(key!)! } : memberOf(originOf(node.object, depth + 1), key);
  }

  return originOf;
}
