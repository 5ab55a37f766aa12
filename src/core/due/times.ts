export const DUE_TIMES = ['mount', 'visible', 'idle', 'interaction'] as const;

/** At once, near the viewport, when the page is idle, or at the first hover or focus. */
export type DueTime = (typeof DUE_TIMES)[number];

/** Calls off a wait. */
export type Cancel = () => void;
