const MAX_ITEMS = 8;
const MAX_TEXT = 80;

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

function list(items: string[], total: number): string {
  return total > items.length ? [...items, `… ${total - items.length} more`].join(', ') : items.join(', ');
}

function previewObject(value: object, levels: number): string {
  if ('$$typeof' in value) return '<React element>';
  if (value instanceof Node) return `<${value.nodeName.toLowerCase()}>`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${value.size})`;
  if (Array.isArray(value)) {
    if (!levels) return `Array(${value.length})`;
    return `[${list(
      value.slice(0, MAX_ITEMS).map((item) => preview(item, levels - 1)),
      value.length,
    )}]`;
  }
  if (!levels) return '{…}';
  const keys = Object.keys(value).filter((key) => !key.startsWith('$$'));
  // Getters are not run: looking must change nothing.
  const fields = keys.slice(0, MAX_ITEMS).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key)!;
    return `${clip(key)}: ${field.get ? '(getter)' : preview(field.value, levels - 1)}`;
  });
  return `{ ${list(fields, keys.length)} }`;
}

/** A short text for any value, however large or cyclic. */
export function preview(value: unknown, levels = 2): string {
  try {
    if (typeof value === 'string') return JSON.stringify(clip(value));
    if (typeof value === 'function') return `function ${value.name}`.trim();
    return typeof value === 'object' && value ? previewObject(value, levels) : String(value);
  } catch {
    // A window of another origin, for one.
    return '(unreadable)';
  }
}
