import { SCRIPT_FILE, type Project } from '../project/Project.js';
import { Inventory } from './Inventory.js';
import { readScript } from './readScript.js';
import { attributeOf, excerpt, tagsOf, type Template } from './template.js';

const TEMPLATE_FILE =
  /\.(x?html?|tpl|tmpl|erb|ejs|php|phtml|jspf?|gsp|cshtml|aspx|ascx|twig|j2|jinja2?|njk|liquid|hbs|handlebars|mustache|ftlh?|vm)$/i;

/** Modules and packages that register no React component. Those of the second kind bring no directive but `ng-*` either. */
const THIRD_PARTY =
  /^(ui[.-]|@uirouter\/|angular[A-Z.-]|ng[A-Z-]|oc\.?lazyload|restangular|pascalprecht\.|mgcrea\.|gettext|bcherny\/|ngimport|LocalStorage|toastr)/i;
const CORE =
  /^(react(\.remote)?|ngreact.*|ng|(ng|angular-)(Animate|Aria|Cookies|Locale|Messages|Mocks?|Resource|Route|Sanitize|Touch))$/i;

function readPage(project: Project, file: string, inventory: Inventory): void {
  const text = project.text(file);
  if (text === undefined) return;
  inventory.templateFiles.push(file);
  for (const tag of /<script/i.test(text) ? tagsOf({ file, text }) : []) {
    const [type, id, src] = ['type', 'id', 'src'].map((key) => attributeOf(tag, key)?.value);
    // A library from a CDN is one thing, and the app's own code from another server another.
    if (
      tag.name === 'script' &&
      src &&
      /^(https?:)?\/\//.test(src) &&
      !/angular|react|jquery|lodash|bootstrap|moment|babel|google/i.test(src)
    ) {
      inventory.unlistedNames ??= `${file}:${tag.line} loads a script from elsewhere`;
    }
    if (!tag.content) continue;
    if (type === 'text/ng-template') {
      const template = excerpt(file, tag.content.text, tag.content.line);
      inventory.inlineTemplates.push(template);
      if (id) inventory.templatesById.set(id, template);
    } else if (!type || /javascript|module|babel|jsx/i.test(type)) {
      const script = project.parseScript(file, tag.content.text.replace(/[\uE000\uE001]/g, '_'), tag.content.line);
      if (script) readScript(script, inventory);
    }
  }
}

/** Reads every script of the project once. */
export function takeInventory(project: Project): Inventory {
  const inventory = new Inventory();
  for (const file of project.files) {
    try {
      const script = SCRIPT_FILE.test(file) && project.script(file);
      if (script) readScript(script, inventory);
      else if (TEMPLATE_FILE.test(file)) readPage(project, file, inventory);
    } catch (error) {
      // Code that is nested thousands deep overflows the stack.
      project.skip(file, error);
    }
  }
  for (const { text, file, line } of inventory.requiredModules) {
    if (inventory.modules.has(text) || CORE.test(text)) continue;
    inventory.hasUnlistedDirectives = true;
    if (!THIRD_PARTY.test(text))
      inventory.unlistedNames ??= `${file}:${line} lists a module (${text}) whose code is elsewhere`;
  }
  if (project.skipped.size) inventory.hasUnlistedDirectives = true;
  return inventory;
}

/** Every template, read one at a time. */
export function* templatesOf(project: Project, inventory: Inventory): Generator<Template> {
  // Several components may share one string.
  yield* new Map(
    inventory.inlineTemplates.map((template) => [`${template.file}:${template.lines![0]}:${template.text}`, template]),
  ).values();
  for (const file of inventory.templateFiles) yield { file, text: project.text(file) ?? '' };
}
