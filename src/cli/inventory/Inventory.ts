import type { Place } from '../Report.js';
import type { Template } from './template.js';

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
}

/** A directive or component that is still AngularJS. */
export interface AngularDirective extends Place {
  kind: 'angularjs';
  name: string;
  restrict: string;
  /** Its markup; or its URL or file; or `unknown`; or nothing, if it has none. */
  template?: Template | { url: string } | 'unknown';
}

export type Directive = ReactDirective | AngularDirective;

/** Text in a script that a check must look at. */
export interface Mention extends Place {
  text: string;
}

/** What a project defines, as plain data. */
export class Inventory {
  /** Injectables and globals. Each definition of a name gives its `propTypes` keys, where those are known. */
  readonly names = new Map<string, (string[] | undefined)[]>();
  /** By normalized name. */
  readonly directives = new Map<string, Directive[]>();
  /** Why there may be injectables or globals that are not in `names`. */
  unlistedNames?: string;
  /** Whether there may be directives that are not in `directives`. */
  hasUnlistedDirectives = false;
  readonly modules = new Set<string>();
  readonly requiredModules: Mention[] = [];
  readonly inlineTemplates: Template[] = [];
  /** From `$templateCache.put` and `<script type="text/ng-template">`. */
  readonly templatesById = new Map<string, Template>();
  readonly templateFiles: string[] = [];
  /** The names that `reactDirective` is to look up. */
  readonly lookups: Mention[] = [];
  readonly watchDepths: Mention[] = [];
  /** Directives that scripts use: in routes, or through `angular2react`. */
  readonly usedFromScripts: string[] = [];
  /** Functions that may return a function. */
  readonly factories = new Set<string>();
}

export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}
