import type { Node } from '@babel/types';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import { keyOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';

const BUNDLER_FILE = /(^|\/)(webpack|rspack|rsbuild|vite|module-federation)[\w.-]*$/i;
/** Such as `craco.config.js` and `webpack/base.js`. An AngularJS app has many that are no bundler's. */
const OTHER_CONFIG = /\.config\.\w+$|(^|\/)(webpack|vite|config)\/[^/]+$/i;

const PLUGIN = /^(ModuleFederationPlugin(V1)?|pluginModuleFederation|createModuleFederationConfig)$/;
const ORIGINJS = '@originjs/vite-plugin-federation';
const VITE_PLUGINS = [ORIGINJS, '@module-federation/vite'];

export interface Options {
  value: Value;
  place: Place;
  hasSingletons: boolean;
}

export const isBundlerFile = (file: string): boolean => BUNDLER_FILE.test(file);

/** The files that may have federation options. */
export const configFiles = (project: Project): string[] =>
  project.files.filter(
    (file) =>
      SCRIPT_FILE.test(file) &&
      (isBundlerFile(file) || (OTHER_CONFIG.test(file) && /federation/i.test(project.text(file) ?? ''))),
  );

const calleeOf = (call: Value): Value => call.at((call.node as { callee?: Node } | undefined)?.callee);

const isPlugin = ({ callee }: Value): boolean => PLUGIN.test(callee ?? '');

/** Looks through `createModuleFederationConfig(…)`, and through a function of the project that returns the options. */
function unwrapped(options: Value): Value {
  if (isPlugin(options)) return options.argument(0) ?? options;
  const { result } = calleeOf(options);
  return result.node ? result : options;
}

/** The options of each federation plugin in a config. */
export function findOptions(project: Project, file: string): Options[] {
  const script = project.script(file);
  if (!script) return [];
  const found: Options[] = [];
  const add = (given: Value | undefined, node: Node, from?: string): void => {
    const value = given && unwrapped(given);
    if (value) found.push({ value, place: value.place ?? script.placeOf(node), hasSingletons: from !== ORIGINJS });
  };
  walk(script.ast.program, (node) => {
    if (node.type === 'ObjectProperty' && keyOf(node) === 'moduleFederation')
      add(Value.of(script, node.value).field('options'), node);
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    const call = Value.of(script, node);
    const { imported, node: ownFunction } = calleeOf(call);
    const isVitePlugin = imported ? VITE_PLUGINS.includes(imported.from) : !ownFunction && call.callee === 'federation';
    if (isVitePlugin || isPlugin(call)) add(call.argument(0), node, imported?.from);
  });
  const exported =
    /module-federation[^/]*$/.test(file) &&
    Value.of(script, script.exports.get('default') ?? script.definitions.get('module.exports'));
  if (!found.length && exported && exported.keys) add(exported, exported.node!);
  return found;
}
