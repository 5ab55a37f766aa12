export const WATCH_DEPTHS = ['reference', 'collection', 'value', 'snapshot', 'one-time'] as const;

/** How closely a prop is compared with what React last received. */
export type WatchDepth = (typeof WATCH_DEPTHS)[number];
