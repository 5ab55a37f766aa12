import type { ArrayExpression, Node } from '@babel/types';
import type { Place } from '../Report.js';
import { SCRIPT_FILE } from './fileKinds.js';
import { itemsOf, keysOf, textOf } from './literals.js';
import type { Definition, Import, Parameter } from './Scopes.js';
import { requiredModule, type Script } from './Script.js';
import {
  calleeName,
  instanceFields,
  isClass,
  isFunction,
  keyOf,
  membersOf,
  pathOf,
  returnsOf,
  unwrap,
} from './syntax.js';

/** Far more names than any real chain has, and a stop for those that lead in a circle. */
const MAX_STEPS = 40;

/** The calls and loops that we are inside: for each such function or loop, what it is given at a position. */
export type Calls = (script: Script, owner: Node) => ((index: number) => Value | undefined) | undefined;

const NO_CALLS: Calls = () => undefined;

interface Trail {
  /** The name that the value last had, under which its statics are assigned. */
  path?: string;
  calls?: Calls;
  budget?: { steps: number };
}

/** An expression, followed through names, members and imports as far as that can be done without running it. */
export class Value {
  private constructor(
    readonly script: Script,
    /** Where the trail ends. Nothing, if it is lost, or leaves the project's scripts. */
    readonly node?: Node,
    /** The name that it last had. */
    readonly path?: string,
    /** Set where the trail ends at a package, or at a file that is no script. */
    readonly imported?: Import,
    private readonly calls = NO_CALLS,
  ) {}

  static of(script: Script, definition: Definition | undefined, trail: Trail = {}): Value {
    const { path, calls, budget = { steps: MAX_STEPS } } = trail;
    if (!definition || budget.steps-- <= 0) return new Value(script);
    if (definition.type === 'Imported') return Value.ofImport(script, definition, budget);
    if (definition.type === 'Parameter') return Value.ofParameter(script, definition, calls);
    const node = unwrap(definition);
    const from = requiredModule(node);
    if (from) return Value.ofImport(script, { type: 'Imported', from, name: '*' }, budget);
    const own = script.definitionOf(node);
    if (own !== undefined) return Value.of(script, own, { path: pathOf(node), calls, budget });
    if (node.type !== 'MemberExpression') return new Value(script, node, path, undefined, calls);
    const index = node.computed ? Value.of(script, node.property, { calls, budget }).node : undefined;
    const key = index?.type === 'StringLiteral' || index?.type === 'NumericLiteral' ? String(index.value) : keyOf(node);
    if (!key) return new Value(script, node, path, undefined, calls);
    const owner = Value.of(script, node.object, { calls, budget });
    if (owner.imported?.name === '*') return Value.ofImport(owner.script, { ...owner.imported, name: key }, budget);
    if (owner.imported) return new Value(owner.script, undefined, undefined, { ...owner.imported, name: key });
    return owner.field(key, budget) ?? new Value(script);
  }

  private static ofParameter(script: Script, { owner, index, key }: Parameter, calls?: Calls): Value {
    const call = calls?.(script, owner);
    const given = call?.(index);
    if (call && !given) return Value.of(script, { type: 'NullLiteral', loc: owner.loc });
    return (key ? given?.field(key) : given) ?? new Value(script);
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
    if (own) return Value.of(other, own, { budget });
    if (other.definitions.has('module.exports')) {
      const whole = Value.of(other, other.definitions.get('module.exports'), { path: 'module.exports', budget });
      return name === '*' || name === 'default' ? whole : (whole.field(name, budget) ?? new Value(other));
    }
    for (const from of name === '*' ? [] : other.reexports) {
      if (!other.project.mayExport(other.file, from, name)) continue;
      const found = Value.of(other, { type: 'Imported', from, name }, { budget });
      if (found.node) return found;
    }
    return new Value(script, undefined, undefined, imported);
  }

  /** Another expression of the same file. */
  at(node: Definition | undefined): Value {
    return Value.of(this.script, node, { calls: this.calls });
  }

  get place(): Place | undefined {
    return this.node && this.script.placeOf(this.node);
  }

  /** `undefined` or `null`, written out or left out. */
  get isNothing(): boolean {
    return this.node?.type === 'NullLiteral' || (this.node?.type === 'Identifier' && this.node.name === 'undefined');
  }

  /** Whether it is a list or an object that is changed after it is made. */
  get isMutated(): boolean {
    return !!this.path && this.script.mutated.has(this.path);
  }

  /** Its text, if all its parts are known. */
  get text(): string | undefined {
    return textOf<Value>(this);
  }

  /** The items of a list, if all are known to be there. */
  get items(): Value[] | undefined {
    return itemsOf<Value>(this);
  }

  /** The keys of an object, if all are known. */
  get keys(): string[] | undefined {
    return keysOf<Value>(this);
  }

  /** All that a function may return. An array's last item counts, as in AngularJS's annotations. */
  get results(): Value[] {
    const { callable } = this;
    return (callable.node ? returnsOf(callable.node) : []).map((node) => callable.at(node));
  }

  /** What a function returns, if it has one `return`. */
  get result(): Value {
    const { results } = this;
    return results.length === 1 ? results[0] : this.at(undefined);
  }

  /** The function at the end of one of AngularJS's annotations, or else the value itself. */
  get callable(): Value {
    return this.items?.at(-1) ?? this;
  }

  /** For a call: the name that the function has where it comes from. */
  get callee(): string | undefined {
    const { node } = this;
    if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined;
    const target = this.at(node.callee);
    const { name, from } = target.imported ?? {};
    if (name && name !== '*' && name !== 'default') return name;
    if (node.callee.type === 'Identifier' && from === 'react2angular') return from;
    const origin = target.node?.type === 'Identifier' ? target.node.name : target.path;
    return origin && !origin.includes('.') ? origin : calleeName(node);
  }

  /** For a call of one of the project's functions: that function, with the arguments in its parameters. */
  get called(): Value | undefined {
    const target = this.node?.type === 'CallExpression' ? this.at(this.node.callee) : undefined;
    if (!target?.node || !isFunction(target.node) || this.calls(target.script, target.node)) return undefined;
    const calls: Calls = (script, owner) =>
      owner === target.node
        ? (index) => this.argument(index)
        : (target.calls(script, owner) ?? this.calls(script, owner));
    return new Value(target.script, target.node, target.path, undefined, calls);
  }

  /** For a call: its argument, or nothing if it has none there. */
  argument(index: number): Value | undefined {
    const given = (this.node as { arguments?: Node[] } | undefined)?.arguments ?? [];
    if (given.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return this.at(undefined);
    return given[index] && this.at(given[index]);
  }

  /** A property of an object or an instance, or a static of a class or function. Nothing, if none is written. */
  field(key: string, budget = { steps: MAX_STEPS }): Value | undefined {
    const { node, script, path, calls } = this;
    const trail = { path: path && `${path}.${key}`, calls, budget };
    if (trail.path && script.definitions.has(trail.path))
      return Value.of(script, script.definitions.get(trail.path), trail);
    if (node?.type === 'ArrayExpression' && /^\d+$/.test(key)) return this.itemAt(Number(key), budget);
    if (node?.type === 'NewExpression') return Value.of(script, node.callee, { calls, budget }).instanceField(key);
    const statics = node && isClass(node) ? node.body.body.filter((member) => 'static' in member && member.static) : [];
    const members = membersOf(node) ?? statics;
    for (const member of members.toReversed()) {
      if (keyOf(member) === key) return Value.of(script, (member as { value?: Node }).value ?? member, trail);
      if (member.type !== 'SpreadElement') continue;
      const spread = Value.of(script, member.argument, { calls, budget });
      if (spread.keys?.includes(key)) return spread.field(key, budget);
      // It may replace what comes before it.
      if (!spread.keys && members.some((other) => keyOf(other) === key)) return this.at(undefined);
    }
    return key === 'name' ? this.ownName : undefined;
  }

  /** For a class or a constructor: what it gives its instances under this name. */
  instanceField(key: string): Value | undefined {
    const given = this.node && instanceFields(this.node).get(key);
    return given && this.at(given);
  }

  private itemAt(index: number, budget: { steps: number }): Value | undefined {
    const elements = (this.node as ArrayExpression).elements.slice(0, index + 1);
    const isPlain = !this.isMutated && elements.every((item) => item?.type !== 'SpreadElement');
    return isPlain ? Value.of(this.script, elements[index], { calls: this.calls, budget }) : undefined;
  }

  /** The `name` that a function or a class has of itself. */
  private get ownName(): Value | undefined {
    const { node } = this;
    const value =
      node && (isFunction(node) || isClass(node)) && ((node as { id?: { name: string } }).id?.name ?? this.path);
    return value ? this.at({ type: 'StringLiteral', value, loc: node.loc }) : undefined;
  }
}
