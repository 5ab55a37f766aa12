// An app that installs this package under several names gets a copy for each. Copies of one version, on one React,
// keep whatever there must be only one of in a common store, and so act as one.
import React from 'react';

/** That of package.json. Copies of other versions may differ in anything, and so share nothing. */
export const VERSION = '0.2.0';

type Store = Record<string, unknown>;

function findStore(): Store {
  const page = globalThis as Record<symbol, WeakMap<object, Store> | undefined>;
  const key = Symbol.for(`ngreact-islands ${VERSION}`);
  const byReact = page[key] ?? new WeakMap();
  page[key] = byReact;
  if (!byReact.has(React.Component)) byReact.set(React.Component, {});
  return byReact.get(React.Component)!;
}

const store = /* @__PURE__ */ findStore();

/** What the first copy has stored under this name, or else `own`, which the later copies then get. */
export function shared<Value>(name: string, own: Value): Value {
  store[name] ??= own;
  return store[name] as Value;
}
