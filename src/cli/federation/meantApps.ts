import path from 'node:path';
import type { App, Remote } from './App.js';

const homeOf = (app: App): string[] => path.posix.dirname(app.config).split('/');

/** How many folders two apps' paths start with in common. */
function nearness(app: App, other: App): number {
  const [own, others] = [homeOf(app), homeOf(other)];
  const index = own.findIndex((folder, at) => folder !== others[at]);
  return index < 0 ? own.length : index;
}

/** The apps that a host's remote may mean: none if it is elsewhere, several if nothing tells them apart. */
export function meantApps(host: App, { name, url, isNamed }: Remote, apps: App[]): App[] {
  const port = /\/\/[^/]*:(\d+)/.exec(url)?.[1];
  const words = url.replace(/^[\w$-]+@/, '').split(/[/.:]/);
  const isOnPort = (app: App): boolean => !!port && app.ports.includes(port);
  const mayExpose = ({ exposes }: App): boolean => exposes.items.length > 0 || !exposes.isComplete;

  let meant = apps.filter((app) => app.name === name || (!isNamed && app !== host && isOnPort(app) && mayExpose(app)));
  const isPortTaken = meant.some(isOnPort);
  // The strongest evidence comes first. Each keeps the apps that score best.
  const clues: ((app: App) => number | boolean)[] = [
    (app) => !isPortTaken || isOnPort(app) || !app.ports.length,
    (app) => app !== host || isOnPort(app),
    (app) => homeOf(app).filter((folder) => folder !== name && words.includes(folder)).length,
    (app) => nearness(host, app),
    mayExpose,
    isOnPort,
    (app) => app.name === name,
  ];
  for (const clue of clues) {
    const best = Math.max(...meant.map((app) => Number(clue(app))));
    meant = meant.filter((app) => Number(clue(app)) === best);
  }
  return meant;
}
