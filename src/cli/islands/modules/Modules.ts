import type { CallExpression, Node } from '@babel/types';
import { append } from '../../append.js';
import type { Mention } from '../../inventory/Inventory.js';
import { at } from '../../output/wording.js';
import { TEST_FILE } from '../../project/fileKinds.js';
import { foldersAbove } from '../../project/foldersAbove.js';
import type { Script } from '../../project/Script.js';
import { calleeName, keyOf, pathOf } from '../../project/syntax.js';
import { Value } from '../../project/Value.js';
import type { Place } from '../../Report.js';
import { idOf, moduleOf, type ModuleReference } from './moduleOf.js';

/** A call of `angular.module` with a list. One of `angular.bootstrap` is a module without a name. */
export interface Module extends Place {
  name?: string;
  requires: ModuleReference[];
}

/** Modules, or their packages, whose tags are all known: AngularJS's own, UI-Router's and this package's. */
const KNOWN = [
  /^ng$|^(ng|angular-)(animate|aria|cookies|locale|message-?format|messages|mocks?|mockE2E|parse-?ext|resource|route|sanitize|touch)$/i,
  /^(ui\.router(\.(state(\.events)?|router|util|compat|react\.hybrid))?|angular-ui-router|@uirouter\/angularjs)$/,
  /^(react(\.(remote|uiRouter))?|ngreact(-islands)?(\/.*)?)$/i,
];

const isKnown = ({ name = '' }: ModuleReference): boolean => KNOWN.some((pattern) => pattern.test(name));

/** The project's AngularJS modules, and which of them load which. */
export class Modules {
  /** Whether a script or a page starts an app. */
  isStarted = false;
  private readonly byId = new Map<string, Module>();
  private readonly byName = new Map<string | undefined, Module[]>();
  private readonly globals = new Map<string | undefined, ModuleReference[]>();
  /** Modules that are added to, added to a list later, or started by a page. */
  private readonly mentions: (ModuleReference & Place)[] = [];
  private apps?: Record<'sure' | 'likely', Set<Module>[]>;

  onScript(script: Script): void {
    if (TEST_FILE.test(script.file)) return;
    const calls = script.notable.flatMap(([node]) => (node.type === 'CallExpression' ? node : []));
    for (const call of calls) this.readCall(script, call);
    if (!calls.some((call) => calleeName(call) === 'module')) return;
    for (const [path, definition] of script.definitions) {
      if (definition?.type !== 'CallExpression') continue;
      const isAtTop =
        script.ast.program.sourceType === 'script' && script.scopes.around(definition.start!).length === 0;
      if (!isAtTop && !path.startsWith('window.')) continue;
      const reference = moduleOf(script, definition);
      if (reference.id) append(this.globals, path.replace(/^window\./, ''), reference);
    }
  }

  /** Is shown the value of each `ng-app`. */
  onPage({ text: name, file, line }: Mention): void {
    this.isStarted = true;
    if (name) this.mentions.push({ name, file, line });
  }

  /** Why an app may have a module whose code was not read, if it may. */
  whyIncomplete(): string | undefined {
    const listed = [...this.byId.values()].flatMap(({ requires, file, line }) =>
      requires.map((reference) => ({ ...reference, file, line })),
    );
    const unread = [...listed, ...this.mentions].find((each) => !this.find(each, each) && !isKnown(each));
    if (unread) return `${at(unread)} needs a module that was not read${unread.name ? ` (${unread.name})` : ''}`;
    return this.byId.size === 0 ? 'the module of the app was not read' : undefined;
  }

  /** The module that is meant at a place. Of several with one name, that is the nearest. */
  find({ name, id, global }: ModuleReference, from: Place): Module | undefined {
    if (id) return this.byId.get(id);
    const candidates = name
      ? this.byName.get(name)
      : this.globals.get(global)?.flatMap((each) => this.byId.get(each.id!) ?? []);
    if (!candidates || candidates.length === 1) return candidates?.[0];
    const isNear = (folder: string) => (each: Module) => foldersAbove(each.file).includes(folder);
    return (
      candidates.findLast(({ file, line }) => file === from.file && line <= from.line) ??
      foldersAbove(from.file)
        .map((folder) => candidates.find(isNear(folder)))
        .find(Boolean)
    );
  }

  /** Whether another definition has its name, and may take its place. */
  isDefinedAnew({ name }: Module): boolean {
    return !!name && this.byName.get(name)!.length > 1;
  }

  /** Whether one app loads both. Nothing, if that depends on what cannot be read. */
  areTogether(first: Module, second: Module): boolean | undefined {
    if (first !== second && first.name === second.name) return false;
    const hasBoth = (app: Set<Module>): boolean => app.has(first) && app.has(second);
    const { sure, likely } = (this.apps ??= {
      sure: this.appsThrough((each) => !this.isDefinedAnew(each)),
      likely: this.appsThrough(() => true),
    });
    if (likely.some(hasBoth)) return sure.some(hasBoth) || undefined;
    const isOpen = (module: Module): boolean => module.requires.some((each) => !each.name && !this.find(each, module));
    return likely.some((app) => (app.has(first) || app.has(second)) && [...app].some(isOpen)) ? undefined : false;
  }

  /** For each module, all that it loads. */
  private appsThrough(mayEnter: (module: Module) => boolean): Set<Module>[] {
    return [...this.byId.values()].map((root) => {
      const reached = new Set([root]);
      for (const module of reached) {
        for (const next of module.requires.map((each) => this.find(each, module)))
          if (next && mayEnter(next)) reached.add(next);
      }
      return reached;
    });
  }

  private readCall(script: Script, call: CallExpression): void {
    const method = calleeName(call);
    const [first, list] = call.arguments;
    const owner = (call.callee as { object?: Node }).object;
    const starts = method === 'bootstrap' && !!list && /angular|upgrade/i.test((owner && pathOf(owner)) ?? '');
    if (starts || (method === 'module' && list)) {
      const name = starts ? undefined : Value.of(script, first).text;
      const module = { name, requires: listOf(Value.of(script, list)), ...script.placeOf(call) };
      this.byId.set(idOf(script, call), module);
      append(this.byName, name, module);
      this.isStarted ||= starts;
    } else if (method === 'module' || method === 'loadNewModules' || (owner && keyOf(owner) === 'requires')) {
      this.mentions.push({ ...moduleOf(script, first), ...script.placeOf(call) });
    }
  }
}

/** The modules in a list, and a computed one for whatever else it may hold. */
function listOf({ script, node, items }: Value): ModuleReference[] {
  if (node?.type !== 'ArrayExpression') return items?.map(({ text }) => ({ name: text })) ?? [{}];
  const written = node.elements.flatMap((item) =>
    item?.type === 'SpreadElement' && items ? listOf(Value.of(script, item.argument)) : moduleOf(script, item),
  );
  return items ? written : [...written, {}];
}
