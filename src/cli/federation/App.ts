import type { Place } from '../Report.js';

export interface Shared extends Place {
  /** Nothing, where it cannot be known. */
  singleton?: boolean;
  requiredVersion?: string;
}

export interface Remote extends Place {
  /** What the app's imports start with. */
  alias: string;
  /** The name of the container. */
  name: string;
  /** Whether the name is written, as in `shop@…`. Otherwise only the URL says which app is meant. */
  isNamed: boolean;
  /** As much of it as is written out. */
  url: string;
}

export interface Expose extends Place {
  name: string;
}

/** What a config lists, and whether that is all. */
export interface Listed<Item> {
  items: Item[];
  isComplete: boolean;
}

/** One app of a federation. Its place is that of its federation options. */
export interface App extends Place {
  name: string;
  /** For messages: its name in quotes, with its folder if another app has that name too. */
  title: string;
  /** The file that calls the plugin. */
  config: string;
  /** The folder of its package.json. */
  folder: string;
  packageName?: string;
  dependencies: Record<string, string>;
  exposes: Listed<Expose>;
  remotes: Listed<Remote>;
  shared: Listed<Shared & { name: string }>;
  /** Those that it is served on, where they are written out. */
  ports: string[];
  /** OriginJS's plugin has no such setting. */
  hasSingletons: boolean;
  /** Marked with `--host`. */
  loadsAtRunTime?: boolean;
}

/** A host's remote, and the apps that it may mean. */
export interface Choice {
  host: App;
  entry: Remote;
  apps: App[];
}

/** An app, and one that it loads. */
export interface Link {
  host: App;
  remote: App;
  /** Nothing, where the host loads its remotes at run time. */
  entry?: Remote;
}
