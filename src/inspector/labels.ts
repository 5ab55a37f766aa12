import { overlap, type Measured } from './measure.js';

/** Where a label is, seen from its island's outline. */
export type LabelPlace = 'inside' | 'above' | 'below';

/** A label's size in px, as the styles make it. Its width is a guess, which saves measuring the text. */
const HEIGHT = 14;
const widthOf = (name: string): number => name.length * 6 + 8;

/** The most of an island that its label may cover. */
const MAX_SHARE = 1 / 8;

/** With no more islands in view, the page has room for labels beside the small ones. */
const FEW = 10;

function fitsInside({ row, box }: Measured): boolean {
  const width = widthOf(row.name);
  return box.width >= width && box.height >= 3 * HEIGHT && width * HEIGHT <= box.width * box.height * MAX_SHARE;
}

export function placeOf(island: Measured): LabelPlace {
  if (fitsInside(island)) return 'inside';
  return island.box.top >= HEIGHT ? 'above' : 'below';
}

function labelBox(island: Measured): DOMRect {
  const { top, bottom, left, right } = island.box;
  const width = widthOf(island.row.name);
  const place = placeOf(island);
  if (place === 'inside') return new DOMRect(right - width, Math.max(top, 0), width, HEIGHT);
  return new DOMRect(left, place === 'above' ? top - HEIGHT : bottom, width, HEIGHT);
}

/** The islands whose labels hide little of the page, and none of each other. Earlier ones win. */
export function withRoomForLabel(islands: Measured[]): Set<Measured> {
  const candidates = islands.length <= FEW ? islands : islands.filter(fitsInside);
  const taken = new Map<Measured, DOMRect>();
  for (const island of candidates) {
    const box = labelBox(island);
    if (![...taken.values()].some((other) => overlap(box, other))) taken.set(island, box);
  }
  return new Set(taken.keys());
}
