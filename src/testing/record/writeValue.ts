const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** Names an object that belongs to a framework or the browser, and so is neither copied nor looked into. */
export function nameOpaque(value: object): string | undefined {
  if ('preventDefault' in value) return 'an event';
  if (value instanceof Node || ('injector' in value && 'triggerHandler' in value)) return 'an element';
  if ('$watch' in value && '$evalAsync' in value) return 'a scope';
  if ('$$typeof' in value) return 'a React element';
  if (typeof (value as PromiseLike<unknown>).then === 'function') return 'a promise';
  if ((value as Window).window === value) return 'a window';
  const tag = tagOf(value);
  return /^(Object|Array|Date|Map|Set)$/.test(tag) ? undefined : `a ${tag}`;
}

/** What an object holds, without AngularJS's marks such as `$$hashKey`. An undefined field counts as none. */
function partsOf(value: object): [string, unknown][] {
  if (Array.isArray(value)) return Object.entries([...value]);
  if (/^(Map|Set)$/.test(tagOf(value))) return Object.entries([...(value as Set<unknown>)]);
  return Object.entries(value)
    .filter(([key, part]) => !key.startsWith('$$') && part !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1));
}

/** Writes a value so that equal data reads the same. `each` hears the text of every part, by its path. */
export function writeValue(root: unknown, rootPath = '', each?: (path: string, text: string) => void): string {
  const open = new Set<object>();

  function writeObject(value: object, path: string): string {
    if (tagOf(value) === 'Date') return `the date ${(value as Date).toJSON()}`;
    if (open.has(value)) return 'a circle';
    open.add(value);
    const isList = tagOf(value) !== 'Object';
    const parts = partsOf(value).map(([key, part]) =>
      isList ? write(part, `${path}[${key}]`) : `${key}: ${write(part, `${path}.${key}`)}`,
    );
    open.delete(value);
    return isList ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`;
  }

  function write(value: unknown, path: string): string {
    let text: string;
    if (value && typeof value === 'object') text = nameOpaque(value) ?? writeObject(value, path);
    else if (typeof value === 'function') text = 'a function';
    else text = typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (value !== undefined) each?.(path, text);
    return text;
  }

  return write(root, rootPath);
}
