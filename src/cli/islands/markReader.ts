import type { Inventory } from '../inventory/Inventory.js';
import { FILLED, OTHERWISE } from '../inventory/serverSyntax.js';
import type { Template } from '../inventory/template.js';
import { TEMPLATE_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { IslandFacts } from './IslandFacts.js';

/** Who fills in what, in a template. */
export interface Marks {
  /** Whether a value has a part that a server fills in, or AngularJS with symbols of the project's own. */
  isFilledIn(value: string): boolean;
  /** Whether `{{ }}` may be a server's, though nothing in the template says so. */
  mayBeServed: boolean;
}

/** The usual templates of these languages have `{{ }}` too, and may end in `.html`. */
const SERVER_FILE = /\.(py|go|php)$/;

const SERVED_FILE = /\.(tpl|tmpl|php|twig|j2|jinja2?|njk|liquid|hbs|handlebars|mustache)$/i;

/** Razor's `@name`, Smarty's `{$name}`, and Blade's `{!! … !!}`. */
const SERVER_VALUE = /^\s*@|\{\$\w+[}.|[-]|\{!!/;

/** Returns a function that gives a template's marks. */
export function markReader(project: Project, inventory: Inventory, facts: IslandFacts): (template: Template) => Marks {
  const hasServer = project.files.some((file) => SERVER_FILE.test(file));
  const symbols = [...facts.startSymbols].filter((symbol) => symbol !== '{{').map((symbol) => symbol || '{');

  return ({ file, text, lines }) => {
    const isBundled = inventory.importedFiles.has(file) || (!!lines && !TEMPLATE_FILE.test(file));
    const isServed = !isBundled && (SERVED_FILE.test(file) || /\{%|\{\{[#>]/.test(text));
    const marks = ['[[', FILLED, OTHERWISE, ...symbols, ...(isServed || symbols.length > 0 ? ['{{'] : [])];
    return {
      isFilledIn: (value) =>
        // The `${…}` of a template literal looks like a server's.
        !value.startsWith('`') && (marks.some((mark) => value.includes(mark)) || SERVER_VALUE.test(value)),
      mayBeServed: hasServer && !isBundled,
    };
  };
}
