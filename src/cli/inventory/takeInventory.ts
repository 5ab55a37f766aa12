import type { Config } from '../config.js';
import { SCRIPT_FILE, TEMPLATE_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import type { Callers } from './Callers.js';
import { foldShells } from './foldShells.js';
import { Inventory } from './Inventory.js';
import { loadedTemplates } from './loadedTemplates.js';
import { readScript } from './readScript.js';
import { Registrar, type Registration } from './Registrar.js';
import { attributeOf, excerpt, normalize, tagsOf, templateKey, type Template } from './template.js';

/** Modules and packages that register no React component. */
const THIRD_PARTY =
  /^(ui[.-]|@uirouter\/|angular[A-Z.-]|ng[A-Z-]|oc\.?lazyload|restangular|pascalprecht\.|mgcrea\.|gettext|bcherny\/|ngimport|LocalStorage|toastr)/i;
const CORE =
  /^(react(\.remote)?|ngreact.*|ng|(ng|angular-)(Animate|Aria|Cookies|Locale|Messages|Mocks?|Resource|Route|Sanitize|Touch))$/i;

function readPage(project: Project, file: string, inventory: Inventory, read: (script: Script) => void): void {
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
    inventory.jQueryVersions.push(...(/\bjquery[-/@](\d+\.\d+\.\d+)/i.exec(src ?? '')?.slice(1) ?? []));
    if (!tag.content) continue;
    if (type === 'text/ng-template') {
      const template = excerpt(file, tag.content.text, tag.content.line);
      inventory.inlineTemplates.push(template);
      if (id) inventory.templatesById.set(id, template);
    } else if (!type || /javascript|module|babel|jsx/i.test(type)) {
      const script = project.parseScript(file, tag.content.text.replace(/[\uE000\uE001]/g, '_'), tag.content.line);
      if (script) read(script);
    }
  }
}

/** A library is not parsed, but its modules and directives stand in it plainly enough. */
function searchLibrary(text: string, inventory: Inventory): void {
  for (const [, method, name] of text.matchAll(/\.(module|directive|component)\(\s*['"]([\w.-]+)['"]\s*,/g)) {
    if (method === 'module') inventory.modules.add(name);
    else inventory.foreignNames.add(normalize(name));
  }
  inventory.jQueryVersions.push(
    ...(/jQuery (?:JavaScript Library )?v(\d+\.\d+\.\d+)/.exec(text.slice(0, 500))?.slice(1) ?? []),
  );
}

/** Gathers what only one command needs, while a script is parsed. */
export interface Reader {
  onScript?(script: Script): void;
  onRegistration?(registration: Registration): void;
  /** Is called once every script has been read. */
  onEnd?(inventory: Inventory, callers: Callers): void;
}

/** Reads each of the files once. */
export function takeInventory(project: Project, files: string[], config: Config, readers: Reader[]): Inventory {
  const inventory = new Inventory(config.bridges);
  const registrar = new Registrar(project, inventory, (each) =>
    readers.forEach((reader) => reader.onRegistration?.(each)),
  );
  const read = (script: Script): void => {
    readScript(script, inventory, registrar);
    for (const file of loadedTemplates(project, script)) inventory.importedFiles.add(file);
    for (const reader of readers) reader.onScript?.(script);
  };
  for (const file of files) {
    try {
      const script = SCRIPT_FILE.test(file) && project.script(file);
      if (script) {
        inventory.scriptCount++;
        read(script);
      } else if (TEMPLATE_FILE.test(file)) readPage(project, file, inventory, read);
    } catch (error) {
      // Code that is nested thousands deep overflows the stack.
      project.skip(file, error);
    }
  }
  registrar.finish();
  foldShells(inventory);
  for (const reader of readers) reader.onEnd?.(inventory, registrar.callers);
  // A build or a server loads a whole page too, which stays a page.
  for (const file of inventory.importedFiles)
    if (/<(!doctype|html|body)\b/i.test(project.rawText(file) ?? '')) inventory.importedFiles.delete(file);
  for (const file of new Set([...project.vendored, ...project.skipped.keys()])) {
    if (SCRIPT_FILE.test(file)) searchLibrary(project.rawText(file) ?? '', inventory);
  }
  for (const { text, file, line } of inventory.requiredModules) {
    if (inventory.modules.has(text) || CORE.test(text)) continue;
    if (!THIRD_PARTY.test(text))
      inventory.unlistedNames ??= `${file}:${line} lists a module (${text}) whose code is elsewhere`;
  }
  return inventory;
}

/** Every template, read one at a time. */
export function* templatesOf(project: Project, inventory: Inventory): Generator<Template> {
  yield* new Map(inventory.inlineTemplates.map((template) => [templateKey(template), template])).values();
  for (const file of inventory.templateFiles) yield { file, text: project.text(file) ?? '' };
}
