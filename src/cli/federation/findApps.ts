import path from 'node:path';
import { foldersAbove } from '../project/foldersAbove.js';
import { parseJson, type Project } from '../project/Project.js';
import { keyOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { UsageError } from '../UsageError.js';
import type { App } from './App.js';
import { readOptions } from './readOptions.js';

const CONFIG_FILE = /(^|\/)(webpack|rspack|rsbuild|module-federation)[\w.-]*\.[cm]?[jt]s$/i;
const PLUGIN = /^(ModuleFederationPlugin(V1)?|pluginModuleFederation|createModuleFederationConfig)$/;

function readPackage(project: Project, file: string): Pick<App, 'folder' | 'packageName' | 'dependencies'> {
  const manifest = foldersAbove(file)
    .map((folder) => path.posix.join(folder, 'package.json'))
    .find((each) => project.has(each));
  const folder = path.posix.dirname(manifest ?? file);
  try {
    const { name, dependencies } = (manifest ? parseJson(project.text(manifest) ?? '{}') : {}) as Record<string, never>;
    return { folder, packageName: name, dependencies: { ...(dependencies as object) } };
  } catch (error) {
    project.skip(manifest!, error);
    return { folder, dependencies: {} };
  }
}

/** The options of each federation plugin in a config. */
function optionsIn(project: Project, file: string): [Value, Place][] {
  const script = project.script(file);
  if (!script) return [];
  const found: [Value, Place][] = [];
  walk(script.ast.program, (node) => {
    const value = /^(Call|New)Expression$/.test(node.type) ? Value.of(script, node) : undefined;
    let options = PLUGIN.test(value?.callee ?? '') ? value!.argument(0) : undefined;
    if (node.type === 'ObjectProperty' && keyOf(node) === 'moduleFederation')
      options = Value.of(script, node.value).field('options');
    if (options)
      found.push([
        PLUGIN.test(options.callee ?? '') ? (options.argument(0) ?? options) : options,
        script.placeOf(node),
      ]);
  });
  const exported =
    /module-federation/.test(file) &&
    Value.of(script, script.exports.get('default') ?? script.definitions.get('module.exports'));
  return !found.length && exported && exported.keys ? [[exported, exported.place!]] : found;
}

const UNKNOWN = { items: [], isComplete: false };

/** The apps that have federation options, and those that `--host` names. */
export function findApps(project: Project, hosts: string[]): App[] {
  const apps = new Map<string, App>();
  for (const file of project.files.filter((each) => CONFIG_FILE.test(each))) {
    for (const [options, call] of optionsIn(project, file)) {
      const place = options.place ?? call;
      const ofPackage = readPackage(project, file);
      const name = options.field('name')?.text ?? ofPackage.packageName ?? ofPackage.folder;
      const app = { name, ...place, ...ofPackage, ...readOptions(options, Object.keys(ofPackage.dependencies), place) };
      // Of an app's configs for development and production, the first is read, with the remotes of all.
      const first = apps.get(`${app.folder}\n${name}`);
      if (first)
        first.remotes = {
          items: [...first.remotes.items, ...app.remotes.items],
          isComplete: first.remotes.isComplete && app.remotes.isComplete,
        };
      else apps.set(`${app.folder}\n${name}`, app);
    }
  }

  const all = [...apps.values()];
  for (const host of hosts) {
    const isHost = ({ name, packageName, folder }: Partial<App>): boolean =>
      [name, packageName, folder, path.posix.basename(folder!)].includes(
        host.replaceAll('\\', '/').replace(/^\.\/(?=.)|\/$/g, ''),
      );
    if (!all.some(isHost)) {
      const file = project.files.find(
        (each) => path.posix.basename(each) === 'package.json' && isHost(readPackage(project, each)),
      );
      if (!file) throw new UsageError(`--host ${host} names no app. Give its federation name, package name or folder.`);
      all.push({
        name: host,
        file,
        line: 1,
        ...readPackage(project, file),
        exposes: UNKNOWN,
        remotes: UNKNOWN,
        shared: UNKNOWN,
      });
    }
    for (const app of all.filter(isHost)) app.loadsAtRunTime = true;
  }
  return all;
}
