import type { ElementType } from 'react';
import { describe, fault } from '../core/errors.js';
import { loadLazy } from '../core/internals/loadLazy.js';
import { checkComponent } from '../core/props/component.js';
import { Comparison } from './Comparison.js';
import { explore } from './explore.js';
import { followScript } from './followScript.js';
import { checkOptions, type CompareOptions } from './options.js';

/** A side has the page and its clock to itself, so comparisons take turns. */
let lastInLine: Promise<unknown> = Promise.resolve();

/**
 * Runs an AngularJS component and its React port, uses both as a person would, and resolves to the differences as
 * sentences. It rejects if the comparison could not be made.
 *
 * @example
 * const options = { modules: ['shop'], props: [{ stock: 3 }, { stock: 0 }] };
 * expect(await compareComponent('stockBadge', StockBadge, options)).toEqual([]);
 */
export function compareComponent(name: string, Component: ElementType, options: CompareOptions): Promise<string[]> {
  const result = lastInLine.then(async () => {
    if (typeof name !== 'string' || !name) {
      throw fault(`compareComponent was given ${describe(name)} as a name. Pass the one that the original has.`);
    }
    const port = checkComponent(Component, `The port of "${name}"`);
    checkOptions(options);
    if (typeof document === 'undefined') {
      throw fault('compareComponent needs a DOM. Run it in a browser, or set the test environment to jsdom.');
    }
    await loadLazy(port);
    const comparison = new Comparison({ name, port, options, now: Date.now() });
    await (options.steps ? followScript(comparison, options.steps) : explore(comparison));
    return comparison.conclude();
  });
  lastInLine = result.catch(() => {});
  return result;
}
