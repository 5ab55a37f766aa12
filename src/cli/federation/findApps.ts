import path from 'node:path';
import { foldersAbove } from '../project/foldersAbove.js';
import { parseJson } from '../project/parseJson.js';
import type { Project } from '../project/Project.js';
import { UsageError } from '../UsageError.js';
import type { App, Listed } from './App.js';
import { configFiles, findOptions } from './findOptions.js';
import { findPorts } from './findPorts.js';
import { optionOf } from './optionOf.js';
import { readOptions } from './readOptions.js';

type Package = Pick<App, 'folder' | 'packageName' | 'dependencies'> & { commands: string[] };

function readPackage(project: Project, file: string): Package {
  const manifest = foldersAbove(file)
    .map((folder) => path.posix.join(folder, 'package.json'))
    .find((each) => project.has(each));
  const folder = path.posix.dirname(manifest ?? file);
  try {
    const { name, dependencies, scripts } = (manifest ? parseJson(project.text(manifest) ?? '{}') : {}) as Record<
      string,
      never
    >;
    return {
      folder,
      packageName: name,
      dependencies: { ...(dependencies as object) },
      commands: Object.values(scripts ?? {}),
    };
  } catch (error) {
    project.skip(manifest!, error);
    return { folder, dependencies: {}, commands: [] };
  }
}

/** What two configs of an app list between them. */
const joined = <Item>(first: Listed<Item>, second: Listed<Item>, keyOf: (item: Item) => string): Listed<Item> => ({
  items: [...first.items, ...second.items.filter((item) => !first.items.some((own) => keyOf(own) === keyOf(item)))],
  isComplete: first.isComplete && second.isComplete,
});

function appsIn(project: Project, config: string): App[] {
  return findOptions(project, config).map(({ value, place, hasSingletons }) => {
    const { commands, ...ofPackage } = readPackage(project, config);
    const name = optionOf(value, 'name')?.text ?? ofPackage.packageName ?? ofPackage.folder;
    return {
      name,
      title: `"${name}"`,
      config,
      hasSingletons,
      ports: findPorts(project, config, commands),
      ...place,
      ...ofPackage,
      ...readOptions(value, Object.keys(ofPackage.dependencies), place),
    };
  });
}

const UNKNOWN = { items: [], isComplete: false };

/** The apps that have federation options, and those that `--host` names. */
export function findApps(project: Project, hosts: string[]): App[] {
  const apps = new Map<string, App>();
  for (const app of configFiles(project).flatMap((file) => appsIn(project, file))) {
    const key = `${app.folder}\n${app.name}`;
    const first = apps.get(key);
    if (!first) {
      apps.set(key, app);
      continue;
    }
    // Of an app's configs for development and production, the first says what is shared.
    first.remotes = joined(first.remotes, app.remotes, ({ alias, url }) => `${alias} ${url}`);
    first.exposes = joined(first.exposes, app.exposes, ({ name }) => name);
    first.ports.push(...app.ports);
    first.hasSingletons &&= app.hasSingletons;
  }

  const all = [...apps.values()];
  for (const app of all) {
    if (all.some((other) => other !== app && other.name === app.name)) app.title += ` (${app.folder})`;
  }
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
        title: `"${host}"`,
        file,
        line: 1,
        config: file,
        ports: [],
        hasSingletons: true,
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
