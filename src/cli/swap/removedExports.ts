import type { Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { keyOf, walk } from '../project/syntax.js';
import { originOfImport, type Origin, type OriginFinder } from './originFinder.js';

/** A use of something that React 19 does not have. The message ends in the remedy. */
export interface Removal {
  node: Node;
  message: string;
}

const OF_REACT = new Map([
  ['createFactory', 'React 19 removed createFactory. Use JSX or createElement.'],
  ['createClass', 'React 16 removed React.createClass. Use the package create-react-class.'],
  ['PropTypes', 'React 16 removed React.PropTypes. Use the package prop-types.'],
]);

const OF_REACT_DOM = new Map(
  Object.entries({
    render: 'Use createRoot(container).render(element), from react-dom/client.',
    hydrate: 'Use hydrateRoot(container, element), from react-dom/client.',
    unmountComponentAtNode: 'Keep the root that createRoot returns, and call root.unmount().',
    findDOMNode: 'Put a ref on the element.',
    unstable_renderSubtreeIntoContainer: 'Use createPortal.',
  }).map(([name, remedy]) => [name, `React 19 removed ReactDOM.${name}. ${remedy}`]),
);

function messageFor({ from, name }: Origin): string | undefined {
  if (!name) return undefined;
  if (from === 'react') return OF_REACT.get(name);
  if (from === 'react-dom' || from === 'react-dom/client') return OF_REACT_DOM.get(name);
  if (from !== 'react-dom/test-utils' || name === 'act') return undefined;
  return `React 19 removed ${name} from react-dom/test-utils. Use @testing-library/react.`;
}

/** The expressions of a notable node that may be an export. */
function operandsOf(node: Node): Node[] {
  if (node.type === 'CallExpression') return [node.callee, ...node.arguments];
  if (node.type === 'AssignmentExpression') return [node.right];
  return node.type === 'ObjectProperty' ? [node.value] : [];
}

/** Whether the code first asks which React it has, as in `if (ReactDOM.createRoot) … else ReactDOM.render(…)`. */
function isFallback(script: Script, originOf: OriginFinder, use: Node): boolean {
  const { from, name } = originOf(use)!;
  const asksReact = (node: Node): boolean => {
    const origin = originOf(node);
    const isSame = origin?.from === from && origin.name === name;
    return !!origin?.from.startsWith('react') && (isSame || /^(version|(create|hydrate)Root)$/.test(origin.name ?? ''));
  };
  let isGuarded = false;
  walk(script.ast.program, (node) => {
    if (node.start! > use.start! || node.end! < use.end!) return false;
    const test = node.type === 'LogicalExpression' ? node.left : 'test' in node ? node.test : undefined;
    if (!test || test.end! > use.start!) return true;
    walk(test, (part, parent) => {
      const isCalled = parent?.type === 'CallExpression' && parent.callee === part && keyOf(part) === name;
      isGuarded ||= !isCalled && asksReact(part);
    });
    return true;
  });
  return isGuarded;
}

/** A script's uses of the functions that React's packages no longer export. */
export function removedExports(script: Script, originOf: OriginFinder): Removal[] {
  const found: Removal[] = [];
  for (const [notable, parent] of script.notable) {
    for (const node of parent.type === 'ObjectPattern' ? [] : operandsOf(notable)) {
      const origin = originOf(node);
      const message = origin && messageFor(origin);
      if (!message) continue;
      const isPolyfilled = ['React', 'ReactDOM'].some((owner) => script.definitions.has(`${owner}.${origin.name}`));
      if (!isPolyfilled && !isFallback(script, originOf, node)) found.push({ node, message });
    }
  }
  for (const node of script.ast.program.body) {
    if (node.type !== 'ExportNamedDeclaration' || !node.source) continue;
    for (const specifier of node.specifiers) {
      const name = specifier.type === 'ExportSpecifier' ? specifier.local.name : '*';
      const message = messageFor(originOfImport({ type: 'Imported', from: node.source.value, name }));
      if (message) found.push({ node: specifier, message });
    }
  }
  return found;
}
