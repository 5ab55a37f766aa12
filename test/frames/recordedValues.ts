// The values behind recording.json, which records two exchanges between this code and the first release's.

/** One of each kind of value. */
export const data = () => ({
  text: 'é "quoted" \u2028',
  numbers: [1.5, NaN, -Infinity, 12n],
  nothing: [null, undefined, false],
  at: new Date(86_400_000),
  tags: new Set(['a', { b: 1 }]),
  index: new Map([[{ k: 1 }, ['function', 'only text']]]),
});

export const rows = (ids, onRemove) => ids.map((id) => ({ id, remove: (...args) => onRemove(id, ...args) }));
