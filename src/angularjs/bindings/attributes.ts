import type { IAttributes } from 'angular';

/** Reduces every spelling of a name to one: `userName`, `user-name` and `user_name` give `username`. */
export const fold = (name: string): string => name.replace(/[-_:]/g, '').toLowerCase();

/** Clones of one template share their `$attr`, so an `ng-repeat` indexes its attributes once. */
const indexes = new WeakMap<object, Map<string, string | undefined>>();

/** The key in `attrs` of the attribute with this name, in any spelling. */
export function findAttribute(attrs: IAttributes, name: string): string | undefined {
  let index = indexes.get(attrs.$attr);
  if (!index) {
    index = new Map();
    indexes.set(attrs.$attr, index);
    for (const key of Object.keys(attrs)) {
      // AngularJS drops `data-` and `x-`, but the prop `dataSource` is spelt with it.
      index.set(fold((attrs.$attr as Record<string, string>)[key] ?? key), key).set(fold(key), key);
    }
  }
  if (!index.has(name)) index.set(name, index.get(fold(name)));
  return index.get(name);
}

/** The text of the attribute with this name, in any spelling. */
export function readAttribute(attrs: IAttributes, name: string): string | undefined {
  const key = findAttribute(attrs, name);
  return key && attrs[key];
}

export const isOwnAttribute = (name: string): boolean =>
  /^(watchdepth|onscopedestroy|reactref|reactwhen|modelprops)$/.test(fold(name));

/** The attributes that become props when nothing lists them: not `class`, `style="a: b"` or `ng-*`. */
export const attributeNames = (attrs: IAttributes): string[] =>
  Object.keys(attrs.$attr).filter(
    (key) => attrs[key] && !/^(class$|ng[A-Z])/.test(key) && !(key === 'style' && /^[-\w\s]+:/.test(attrs.style)),
  );
