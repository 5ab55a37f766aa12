import type { Node } from '@babel/types';
import type { Place } from '../Report.js';
import { SCRIPT_FILE } from './Project.js';
import { requiredModule, type Definition, type Import, type Script } from './Script.js';
import { calleeName, keyOf, pathOf, returnsOf, unwrap } from './syntax.js';

/** Far more names than any real chain has, and a stop for those that lead in a circle. */
const MAX_STEPS = 40;

/** An expression, followed through names, members and imports as far as that can be done without running it. */
export class Value {
  private constructor(
    readonly script: Script,
    /** Where the trail ends. Nothing, if it is lost, or leaves the project's scripts. */
    readonly node: Node | undefined,
    /** The name that it last had, under which its statics are assigned. */
    readonly path?: string,
    /** Set where the trail ends at a package, or at a file that is no script. */
    readonly imported?: Import,
  ) {}

  static of(script: Script, definition: Definition | undefined, path?: string, budget = { steps: MAX_STEPS }): Value {
    if (!definition || budget.steps-- <= 0) return new Value(script, undefined);
    if (definition.type === 'Imported') return Value.ofImport(script, definition, budget);
    const node = unwrap(definition);
    const from = requiredModule(node);
    if (from) return Value.ofImport(script, { type: 'Imported', from, name: '*' }, budget);
    const ownPath = pathOf(node);
    if (ownPath && !ownPath.startsWith('this') && script.definitions.has(ownPath)) {
      return Value.of(script, script.definitions.get(ownPath), ownPath, budget);
    }
    const key = node.type === 'MemberExpression' && keyOf(node);
    if (!key) return new Value(script, node, path);
    const owner = Value.of(script, node.object, undefined, budget);
    if (owner.imported?.name === '*') return Value.ofImport(owner.script, { ...owner.imported, name: key }, budget);
    return owner.field(key, budget) ?? new Value(script, undefined, undefined, owner.imported);
  }

  private static ofImport(script: Script, imported: Import, budget: { steps: number }): Value {
    const { name } = imported;
    const file = script.project.findImport(script.file, imported.from);
    const other = file && SCRIPT_FILE.test(file) ? script.project.script(file) : undefined;
    if (!other) return new Value(script, undefined, undefined, imported);
    const own =
      other.exports.get(name) ??
      other.definitions.get(`exports.${name}`) ??
      other.definitions.get(`module.exports.${name}`);
    if (own) return Value.of(other, own, undefined, budget);
    if (other.definitions.has('module.exports')) {
      const whole = Value.of(other, other.definitions.get('module.exports'), 'module.exports', budget);
      return name === '*' || name === 'default' ? whole : (whole.field(name, budget) ?? new Value(other, undefined));
    }
    for (const from of name === '*' ? [] : other.reexports) {
      const found = Value.of(other, { type: 'Imported', from, name }, undefined, budget);
      if (found.node) return found;
    }
    return new Value(script, undefined, undefined, imported);
  }

  /** Another expression of the same file. */
  at(node: Node | null | undefined): Value {
    return Value.of(this.script, node);
  }

  get place(): Place | undefined {
    return this.node && this.script.placeOf(this.node);
  }

  /** `undefined` or `null`, written out. */
  get isNothing(): boolean {
    return this.node?.type === 'NullLiteral' || (this.node?.type === 'Identifier' && this.node.name === 'undefined');
  }

  get text(): string | undefined {
    const { node } = this;
    if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.cooked;
    return node?.type === 'StringLiteral' ? node.value : undefined;
  }

  /** The items of a list, if all are known to be there. */
  get items(): Value[] | undefined {
    const { node } = this;
    if (
      node?.type !== 'ArrayExpression' ||
      this.isMutated ||
      node.elements.some((item) => item?.type === 'SpreadElement')
    )
      return undefined;
    return node.elements.map((item) => this.at(item));
  }

  /** The keys of an object, if all are known. */
  get keys(): string[] | undefined {
    const keys =
      this.node?.type === 'ObjectExpression' && !this.isMutated ? this.node.properties.map(keyOf) : undefined;
    return keys?.includes(undefined) ? undefined : (keys as string[] | undefined);
  }

  /** What a function returns, if it has one `return`. An array's last item counts, as in AngularJS's annotations. */
  get result(): Value {
    const callable = this.items?.at(-1) ?? this;
    const returns = callable.node ? returnsOf(callable.node) : [];
    return callable.at(returns.length === 1 ? returns[0] : undefined);
  }

  /** For a call: the name that the function has where it comes from. */
  get callee(): string | undefined {
    const { node } = this;
    if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined;
    const imported = node.callee.type === 'Identifier' && this.at(node.callee).imported?.name;
    return imported && imported !== 'default' && imported !== '*' ? imported : calleeName(node);
  }

  /** For a call: its argument, or nothing if it has none there. */
  argument(index: number): Value | undefined {
    const given = (this.node as { arguments?: Node[] } | undefined)?.arguments ?? [];
    if (given.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return this.at(undefined);
    return given[index] && this.at(given[index]);
  }

  /** A property of an object, or a static of a class or function. Nothing, if none is written. */
  field(key: string, budget = { steps: MAX_STEPS }): Value | undefined {
    const { node, script, path } = this;
    const fieldPath = path && `${path}.${key}`;
    if (fieldPath && script.definitions.has(fieldPath))
      return Value.of(script, script.definitions.get(fieldPath), fieldPath, budget);
    const members: Node[] =
      node?.type === 'ObjectExpression'
        ? node.properties
        : node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'
          ? node.body.body.filter((member) => 'static' in member && member.static)
          : [];
    const index = members.findLastIndex((member) => keyOf(member) === key);
    if (index < 0) return undefined;
    // A later spread may replace it.
    if (members.slice(index).some(({ type }) => type === 'SpreadElement')) return this.at(undefined);
    return Value.of(script, (members[index] as { value?: Node }).value ?? members[index], fieldPath, budget);
  }

  private get isMutated(): boolean {
    return !!this.path && this.script.mutated.has(this.path);
  }
}
