// webpack and Rspack keep a build's chunks in a global list, which a new container of that build takes over as it starts.
// After a redeploy, it would find the old code there under its own chunk numbers, and never ask for the new.

const listsByName = new Map<string, Set<unknown[]>>();

/** Such a list is an array with a `push` of its own. No getter is run to find them. */
function chunkLists(): unknown[][] {
  return Object.values(Object.getOwnPropertyDescriptors(window))
    .map(({ value }) => value as unknown)
    .filter((value): value is unknown[] => Array.isArray(value) && Object.keys(value).includes('push'))
    .filter((list) => list.every((chunk) => Array.isArray(chunk) && Array.isArray(chunk[0])));
}

/** Loads a container apart from the chunks of earlier ones of its name. Those have taken what they need already. */
export async function withOwnChunks<Result>(name: string, load: () => Promise<Result>): Promise<Result> {
  const lists = listsByName.get(name) ?? new Set();
  listsByName.set(name, lists);
  for (const list of lists) list.length = 0;
  const before = chunkLists();
  try {
    return await load();
  } finally {
    for (const list of chunkLists()) if (!before.includes(list) && list.length === 0) lists.add(list);
  }
}
