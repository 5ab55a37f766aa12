import { append } from '../append.js';
import type { Inventory } from '../inventory/Inventory.js';
import type { Origin, PageDefinition } from '../inventory/PageDefinition.js';
import { normalize } from '../inventory/template.js';

/** Of several sightings of one route, the later kind here gives the better name. */
const SURENESS: Origin['by'][] = ['base', 'shape', 'address', 'router'];

/** Whether `other` is the same route, seen better, or one that is built on a nameless base. */
function isCoveredBy(own: Origin, other: Origin): boolean {
  if (!own.parts.every((part) => other.parts.includes(part))) return false;
  return other.parts.length > own.parts.length
    ? own.by === 'base' || (own.by !== 'router' && !!other.isFilledIn)
    : SURENESS.indexOf(other.by) > SURENESS.indexOf(own.by);
}

/** The routes and modals of the scripts, each once. A registration that none of them explains is noted in the inventory. */
export function definedPages(found: PageDefinition[], inventory: Inventory): PageDefinition[] {
  const hasRelay = found.some(({ origin }) => origin?.by === 'relay');
  // `{ url, component: 'cart' }` may be an entry of a log, unless there is such a component, or a loop to take it.
  const all = found.filter(
    ({ origin, views }) =>
      hasRelay ||
      !/^(base|address)$/.test(origin?.by ?? '') ||
      !views.every(({ component }) => component && !inventory.directives.has(normalize(component))),
  );
  const origins = all.flatMap(({ origin }) => origin ?? []);
  const helpers = new Set(origins.flatMap(({ site, isFilledIn }) => (isFilledIn ? site : [])));
  const byPart = new Map<string, Origin[]>();
  for (const origin of origins) for (const part of origin.parts) append(byPart, part, origin);
  const pages = all.filter(
    ({ origin }) =>
      !origin ||
      ((origin.isFilledIn || !helpers.has(origin.site)) &&
        !byPart.get(origin.parts[0])?.some((other) => isCoveredBy(origin, other))),
  );

  // A loop or a provider passes on the routes that are known only by their shape: those of its file, or of a file with no loop.
  const filesOf = (...kinds: string[]): Set<string> =>
    new Set(pages.flatMap(({ origin, file }) => (origin && kinds.includes(origin.by) ? file : [])));
  const [shaped, relays] = [filesOf('base', 'shape', 'address'), filesOf('relay')];
  const hasStrays = [...shaped].some((file) => !relays.has(file));
  for (const { origin, file, line } of pages) {
    if (origin?.by === 'unread' || (origin?.by === 'relay' && !hasStrays && !shaped.has(file)))
      inventory.unfollowed.push({ file, line, reason: 'it registers routes that are computed', hides: 'pages' });
  }
  return pages.filter(({ views }) => views.length > 0);
}
