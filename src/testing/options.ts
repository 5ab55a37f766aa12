import type { Props } from '../core/props/component.js';
import { describe, fault } from '../core/errors.js';

/** A request that a side made. JSON in `data` is parsed. */
export interface CompareRequest {
  method: string;
  url: string;
  data: unknown;
  headers: Record<string, string>;
}

/** The answer to a request. `status` is 200 unless given. */
export interface CompareResponse {
  status?: number;
  data?: unknown;
  headers?: Record<string, string>;
}

/**
 * One thing that a person or the app does. A control goes by its label, text, placeholder or title, or by its role.
 * `nth` counts from 1 among those that match.
 *
 * @example
 * const steps: CompareStep[] = [{ type: 'Ada', into: 'Name' }, { press: 'Save' }];
 */
export type CompareStep =
  | { press: string; nth?: number }
  | { doubleClick: string; nth?: number }
  | { hover: string; nth?: number }
  | { type: string; into: string; nth?: number }
  | { choose: string; in: string; nth?: number }
  | { key: string; in: string; nth?: number }
  | { leave: string; nth?: number }
  | { broadcast: string; args?: unknown[] }
  | { props: Props }
  | { wait: number };

/** The options of `compareComponent`. */
export interface CompareOptions {
  /** The modules that register the original and all that it needs, as `angular.injector` takes them. */
  modules: readonly unknown[];
  /** Sets of bindings, which one element gets in turn. `ngModel` is the value of its `ng-model`. */
  props?: readonly Props[];
  /** A scenario to play in place of exploring. */
  steps?: readonly CompareStep[];
  /** A template to put inside the element. It can read `$props`. */
  content?: string;
  /** A template to put around the element, such as a parent that it requires: `<tab-set></tab-set>`. */
  within?: string;
  /** Also compares tags, classes and attributes. */
  markup?: boolean;
  /** Answers a request. One for which it returns nothing stays pending. */
  respond?: (request: CompareRequest) => CompareResponse | undefined | void;
  /** Stand-ins for services, by name. Each side gets a copy. */
  services?: Record<string, unknown>;
}

const isRecord = (value: unknown): boolean => !!value && typeof value === 'object' && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isListOfRecords = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isRecord);

const RULES: Record<keyof CompareOptions, [wanted: string, test: (value: unknown) => boolean]> = {
  modules: ["a list of modules, such as ['shop']", Array.isArray],
  props: ['a list of one or more objects, such as [{ stock: 3 }]', isListOfRecords],
  steps: ["a list of one or more steps, such as [{ press: 'Save' }]", isListOfRecords],
  content: ['a template', isText],
  within: ['a template', isText],
  markup: ['true or false', (value) => typeof value === 'boolean'],
  respond: ['a function', (value) => typeof value === 'function'],
  services: ['an object of stand-ins by name', isRecord],
};

/** A misspelt option would make the comparison check less than its author believes. */
export function checkOptions(options: CompareOptions | undefined): void {
  for (const [name, value] of Object.entries({ modules: undefined, ...options })) {
    const [wanted, test] = RULES[name as keyof CompareOptions] ?? [];
    if (!test) throw fault(`compareComponent has no option "${name}". It has ${Object.keys(RULES).join(', ')}.`);
    if ((value !== undefined || name === 'modules') && !test(value)) {
      throw fault(`compareComponent's option "${name}" is ${describe(value)}. Give it ${wanted}.`);
    }
  }
}
