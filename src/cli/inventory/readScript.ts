import type { CallExpression, Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, isFunction, keyOf, pathOf, returnsOf, unwrap } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import { inlineTemplate } from './inlineTemplate.js';
import { append, type Inventory, type Mention } from './Inventory.js';
import { propTypesOf, readDirective } from './readDirective.js';
import { normalize } from './template.js';

const GLOBAL_OBJECT = /^(window|\$window|globalThis|self|global|root|this)$/;
const INJECTABLE = /^(value|constant|factory|service|provider)$/;

/** Adds what one script defines and mentions to the inventory. */
export function readScript(script: Script, inventory: Inventory): void {
  const valueOf = (node?: Node | null): Value => Value.of(script, node);
  const where = (node: Node): string => `${script.file}:${node.loc!.start.line}`;
  const mention = (list: Mention[], node?: Node | null): void => {
    const { text } = valueOf(node);
    if (text !== undefined) list.push({ text, ...script.placeOf(node!) });
  };

  function register(method: string, name: string, given: Value, node: Node): void {
    if (INJECTABLE.test(method))
      return append(inventory.names, name, propTypesOf(method === 'factory' ? given.result : given));
    const directive = readDirective(method, name, given, script.placeOf(node));
    append(inventory.directives, normalize(name), directive);
    // Minification may have given `reactDirective` another name, by which `readCall` does not know it.
    const { node: call, callee, script: owner } = given.result;
    if (
      directive.kind === 'react' &&
      call?.type === 'CallExpression' &&
      callee !== 'reactDirective' &&
      method === 'directive' &&
      owner === script
    ) {
      readReactDirective(call.arguments[0], call.arguments[1]);
    }
  }

  function readRegistration(method: string, call: CallExpression): void {
    const [first, second] = call.arguments;
    const name = valueOf(first);
    if (second && name.text !== undefined) return register(method, name.text, valueOf(second), first);
    if (!second && name.keys) return name.keys.forEach((key) => register(method, key, name.field(key)!, first));
    // With one argument it may be any library's getter, unless it is called on a module.
    if (!first || (!second && !isModule((call.callee as { object?: Node }).object))) return;
    if (INJECTABLE.test(method)) inventory.unlistedNames ??= `${where(first)} registers names that are computed`;
    else inventory.hasUnlistedDirectives = true;
  }

  function isModule(start?: Node): boolean {
    let { node } = valueOf(start);
    while (node?.type === 'CallExpression' && calleeName(node) !== 'module')
      node = (node.callee as { object?: Node }).object;
    return (
      (!!node && calleeName(node) === 'module') || /^\$provide$|app$|module$/i.test((start && pathOf(start)) ?? '')
    );
  }

  function readModule({ arguments: [name, list] }: CallExpression): void {
    if (!list || (valueOf(name).text === undefined && !valueOf(list).items)) return;
    inventory.modules.add(valueOf(name).text ?? '');
    for (const item of valueOf(list).items ?? [valueOf(undefined)]) {
      // A module object of the project's own is defined somewhere that is read too.
      const isOwn = item.imported ? item.imported.from.startsWith('.') : item.node && item.text === undefined;
      const text = item.text ?? item.imported?.from ?? 'that is computed';
      if (!isOwn && !(text === 'that is computed' && namesOwnModule(list)))
        inventory.requiredModules.push({ text, ...script.placeOf(list) });
    }
  }

  /** `[other.name]`, where each `other` is a module that the project makes. */
  function namesOwnModule(list: Node): boolean {
    const { node, script: owner } = valueOf(list);
    return (
      node?.type === 'ArrayExpression' &&
      node.elements.every((item) => {
        const value = Value.of(owner, item?.type === 'MemberExpression' && keyOf(item) === 'name' ? item.object : item);
        return value.node ?? value.imported;
      })
    );
  }

  function readCall(call: CallExpression): void {
    const name = calleeName(call) ?? '';
    const [first, second] = call.arguments;
    const isMethod = unwrap(call.callee).type === 'MemberExpression';
    if (isMethod && (INJECTABLE.test(name) || name === 'directive' || name === 'component'))
      readRegistration(name, call);
    else if (name === 'module') readModule(call);
    else if (name === 'reactDirective') readReactDirective(first, second);
    else if (name === 'angular2react') inventory.usedFromScripts.push(valueOf(first).text ?? '');
    else if (name === 'configure' && first && /react/i.test(pathOf(call.callee) ?? '')) mentionDepth(valueOf(first));
    else if (name === 'put' && /templateCache/.test(pathOf(call.callee) ?? ''))
      readTemplate(second, valueOf(first).text);
    else if (/^(assign|extend)$/.test(name) && first && /^(\$?window|globalThis)$/.test(pathOf(first) ?? '')) {
      for (const source of call.arguments.slice(1).map(valueOf)) {
        if (!source.keys) inventory.unlistedNames ??= `${where(call)} sets globals that are computed`;
        source.keys?.forEach((key) => append(inventory.names, key, propTypesOf(source.field(key)!)));
      }
    }
  }

  function readReactDirective(component?: Node, list?: Node): void {
    mention(inventory.lookups, component);
    valueOf(list).items?.forEach((entry) => mentionDepth(entry.items?.[1]));
  }

  function mentionDepth(options?: Value): void {
    const depth = options?.field('watchDepth');
    if (depth?.text !== undefined) inventory.watchDepths.push({ text: depth.text, ...depth.place! });
  }

  function readTemplate(node?: Node | null, id?: string): void {
    const template = inlineTemplate(valueOf(node));
    if (!template) return;
    inventory.inlineTemplates.push(template);
    if (id) inventory.templatesById.set(id, template);
  }

  function readAssignment(target: Node, value: Node): void {
    if (target.type === 'Identifier' && !script.definitions.get(target.name))
      return append(inventory.names, target.name, undefined);
    if (target.type === 'Identifier') return append(inventory.names, target.name, propTypesOf(valueOf(target)));
    if (target.type !== 'MemberExpression') return;
    const key = keyOf(target) ?? valueOf(target.property).text;
    const owner = pathOf(target.object) ?? '';
    if (key === 'template') readTemplate(value);
    if (key && GLOBAL_OBJECT.test(owner)) append(inventory.names, key, propTypesOf(valueOf(value)));
    else if (/^(\$?window|globalThis)$/.test(owner))
      inventory.unlistedNames ??= `${where(target)} sets a global whose name is computed`;
  }

  const { program } = script.ast;
  for (const statement of program.sourceType === 'script' ? program.body : []) {
    for (const { id } of statement.type === 'VariableDeclaration'
      ? statement.declarations
      : [statement as { id?: Node }]) {
      if (id?.type === 'Identifier') append(inventory.names, id.name, propTypesOf(valueOf(id)));
    }
  }
  for (const [node, parent] of script.notable) {
    if (node.type === 'CallExpression') readCall(node);
    else if (node.type === 'AssignmentExpression') readAssignment(unwrap(node.left), node.right);
    else if (node.type === 'ObjectProperty' || node.type === 'ClassProperty') {
      const isAngular2 =
        parent?.type === 'ObjectExpression' &&
        parent.properties.some((other) => /^(selector|imports|standalone)$/.test(keyOf(other) ?? ''));
      if (keyOf(node) === 'template' && !isAngular2) readTemplate(node.value);
      if (keyOf(node) === 'component' && node.value?.type === 'StringLiteral')
        inventory.usedFromScripts.push(node.value.value);
    } else if (node.type === 'JSXAttribute' && node.name.name === 'template') {
      readTemplate(node.value?.type === 'JSXExpressionContainer' ? node.value.expression : node.value);
    }
    if (isFunction(node) && returnsOf(node).some(mayBeFunction)) inventory.factories.add(functionName(node, parent));
  }
}

/** Only a call, such as a promise's, and plain values are taken not to be functions. */
function mayBeFunction(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return /^(bind|partial|curry|debounce|throttle)$/.test(calleeName(node) ?? '');
  return !/Literal$|^(Object|Array|Unary|Update|Binary|Assignment|Await)Expression$|^JSX/.test(node.type);
}

function functionName(node: Node, parent?: Node): string {
  const holder =
    parent?.type === 'VariableDeclarator' ? parent.id : parent?.type === 'AssignmentExpression' ? parent.left : parent;
  const ofHolder = holder && (holder.type === 'Identifier' ? holder.name : keyOf(holder));
  return keyOf(node) ?? ofHolder ?? (node as { id?: { name: string } }).id?.name ?? '';
}
