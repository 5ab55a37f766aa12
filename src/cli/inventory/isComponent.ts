import type { Node } from '@babel/types';
import { calleeName, isClass, isFunction, keyOf, pathOf, walk } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/** How many wrappers, base classes and branches are followed. */
const MAX_DEPTH = 8;

const REACT_PACKAGE = /^p?react(-dom)?(\/|$)/;
const REACT_GLOBAL = /^(window\.)?(React|ReactDOM|preact)\./;

/** The name of the export of React or Preact that an expression stands for. */
function exportOfReact(owner: Value, node: Node): string | undefined {
  const { imported, script } = owner.at(node);
  if (imported) return REACT_PACKAGE.test(imported.from) ? imported.name : undefined;
  const definition = script.definitionOf(node);
  const written = definition?.type === 'MemberExpression' ? definition : node;
  return REACT_GLOBAL.test(pathOf(written) ?? '') ? pathOf(written)!.split('.').at(-1) : undefined;
}

function isElement(value: Value, depth: number): boolean {
  const { node } = value;
  if (!node || depth === 0) return false;
  const some = (...parts: Node[]): boolean => parts.some((part) => isElement(value.at(part), depth - 1));
  if (node.type === 'ConditionalExpression') return some(node.consequent, node.alternate);
  if (node.type === 'LogicalExpression') return some(node.left, node.right);
  if (node.type !== 'CallExpression') return node.type === 'JSXElement' || node.type === 'JSXFragment';
  const maker = calleeName(node) === 'map' ? value.argument(0) : value.called;
  if (maker) return returnsElement(maker, depth - 1);
  return /^(createElement|cloneElement|createPortal|h|jsxs?)$/.test(exportOfReact(value, node.callee) ?? '');
}

/** Holding JSX is not enough: a controller that mounts React by hand has some too. */
const returnsElement = ({ results }: Value, depth: number): boolean => results.some((each) => isElement(each, depth));

function callsHook(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.type === 'CallExpression' && /^(React\.)?use[A-Z]\w*$/.test(pathOf(node.callee) ?? '');
    return node === root || !isFunction(node);
  });
  return found;
}

/** For one that shows nothing of its own, or only what it is given. AngularJS's functions return a definition, or nothing. */
function isQuietComponent({ node, script, path, results }: Value): boolean {
  const hasJsxName = /\.[jt]sx$/i.test(script.file);
  const isOfReact =
    hasJsxName ||
    [...script.definitions.values()].some((each) => each?.type === 'Imported' && REACT_PACKAGE.test(each.from));
  const isDefinition = (result: Value): boolean =>
    !!result.node && (isFunction(result.node) || /^(Object|New|This)Expression$/.test(result.node.type));
  if (!node || !isFunction(node) || !isOfReact || results.length === 0 || results.some(isDefinition)) return false;
  const [first] = node.params;
  const takesProps = first
    ? first.type === 'ObjectPattern' || pathOf(first) === 'props'
    : results.every(({ isNothing }) => isNothing);
  return callsHook(node) || (hasJsxName && takesProps && /^[A-Z]/.test(path ?? ''));
}

/** The default export that `() => import('./Chart')` loads. */
function loadedBy({ result }: Value): Value | undefined {
  const isImport = result.node?.type === 'CallExpression' && result.node.callee.type === 'Import';
  const from = isImport ? result.argument(0)?.text : undefined;
  return from ? result.at({ type: 'Imported', from, name: 'default' }) : undefined;
}

/** Whether a value is certainly a component of React or Preact, bare or in wrappers such as `memo` and `connect`. */
export function isComponent(value: Value | undefined, depth = MAX_DEPTH): boolean {
  const node = value?.node;
  if (!node || depth === 0) return false;
  if (isClass(node)) {
    if (!node.superClass) return false;
    const render = value.instanceField('render');
    return (
      /^(Pure)?Component$/.test(exportOfReact(value, node.superClass) ?? '') ||
      (!!render && returnsElement(render, MAX_DEPTH)) ||
      isComponent(value.at(node.superClass), depth - 1)
    );
  }
  if (isFunction(node)) {
    return (
      returnsElement(value, MAX_DEPTH) ||
      !!value.field('propTypes') ||
      isComponent(loadedBy(value), depth - 1) ||
      isQuietComponent(value)
    );
  }
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].every((branch) => isComponent(value.at(branch), depth - 1));
  if (node.type === 'TaggedTemplateExpression') {
    const { imported } = value.at(node.tag.type === 'CallExpression' ? node.tag.callee : node.tag);
    return /^(styled-components|@emotion\/styled)$/.test(imported?.from ?? '');
  }
  if (node.type !== 'CallExpression') return false;
  return (
    /^(memo|forwardRef|lazy|createClass)$/.test(exportOfReact(value, node.callee) ?? '') ||
    (keyOf(node.callee) ?? value.callee) === 'createReactClass' ||
    node.arguments.some((argument) => isComponent(value.at(argument), depth - 1)) ||
    isComponent(value.called?.result, depth - 1)
  );
}
