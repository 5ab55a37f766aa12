import { parse, type ParserPlugin } from '@babel/parser';
import { VISITOR_KEYS, type File, type Node } from '@babel/types';

/** Tries the dialects that the file's name allows, and throws the first one's error if none fits. */
export function parseSource(file: string, text: string, startLine: number): File {
  const dialects: ParserPlugin[][] = /\.[cm]?ts$/i.test(file)
    ? [[['typescript', { dts: /\.d\.[cm]?ts$/i.test(file) }]]]
    : /\.tsx$/i.test(file)
      ? [['typescript', 'jsx']]
      : [['jsx'], ['jsx', 'flow']];
  let firstError: unknown;
  for (const dialect of dialects) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        startLine,
        plugins: [...dialect, 'decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowAwaitOutsideFunction: true,
      });
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

/** Visits every node, parents first. `visit` returns false to skip what is inside one. */
export function walk(root: Node, visit: (node: Node, parent?: Node) => boolean | void): void {
  const nodes = [root];
  const parents: (Node | undefined)[] = [undefined];
  while (nodes.length > 0) {
    const node = nodes.pop()!;
    if (visit(node, parents.pop()) === false) continue;
    for (const key of VISITOR_KEYS[node.type]) {
      const value = node[key as keyof Node] as unknown as Node | (Node | null)[] | null;
      if (!value) continue;
      if (!Array.isArray(value)) parents[nodes.push(value) - 1] = node;
      else for (const child of value) if (child) parents[nodes.push(child) - 1] = node;
    }
  }
}

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSInstantiationExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
]);

/** An expression, less the types around it. */
export function unwrap(node: Node): Node {
  while (WRAPPERS.has(node.type)) {
    node = (node as { expression: Node }).expression;
  }
  return node;
}

/** The name of a property, method or member, unless it is computed from a variable. */
export function keyOf(node: Node): string | undefined {
  const key = 'key' in node ? node.key : 'property' in node ? node.property : undefined;
  if (key?.type === 'StringLiteral') return key.value;
  return key?.type === 'Identifier' && !(node as { computed?: boolean }).computed ? key.name : undefined;
}

/** `a.b.c` as text. */
export function pathOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
  const [owner, key] = [pathOf(node.object), keyOf(node)];
  return owner && key && `${owner}.${key}`;
}

/** The last name of what a call calls: `value` for `app.value(…)`. */
export function calleeName(node: Node): string | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  const callee = unwrap(node.callee);
  return callee.type === 'Identifier' ? callee.name : keyOf(callee);
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export const isFunction = (node: Node): node is Extract<Node, { params: unknown; body: unknown }> =>
  FUNCTIONS.has(node.type);

/** The members of an object literal. A call of `Object.assign` or its like has a spread for each argument. */
export function membersOf(node?: Node): Node[] | undefined {
  if (node?.type === 'ObjectExpression') return node.properties;
  if (node?.type !== 'CallExpression' || !/^(Object|angular|_)\.(assign|extend)$/.test(pathOf(node.callee) ?? ''))
    return undefined;
  return node.arguments.map((argument) => ({ type: 'SpreadElement', argument }) as Node);
}

export const isClass = (node: Node): node is Extract<Node, { type: 'ClassDeclaration' | 'ClassExpression' }> =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

/** What a class or a constructor gives its instances: its members, and what it assigns to `this`. */
export function instanceFields(node: Node): Map<string | undefined, Node> {
  const members = isClass(node) ? node.body.body.filter((member) => !('static' in member && member.static)) : [];
  const fields = new Map(members.map((member) => [keyOf(member), (member as { value?: Node }).value ?? member]));
  const constructor = fields.get('constructor') ?? node;
  const statements = isFunction(constructor) && constructor.body.type === 'BlockStatement' ? constructor.body.body : [];
  for (const statement of statements) {
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type === 'AssignmentExpression' && /^this\.\w+$/.test(pathOf(assignment.left) ?? '')) {
      fields.set(keyOf(assignment.left), assignment.right);
    }
  }
  return fields;
}

/** The expressions that a function returns. */
export function returnsOf(node: Node): Node[] {
  if (!isFunction(node)) return [];
  if (node.body.type !== 'BlockStatement') return [node.body];
  const found: Node[] = [];
  walk(node.body, (inner) => {
    if (inner.type === 'ReturnStatement' && inner.argument) found.push(inner.argument);
    // A statement is never inside an expression, except in another function.
    return !inner.type.endsWith('Expression') && !isFunction(inner);
  });
  return found;
}

/** The name by which a function is called: its own, or that of what holds it. */
export function functionName(node: Node, parent?: Node): string {
  const holder =
    parent?.type === 'VariableDeclarator' ? parent.id : parent?.type === 'AssignmentExpression' ? parent.left : parent;
  const ofHolder = holder && (holder.type === 'Identifier' ? holder.name : keyOf(holder));
  return keyOf(node) ?? ofHolder ?? (node as { id?: { name: string } }).id?.name ?? '';
}
