import type { Directive } from '../inventory/Inventory.js';
import type { Registration } from '../inventory/Registrar.js';
import { at } from '../output/wording.js';
import { STYLE_FILE, TEST_FILE } from '../project/fileKinds.js';
import type { Script } from '../project/Script.js';
import { calleeName, pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import { loadsOf } from './modules/loadsOf.js';

/** Libraries that have no tags, or have them only in a module that must be listed. */
const WITHOUT_TAGS =
  /(^|\/)(angular|@uirouter|ng-?react|react|jquery|lodash|moment|bootstrap|core-js|regenerator-runtime|whatwg-fetch)\b|polyfill/i;

/** Whether a package or a URL may bring tags of its own. */
export const mayBringTags = (source: string): boolean => !STYLE_FILE.test(source) && !WITHOUT_TAGS.test(source);

/** What only the checks of islands need to know of the scripts. */
export class IslandFacts {
  /** Why there may be tags that no AngularJS module registers. */
  otherTags?: string;
  /** What the project has put in the place of `{{`. Empty, where that is computed. */
  readonly startSymbols = new Set<string>();
  private readonly components = new WeakSet<Directive>();

  onScript(script: Script): void {
    if (TEST_FILE.test(script.file)) return;
    for (const load of loadsOf(script)) {
      const { text, isBare } = load;
      if (text === '@angular/core' || (isBare && mayBringTags(text) && !script.project.findImport(script.file, text)))
        this.otherTags ??= `${at(load)} loads ${text}, which was not read`;
    }
    for (const [node] of script.notable) {
      if (node.type !== 'CallExpression') continue;
      const name = calleeName(node) ?? '';
      const [first] = node.arguments;
      if (name === 'startSymbol' && first) this.startSymbols.add(Value.of(script, first).text ?? '');
      const defines =
        /^define(Custom)?Elements?$/.test(name) ||
        (name === 'define' && /customElements/.test(pathOf(node.callee) ?? ''));
      if (defines && Value.of(script, first).text === undefined)
        this.otherTags ??= `${at(script.placeOf(node))} defines elements whose names are computed`;
    }
  }

  onRegistration({ method, directive }: Registration): void {
    if (method === 'component' && directive) this.components.add(directive);
  }

  /** Whether AngularJS itself binds an island's props. `reactDirective` reads the attributes, and is more lenient. */
  isBoundByAngular(directive: Directive): boolean {
    return this.components.has(directive) || (directive.kind === 'react' && !!directive.replaces);
  }
}
