export const SIZES = ['hidden', 'mini', 'half', 'full'] as const;
export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

/** How much of the window the inspector takes, and where. */
export interface Layout {
  size: (typeof SIZES)[number];
  corner: (typeof CORNERS)[number];
}

const KEY = 'ngreact-islands:inspector';
const RECORD_VERSION = 1;

/** What is valid of the remembered layout. Storage may be blocked, or hold anything. */
export function loadLayout(storage: () => Storage | undefined): Partial<Layout> {
  try {
    const { version, size, corner } = JSON.parse(storage()!.getItem(KEY)!);
    return version === RECORD_VERSION
      ? { ...(SIZES.includes(size) && { size }), ...(CORNERS.includes(corner) && { corner }) }
      : {};
  } catch {
    return {};
  }
}

export function saveLayout(storage: () => Storage | undefined, layout: Layout): void {
  try {
    storage()?.setItem(KEY, JSON.stringify({ version: RECORD_VERSION, ...layout }));
  } catch {
    // The inspector works as well without its memory.
  }
}
