import type { File, Node } from '@babel/types';
import type { Place } from '../Report.js';
import { Scopes, type Definition, type Import } from './Scopes.js';
import { calleeName, isFunction, keyOf, parseSource, pathOf, unwrap, walk } from './syntax.js';

/** Leads from a script's imports to other scripts. */
interface ScriptFinder {
  findImport(from: string, specifier: string): string | undefined;
  mayExport(from: string, specifier: string, name: string): boolean;
  script(file: string): Script | undefined;
}

const NOTABLE = new Set([
  'CallExpression',
  'AssignmentExpression',
  'ObjectProperty',
  'ClassProperty',
  'JSXAttribute',
  'JSXElement',
  'JSXFragment',
]);

/** A parsed file, and what its names stand for. A name that is set twice is unknown, which can cause a miss but no false alarm. */
export class Script {
  readonly ast: File;
  /** By name, or by path, as for `Hello.propTypes` and `module.exports`. It knows no scopes, as `definitionOf` does. */
  readonly definitions = new Map<string, Node | Import | null>();
  /** Lists and objects that are changed after they are made. */
  readonly mutated = new Set<string>();
  readonly exports = new Map<string, Node | Import | null>();
  /** Its functions, calls, assignments, properties and JSX, each with its parent: less to go through than the tree. */
  readonly notable: [Node, Node][] = [];
  /** The modules of `export * from`. */
  readonly reexports: string[] = [];
  /** TypeScript's interfaces and type aliases. */
  readonly types = new Map<string, Node[]>();
  /** The types that variables are declared with. */
  readonly annotations = new Map<string, Node>();
  readonly scopes = new Scopes();

  constructor(
    readonly project: ScriptFinder,
    readonly file: string,
    text: string,
    startLine: number,
  ) {
    this.ast = parseSource(file, text, startLine);
    walk(this.ast.program, (node, parent) => {
      if (isFunction(node) || NOTABLE.has(node.type)) this.notable.push([node, parent!]);
      this.note(node, parent);
    });
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: node.loc!.start.line };
  }

  /** What a name or a path stands for where it is used. Nothing, if the file does not set it. */
  definitionOf(node: Node): Definition | undefined {
    const path = pathOf(node);
    const definition = path && !/^this\b/.test(path) ? this.definitions.get(path) : undefined;
    return definition === null && node.type === 'Identifier' ? this.scopes.resolve(node.name, node.start!) : definition;
  }

  private define(
    target: Node | null | undefined,
    definition: Definition,
    { declares = true, at = target?.start } = {},
  ): void {
    const name = target && pathOf(target);
    if (!name) return;
    this.definitions.set(name, this.definitions.has(name) || definition?.type === 'Parameter' ? null : definition);
    if (target.type === 'Identifier') this.scopes.addWrite(name, { at: at!, definition, declares });
  }

  private noteParameter(param: Node, owner: Node, index: number): void {
    const target = param.type === 'AssignmentPattern' ? param.left : param;
    if (target.type === 'Identifier') return this.define(target, { type: 'Parameter', owner, index });
    this.destructure(target, (key) => ({ type: 'Parameter', owner, index, key }));
  }

  /** Defines the plain names of a pattern, each by the key that it takes. */
  private destructure(pattern: Node, definitionAt: (key: string) => Definition): void {
    const parts =
      pattern.type === 'ObjectPattern'
        ? pattern.properties
        : pattern.type === 'ArrayPattern'
          ? pattern.elements
          : undefined;
    if (!parts) return this.defineUnknown(pattern);
    parts.forEach((part: Node | null, index: number) => {
      const [key, name] = part?.type === 'ObjectProperty' ? [keyOf(part), part.value] : [String(index), part];
      if (key && name?.type === 'Identifier') this.define(name, definitionAt(key));
      else if (part) this.defineUnknown(part);
    });
  }

  private defineUnknown(pattern: Node, declares = true): void {
    walk(pattern, (node, parent) => {
      if (
        node.type === 'Identifier' &&
        !(parent?.type === 'ObjectProperty' && parent.key === node && parent.value !== node)
      )
        this.define(node, null, { declares });
      return !node.type.startsWith('TS') || node.type === 'TSParameterProperty';
    });
  }

  private note(node: Node, parent?: Node): void {
    if (isFunction(node)) {
      this.scopes.add(node);
      node.params.forEach((param, index) => this.noteParameter(param, node, index));
    }
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        // The name belongs to the scope around it.
        return this.define(node.id, node, { at: node.start! - 0.5 });
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return void this.types.set(node.id.name, [...(this.types.get(node.id.name) ?? []), node]);
      case 'VariableDeclaration':
        if ((parent?.type !== 'ForOfStatement' && parent?.type !== 'ForInStatement') || parent.left !== node)
          return node.declarations.forEach(({ id, init }) => this.noteVariable(id, init));
        this.scopes.add(parent);
        return this.noteParameter(node.declarations[0].id, parent, 0);
      case 'AssignmentExpression': {
        const target = unwrap(node.left);
        if (target.type === 'MemberExpression') this.mutated.add(pathOf(target.object) ?? '');
        if (/Pattern$/.test(target.type)) return this.defineUnknown(target, false);
        return this.define(target, node.operator === '=' ? node.right : null, { declares: false });
      }
      case 'CallExpression': {
        const name = calleeName(node) ?? '';
        const changed = /^(assign|extend|merge|defineProperty)$/.test(name)
          ? node.arguments[0]
          : /^(push|unshift|splice)$/.test(name) && (node.callee as { object?: Node }).object;
        if (changed) this.mutated.add(pathOf(changed) ?? '');
        return;
      }
      case 'UnaryExpression':
        if (node.operator === 'delete' && 'object' in node.argument)
          this.mutated.add(pathOf(node.argument.object) ?? '');
        return;
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const name =
            specifier.type === 'ImportSpecifier'
              ? nameOf(specifier.imported)
              : specifier.type === 'ImportDefaultSpecifier'
                ? 'default'
                : '*';
          this.define(specifier.local, { type: 'Imported', from: node.source.value, name });
        }
        return;
      case 'ExportDefaultDeclaration':
        return void this.exports.set('default', (node.declaration as { id?: Node }).id ?? node.declaration);
      case 'ExportAllDeclaration':
        return void this.reexports.push(node.source.value);
      case 'ExportNamedDeclaration': {
        const { declaration, source } = node;
        for (const { id } of declaration?.type === 'VariableDeclaration'
          ? declaration.declarations
          : [(declaration ?? {}) as { id?: Node }]) {
          if (id?.type === 'Identifier') this.exports.set(id.name, id);
        }
        for (const specifier of node.specifiers) {
          if (specifier.type === 'ExportNamespaceSpecifier')
            this.exports.set(specifier.exported.name, { type: 'Imported', from: source!.value, name: '*' });
          if (specifier.type !== 'ExportSpecifier') continue;
          this.exports.set(
            nameOf(specifier.exported),
            source ? { type: 'Imported', from: source.value, name: specifier.local.name } : specifier.local,
          );
        }
      }
    }
  }

  private noteVariable(id: Node, init?: Node | null): void {
    const from = init && requiredModule(init);
    if (id.type === 'Identifier' && id.typeAnnotation) this.annotations.set(id.name, id.typeAnnotation);
    if (id.type === 'Identifier') return this.define(id, init ?? null);
    this.destructure(id, (name) => {
      if (from) return { type: 'Imported', from, name };
      const { loc, start } = id;
      const property = { type: 'StringLiteral', value: name, loc };
      return init && pathOf(init)
        ? ({ type: 'MemberExpression', object: init, property, computed: true, loc, start } as Node)
        : null;
    });
  }
}

const nameOf = (node: Node): string => (node.type === 'StringLiteral' ? node.value : pathOf(node)!);

/** The id in `require('id')`. */
export function requiredModule(node: Node): string | undefined {
  const [first] = node.type === 'CallExpression' && pathOf(node.callee) === 'require' ? node.arguments : [];
  return first?.type === 'StringLiteral' ? first.value : undefined;
}
