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
  /** The folder of its package.json. */
  folder: string;
  packageName?: string;
  dependencies: Record<string, string>;
  exposes: Listed<Expose>;
  remotes: Listed<Remote>;
  shared: Listed<Shared & { name: string }>;
  /** Marked with `--host`. */
  loadsAtRunTime?: boolean;
}

/** An app, and one that it loads. */
export interface Link {
  host: App;
  remote: App;
  /** Nothing, where the host loads its remotes at run time. */
  entry?: Remote;
}
