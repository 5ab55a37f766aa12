import { append } from '../../append.js';
import { dashed } from '../../../core/props/names.js';
import type { Inventory } from '../../inventory/Inventory.js';
import { isPortCall } from '../../inventory/ports.js';
import type { Registration } from '../../inventory/Registrar.js';
import { templatesOf } from '../../inventory/takeInventory.js';
import { attributeOf, normalize, tagsOf } from '../../inventory/template.js';
import { at } from '../../output/wording.js';
import { TEST_FILE } from '../../project/fileKinds.js';
import type { Project } from '../../project/Project.js';
import type { Script } from '../../project/Script.js';
import { calleeName } from '../../project/syntax.js';
import { Value } from '../../project/Value.js';
import type { Place, Report } from '../../Report.js';
import { moduleOf, type ModuleReference } from '../modules/moduleOf.js';
import type { Modules } from '../modules/Modules.js';
import { claimsOf, clashOf, type Claims } from './Claims.js';
import { areAlike, areExclusive, conditionsOf, type Conditions } from './conditionsOf.js';
import { Loaders } from './Loaders.js';

interface Entry extends Place {
  claims?: Claims;
  module: ModuleReference;
  conditions: Conditions;
  isReact: boolean;
  isReplaceable: boolean;
}

/** Two registrations of a name that may clash. Without a doubt, they do. */
interface Pair {
  first: Entry;
  second: Entry;
  /** What both ask for. Without it nothing is thrown, but both fill the element. */
  clash?: string;
  doubt?: string;
}

/** What a definition that cannot be read may ask for. */
const ANYTHING: Claims = { restrict: 'EACM', template: true, controller: true, scope: 'isolate', transclude: true };

/** A test or a mock repeats a name on purpose. */
const isStandIn = (file: string): boolean =>
  TEST_FILE.test(file) || /(^|[/._-])(mocks?|fixtures|specs)[/.]/i.test(file);

/** More registrations of one name than this are copies, and comparing them all would be slow. */
const MAX_COMPARED = 50;

/** `duplicate-tag`: AngularJS applies every directive of a name, and throws if two ask for what an element has once. */
export class DuplicateChecker {
  private readonly entries = new Map<string, Entry[]>();
  /** The directives whose list a decorator or `replaceComponent` changes, by the names of their services. */
  private readonly decorated = new Set<string>();
  private computedDecorator?: string;
  private picksFiles?: boolean;
  private readonly loaders: Loaders;

  constructor(
    private readonly project: Project,
    private readonly modules: Modules,
  ) {
    this.loaders = new Loaders(project);
  }

  onScript(script: Script): void {
    if (isStandIn(script.file)) return;
    this.loaders.onScript(script);
    for (const [node, parent] of script.notable) {
      if (node.type !== 'CallExpression') continue;
      const method = calleeName(node);
      if (method !== 'decorator' && !isPortCall(script, node, parent)) continue;
      const call = Value.of(script, node);
      const name = call.argument(0)?.text;
      if (name) this.decorated.add(method === 'decorator' ? name : `${name}Directive`);
      else if (call.argument(1)) this.computedDecorator ??= `the decorator at ${at(call.place!)} may pick one`;
    }
  }

  onRegistration(registration: Registration): void {
    const { name, call, directive, file, line } = registration;
    if (isStandIn(file)) return;
    // AngularJS keeps a name's directives in a service, which another of that name replaces.
    if (!directive) return void this.decorated.add(name);
    append(this.entries, name, {
      file,
      line,
      claims: claimsOf(registration),
      module: moduleOf(call.script, call.node),
      conditions: conditionsOf(call.script, call.node!),
      isReact: directive.kind === 'react',
      isReplaceable: directive.kind === 'angularjs' && directive.isReplaceable,
    });
  }

  report(inventory: Inventory, report: Report): void {
    for (const [name, all] of this.entries) {
      if (this.decorated.has(`${name}Directive`)) continue;
      const entries = all.slice(0, MAX_COMPARED);
      const pairs = entries.flatMap((second, index) =>
        entries.slice(0, index).flatMap((first) => this.compare(first, second)),
      );
      const pair = pairs.find(({ clash, doubt }) => clash && !doubt) ?? pairs[0];
      if (!pair || !this.mayMeet(name, pair, inventory)) continue;
      // The newcomer is the one to look at.
      const [here, there] =
        pair.first.isReact && !pair.second.isReact ? [pair.first, pair.second] : [pair.second, pair.first];
      const text = `"${name}" is registered twice, here and at ${at(there)}`;
      const fix =
        here.isReact && there.isReplaceable
          ? `Remove the old one, or keep it and swap it with config(replaceComponent("${name}", Component)).`
          : 'Remove or rename one of them.';
      if (!pair.clash)
        report.undecided('duplicate-tag', here, `${text}. If both are loaded, both fill the element. ${fix}`);
      else if (pair.doubt)
        report.undecided('duplicate-tag', here, `${text}. That may throw multidir, but ${pair.doubt}.`);
      else
        report.fault(
          'duplicate-tag',
          here,
          `${text}. Both ask for ${pair.clash}, so AngularJS throws multidir wherever ${dashed(name)} is used. ${fix}`,
        );
    }
  }

  private compare(first: Entry, second: Entry): Pair[] {
    const [one, other] = [first, second].map(({ claims }) => claims ?? ANYTHING);
    const shareElements = [...one.restrict].some((kind) => other.restrict.includes(kind));
    const clash = clashOf(one, other);
    const bothFill = (first.isReact || one.template) && (second.isReact || other.template);
    if (!shareElements || !(clash || bothFill) || areExclusive(first.conditions, second.conditions)) return [];
    const homes = [first, second].flatMap((entry) => this.modules.find(entry.module, entry) ?? []);
    // A module that is defined outside the folder is known by its name alone.
    const isSameName = homes.length === 0 && !!first.module.name && first.module.name === second.module.name;
    const together = homes.length === 2 ? this.modules.areTogether(homes[0], homes[1]) : isSameName || undefined;
    if (together === false) return [];
    const areHomeFiles = homes[0]?.file === first.file && homes[1]?.file === second.file;
    const doubts = [
      (!first.claims || !second.claims) && 'a definition is computed, or may keep the other out',
      !together && 'their modules may not be loaded together',
      homes.some((home) => this.modules.isDefinedAnew(home)) && 'a module of theirs is defined more than once',
      !areAlike(first.conditions, second.conditions) && 'one of them may not run',
      !areHomeFiles && !this.areLoaded(first.file, second.file) && 'their files may not be loaded together',
      this.computedDecorator,
    ];
    return [{ first, second, clash, doubt: doubts.find((doubt) => !!doubt) || undefined }];
  }

  /** A project that names none of its directives' files anywhere has a build that takes them all. */
  private areLoaded(first: string, second: string): boolean {
    const { loaders } = this;
    this.picksFiles ??= [...this.entries.values()].flat().some(({ file }) => loaders.isLoadedByName(file));
    return !this.picksFiles || loaders.areTogether(first, second);
  }

  /** False if templates use the name, but only in a form that just one of the two matches. */
  private mayMeet(name: string, { first, second }: Pair, inventory: Inventory): boolean {
    const [one, other] = [first, second].map(({ claims }) => (claims ?? ANYTHING).restrict);
    if (one === other) return true;
    const key = normalize(name);
    const kinds = [...templatesOf(this.project, inventory)]
      .filter(({ text }) => text.includes(dashed(name)))
      .flatMap(tagsOf)
      .flatMap((tag) => (tag.key === key ? 'E' : attributeOf(tag, key) ? 'A' : []));
    return kinds.length === 0 || kinds.some((kind) => one.includes(kind) && other.includes(kind));
  }
}
