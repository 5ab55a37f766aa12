// Fitting text to a terminal.

export const WIDTH = 120;

/** These take two columns. So do most characters beyond U+FFFF, whose length is 2 already. */
const WIDE =
  /(?=[^\u{10000}-\u{10FFFF}])[\u1100-\u115F\u2329\u232A\u2E80-\uA4CF\uA960-\uA97F\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\p{Emoji_Presentation}]/gu;

/** How many columns a text takes at most. */
export const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Breaks a text at its spaces, and within a word only if that is longer than a line. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let [line, used] = ['', 0];
  for (const word of text.split(' ')) {
    const pieces = widthOf(word) > width ? [...word] : [word];
    for (const [index, piece] of pieces.entries()) {
      const gap = index === 0 && used > 0 ? ' ' : '';
      if (used + gap.length + widthOf(piece) > width) {
        lines.push(line);
        [line, used] = [piece, widthOf(piece)];
      } else [line, used] = [line + gap + piece, used + gap.length + widthOf(piece)];
    }
  }
  return [...lines, line];
}

/**
 * Leaves out folders from the middle of a path, and puts `…` in their place. The file and its folder always stay, and
 * so does as much of the start as fits, which tells packages apart.
 */
export function shortPath(path: string, width: number): string {
  const parts = path.split('/');
  if (widthOf(path) <= width || parts.length <= 2) return path;
  const [head, tail] = [[] as string[], parts.splice(-2)];
  const joined = (): string => [...head, '…', ...tail].join('/');
  while (parts.length > 1) {
    const isHead = head.length < tail.length;
    if (widthOf(`${joined()}/${parts.at(isHead ? 0 : -1)}`) > width) break;
    if (isHead) head.push(parts.shift()!);
    else tail.unshift(parts.pop()!);
  }
  return joined();
}

const INDENT = 2;
const GAP = 2;
/** A cell that would push the next column further than this goes over its own. */
const LAST_START = 64;

/** Where each column starts. One long cell does not widen its column for all rows. */
export function columnStarts(rows: string[][]): number[] {
  const starts = [INDENT];
  for (const column of rows[0].keys()) {
    const ends = rows.map((row) => starts[column] + widthOf(row[column]) + GAP);
    const limit =
      column === rows[0].length - 1 ? WIDTH : Math.max(LAST_START - 8 * (rows[0].length - 2 - column), ends[0]);
    starts.push(ends.reduce((most, end) => (end <= limit ? Math.max(most, end) : most), ends[0]));
  }
  return starts;
}

/** The lines of one row. A cell that has no room in its column follows the one before it, or takes a new line. */
export function rowLines(cells: string[], starts: number[]): string[] {
  const lines = [''];
  for (const [column, cell] of cells.entries()) {
    if (!cell) continue;
    const line = lines.pop()!;
    const start = Math.max(starts[column], line ? widthOf(line) + GAP : 0);
    if (start + widthOf(cell) <= WIDTH) lines.push(line + ' '.repeat(start - widthOf(line)) + cell);
    else {
      const indent = ' '.repeat(line ? 3 * INDENT : INDENT);
      lines.push(...(line ? [line] : []), ...wrap(cell, WIDTH - indent.length).map((part) => indent + part));
    }
  }
  return lines;
}
