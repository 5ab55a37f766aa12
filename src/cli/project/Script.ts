import type { File, Node } from '@babel/types';
import type { Place } from '../Report.js';
import { calleeName, isFunction, keyOf, parseSource, pathOf, unwrap, walk } from './syntax.js';

/** Leads from a script's imports to other scripts. */
interface ScriptFinder {
  findImport(from: string, specifier: string): string | undefined;
  script(file: string): Script | undefined;
}

const NOTABLE = new Set(['CallExpression', 'AssignmentExpression', 'ObjectProperty', 'ClassProperty', 'JSXAttribute']);

/** A name that comes from another module. `name` is `*` for the module itself. */
export interface Import {
  type: 'Imported';
  from: string;
  name: string;
}

/** What a name or path is set to. `null` where it is set more than once, or to something unknowable. */
export type Definition = Node | Import | null;

/**
 * A parsed file, and what its names stand for. It knows no scopes: a name that is declared or assigned
 * twice anywhere in the file is simply unknown, which can cause a miss but never a false alarm.
 */
export class Script {
  readonly ast: File;
  /** By name, or by path, as for `Hello.propTypes` and `module.exports`. */
  readonly definitions = new Map<string, Definition>();
  /** Lists and objects that are changed after they are made. */
  readonly mutated = new Set<string>();
  readonly exports = new Map<string, Definition>();
  /** Its functions, calls, assignments and properties, each with its parent: less to go through than the tree. */
  readonly notable: [Node, Node][] = [];
  /** The modules of `export * from`. */
  readonly reexports: string[] = [];

  constructor(
    readonly project: ScriptFinder,
    readonly file: string,
    text: string,
    startLine: number,
  ) {
    this.ast = parseSource(file, text, startLine);
    walk(this.ast.program, (node, parent) => {
      if (isFunction(node) || NOTABLE.has(node.type)) this.notable.push([node, parent!]);
      this.note(node);
    });
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: node.loc!.start.line };
  }

  private define(name: string | undefined, definition: Definition): void {
    if (name) this.definitions.set(name, this.definitions.has(name) ? null : definition);
  }

  private defineUnknown(pattern: Node): void {
    if (pattern.type === 'Identifier') return this.define(pattern.name, null);
    walk(pattern, (node, parent) => {
      if (
        node.type === 'Identifier' &&
        !(parent?.type === 'ObjectProperty' && parent.key === node && parent.value !== node)
      )
        this.define(node.name, null);
      return !node.type.startsWith('TS') || node.type === 'TSParameterProperty';
    });
  }

  private note(node: Node): void {
    if (isFunction(node)) node.params.forEach((param) => this.defineUnknown(param));
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return this.define(node.id?.name, node);
      case 'VariableDeclarator':
        return this.noteVariable(node.id, node.init);
      case 'AssignmentExpression': {
        const target = unwrap(node.left);
        if (target.type === 'MemberExpression') this.mutated.add(pathOf(target.object) ?? '');
        if (/Pattern$/.test(target.type)) return this.defineUnknown(target);
        return this.define(pathOf(target), node.operator === '=' ? node.right : null);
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
          this.define(specifier.local.name, { type: 'Imported', from: node.source.value, name });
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
    if (id.type === 'Identifier') return this.define(id.name, init ?? null);
    if (!from || id.type !== 'ObjectPattern') return this.defineUnknown(id);
    for (const property of id.properties) {
      const name = keyOf(property);
      if (name && property.type === 'ObjectProperty')
        this.define(pathOf(property.value), { type: 'Imported', from, name });
    }
  }
}

const nameOf = (node: Node): string => (node.type === 'StringLiteral' ? node.value : pathOf(node)!);

/** The id in `require('id')`. */
export function requiredModule(node: Node): string | undefined {
  const [first] = node.type === 'CallExpression' && pathOf(node.callee) === 'require' ? node.arguments : [];
  return first?.type === 'StringLiteral' ? first.value : undefined;
}
