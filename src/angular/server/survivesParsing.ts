import { ISLAND_MARK } from '../serverMarks.js';

const shapeOf = (element: Element): string =>
  `${element.localName.toLowerCase()}(${Array.from(element.children, shapeOf).join()})`;

/**
 * Whether a browser that reads the page will build this island as it is here. A DOM can hold a `<div>` in a `<p>`,
 * and HTML cannot: the parser would carry nodes out of the island, where they would stay, and break hydration.
 */
export function survivesParsing(island: Element): boolean {
  let html = island.outerHTML;
  for (let outer = island.parentElement; outer; outer = outer.parentElement) html = `<${outer.localName}>${html}`;
  const page = island.ownerDocument.createElement('div');
  page.innerHTML = html;
  const parsed = page.querySelector(`[${ISLAND_MARK}]`);
  return !!parsed && shapeOf(parsed) === shapeOf(island);
}
