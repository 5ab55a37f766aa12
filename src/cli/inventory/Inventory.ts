import type { CallExpression } from '@babel/types';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { normalize, type Template } from './template.js';
import type { TemplateSource } from './templateSources.js';

/** A directive or component that shows a React component. */
export interface ReactDirective extends Place {
  kind: 'react';
  name: string;
  /** AngularJS's `restrict`. */
  restrict: string;
  /** Its list of props, where it has one that can be read. */
  props?: string[];
  /** The name to look `propTypes` up by, where they decide. */
  componentName?: string;
  /** The props that are bound with `@` or `&`. Nothing, if that cannot be known. */
  notExpressions?: string[];
  /** Set where a helper has generated an AngularJS shell around an island. The shell may take more than its props. */
  pairedAs?: 'shell' | 'inner';
  /** Set for a port whose original is in the project. `keptFor` says why its original may still be shown, if it may. */
  replaces?: { original: AngularDirective; keptFor?: string };
}

/** A directive or component that is still AngularJS. */
export interface AngularDirective extends Place {
  kind: 'angularjs';
  name: string;
  restrict: string;
  /** False if its definition is computed. */
  isRead: boolean;
  /** Several, where a function chooses. */
  templates: TemplateSource[];
  /** Whether it has one. */
  controller: boolean;
  /** Nothing, unless all can be read. `mode` is `<`, `=`, `@` or `&`. */
  bindings?: { attribute: string; mode: string }[];
  twoWayBindings: number;
  /** The directives whose controllers it asks for. */
  requires: string[];
  /** False where `replaceComponent` would refuse it. */
  isReplaceable: boolean;
  transcludes: boolean;
  /** The tags of its named slots. */
  slots: string[];
}

export type Directive = ReactDirective | AngularDirective;

/** Whether a name is only the inside of a generated shell, which stands for it. */
export const isInner = (directives: Directive[]): boolean =>
  directives.every((each) => each.kind === 'react' && each.pairedAs === 'inner');

/** A place where the code computes what we would have liked to read. */
export interface Unfollowed extends Place {
  reason: string;
  /** Which count may be wrong for it. */
  hides: 'components' | 'pages' | 'templates' | 'services';
}

/** Text in a script that a check must look at. */
export interface Mention extends Place {
  text: string;
}

/** What a project defines, as plain data. */
export class Inventory {
  /** Injectables and globals. Each definition of a name gives its props, where those are known. */
  readonly names = new Map<string, (string[] | undefined)[]>();
  /** By normalized name. */
  readonly directives = new Map<string, Directive[]>();
  /** Why there may be injectables or globals that are not in `names`. */
  unlistedNames?: string;
  /** Why the project may have directives of its own that are not in `directives`. */
  unlistedDirectives?: string;
  /** Normalized names that something else gives a meaning: vendored directives, Angular's selectors, custom elements. */
  readonly foreignNames = new Set<string>();
  /** What each call of a registration helper has registered, by its place. */
  readonly byHelperCall = new Map<string, Directive[]>();
  readonly unfollowed: Unfollowed[] = [];
  /** The versions of jQuery that the project has a copy of, or loads from elsewhere. */
  readonly jQueryVersions: string[] = [];
  scriptCount = 0;
  readonly modules = new Set<string>();
  readonly requiredModules: Mention[] = [];
  readonly inlineTemplates: Template[] = [];
  /** From `$templateCache.put` and `<script type="text/ng-template">`. */
  readonly templatesById = new Map<string, Template>();
  readonly templateFiles: string[] = [];
  /** The fragments that a script loads, and that so are no pages of a server. */
  readonly importedFiles = new Set<string>();
  /** The names that `reactDirective` is to look up. */
  readonly lookups: Mention[] = [];
  readonly watchDepths: Mention[] = [];
  /** Directives that scripts use: in routes, or through `angular2react`. */
  readonly usedFromScripts: string[] = [];
  /** Functions that may return a function. */
  readonly factories = new Set<string>();

  /** `bridges` are the functions that the config names. */
  constructor(readonly bridges: string[]) {}

  /** The normalized tags of all directives' named slots. */
  slotTags(): Set<string> {
    const all = [...this.directives.values()].flat();
    const slots = all.flatMap((each) => (each.kind === 'react' ? each.replaces?.original : each)?.slots ?? []);
    return new Set(slots.map(normalize));
  }

  /** Notes the name and the watch depths in a call of `reactDirective`. */
  noteReactDirective(call: Value): void {
    const component = call.argument(0);
    const written = (call.node as CallExpression).arguments[0];
    // A name that a helper was given stands in the call of that helper.
    const isPassedIn = !!written && !Value.of(call.script, written).node;
    if (component?.text !== undefined) {
      this.lookups.push({ text: component.text, ...(isPassedIn ? component.place! : call.script.placeOf(written)) });
    }
    for (const entry of call.argument(1)?.items ?? []) this.noteWatchDepth(entry.items?.[1]);
  }

  noteWatchDepth(options?: Value): void {
    const depth = options?.field('watchDepth');
    if (depth?.text !== undefined) this.watchDepths.push({ text: depth.text, ...depth.place! });
  }
}
