import { dashed } from '../../core/props/names.js';
import type { Directive, Inventory } from './Inventory.js';
import { normalize } from './template.js';

const shows = (shell: Directive, island: Directive): boolean =>
  shell.kind === 'angularjs' &&
  island.kind === 'react' &&
  shell.templates.some(
    (source) => typeof source === 'object' && 'text' in source && source.text.includes(`<${dashed(island.name)}`),
  );

/**
 * A helper may register an island together with a generated AngularJS shell, as for form validation. Nobody has that
 * shell to move, so the two count as one React component, under the name that templates use.
 */
export function foldShells({ byHelperCall, directives }: Inventory): void {
  for (const registered of byHelperCall.values()) {
    for (const shell of registered) {
      const island = registered.find((other) => shows(shell, other));
      if (island?.kind !== 'react') continue;
      directives.set(normalize(shell.name), [{ ...island, name: shell.name, pairedAs: 'shell' }]);
      island.pairedAs = 'inner';
    }
  }
}
