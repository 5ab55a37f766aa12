import type { CallExpression, Node } from '@babel/types';
import { append } from '../append.js';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, isFunction, keyOf, pathOf, returnsOf, unwrap } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import { inlineTemplate } from './inlineTemplate.js';
import type { Inventory } from './Inventory.js';
import { propNamesOf } from './propNames.js';
import type { Registrar } from './Registrar.js';
import { normalize } from './template.js';
import { alternativesOf } from './templateSources.js';

const GLOBAL_OBJECT = /^(window|\$window|globalThis|self|global|root|this)$/;

const isOwnImport = ({ project, file }: Script, from: string): boolean =>
  from.startsWith('.') || !!project.findImport(file, from);

/** Adds what one script defines and mentions to the inventory. */
export function readScript(script: Script, inventory: Inventory, registrar: Registrar): void {
  const valueOf = (node?: Node | null): Value => Value.of(script, node);
  const where = (node: Node): string => `${script.file}:${node.loc!.start.line}`;

  function readModule({ arguments: [name, list] }: CallExpression): void {
    if (!list || (valueOf(name).text === undefined && !valueOf(list).items)) return;
    inventory.modules.add(valueOf(name).text ?? '');
    for (const item of valueOf(list).items ?? [valueOf(undefined)]) {
      // A module object of the project's own is defined somewhere that is read too.
      const isOwn = item.imported ? isOwnImport(item.script, item.imported.from) : item.node && item.text === undefined;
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

  function readCall(call: CallExpression, parent: Node): void {
    const name = calleeName(call) ?? '';
    const [first, second] = call.arguments;
    if (registrar.read(script, call, parent)) return;
    if (/^define(Element)?$/.test(name) && second) inventory.foreignNames.add(normalize(valueOf(first).text ?? ''));
    else if (name === 'module') readModule(call);
    else if (name === 'reactDirective') inventory.noteReactDirective(valueOf(call));
    else if (name === 'angular2react') inventory.usedFromScripts.push(valueOf(first).text?.trim() ?? '');
    else if (name === 'configure' && first && /react/i.test(pathOf(call.callee) ?? ''))
      inventory.noteWatchDepth(valueOf(first));
    else if (name === 'put' && /templateCache/.test(pathOf(call.callee) ?? ''))
      readTemplate(second, valueOf(first).text);
    else if (/^(assign|extend)$/.test(name) && first && /^(\$?window|globalThis)$/.test(pathOf(first) ?? '')) {
      for (const source of call.arguments.slice(1).map(valueOf)) {
        if (!source.keys) inventory.unlistedNames ??= `${where(call)} sets globals that are computed`;
        source.keys?.forEach((key) => append(inventory.names, key, propNamesOf(source.field(key)!)));
      }
    }
  }

  function readTemplate(node?: Node | null, id?: string): void {
    for (const template of alternativesOf(valueOf(node)).flatMap((value) => inlineTemplate(value) ?? [])) {
      inventory.inlineTemplates.push(template);
      if (id) inventory.templatesById.set(id, template);
    }
  }

  function readAssignment(target: Node, value: Node): void {
    if (target.type === 'Identifier' && !script.definitions.get(target.name))
      return append(inventory.names, target.name, undefined);
    if (target.type === 'Identifier') return append(inventory.names, target.name, propNamesOf(valueOf(target)));
    if (target.type !== 'MemberExpression') return;
    const key = keyOf(target) ?? valueOf(target.property).text;
    const owner = pathOf(target.object) ?? '';
    if (key === 'template') readTemplate(value);
    if (key && GLOBAL_OBJECT.test(owner)) append(inventory.names, key, propNamesOf(valueOf(value)));
    else if (/^(\$?window|globalThis)$/.test(owner))
      inventory.unlistedNames ??= `${where(target)} sets a global whose name is computed`;
  }

  const { program } = script.ast;
  for (const statement of program.sourceType === 'script' ? program.body : []) {
    for (const { id } of statement.type === 'VariableDeclaration'
      ? statement.declarations
      : [statement as { id?: Node }]) {
      if (id?.type === 'Identifier') append(inventory.names, id.name, propNamesOf(valueOf(id)));
    }
  }
  for (const [node, parent] of script.notable) {
    if (node.type === 'CallExpression') readCall(node, parent);
    else if (node.type === 'AssignmentExpression') readAssignment(unwrap(node.left), node.right);
    else if (node.type === 'ObjectProperty' || node.type === 'ClassProperty') {
      const isAngular2 = (): boolean =>
        parent?.type === 'ObjectExpression' &&
        parent.properties.some((other) => /^(selector|imports|standalone)$/.test(keyOf(other) ?? ''));
      if (keyOf(node) === 'template' && !isAngular2()) readTemplate(node.value);
      if (keyOf(node) === 'selector') inventory.foreignNames.add(normalize(valueOf(node.value).text ?? ''));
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
