import { isValidElement, type ReactElement } from 'react';

export type Fields = Record<string, unknown>;

/** Lists what an object holds, in a fixed order, one value at a time. */
export type Reader = (object: never, emit: (value: unknown) => void) => void;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** True for `{}` and `Object.create(null)`, from any frame. */
export const isPlain = (object: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(object) ?? object);

export const tagOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1);

export const readList: Reader = (list: ArrayLike<unknown>, emit) => {
  for (let index = 0; index < list.length; index++) emit(list[index]);
};

export const readFields: Reader = (fields: Fields, emit) => {
  for (const key in fields) {
    // AngularJS keeps its own state, such as `$$hashKey` and `$promise`, under these keys.
    if (key[0] !== '$') {
      emit(key);
      emit(fields[key]);
    }
  }
};

export const readEntries: Reader = (entries: Map<unknown, unknown>, emit) =>
  entries.forEach((value, key) => {
    emit(key);
    emit(value);
  });

const readElement: Reader = ({ type, key, props }: ReactElement, emit) => [type, key, props].forEach(emit);

const readTextAndFields: Reader = (object: object, emit) => {
  emit(String(object));
  readFields(object as never, emit);
};

const readersByTag: Record<string, Reader | undefined> = {
  Map: readEntries,
  Set: readEntries,
  Date: (date: Date, emit) => emit(+date),
  RegExp: readTextAndFields,
  Error: readTextAndFields,
};

/** The reader for a value, or none where only its identity counts: what it leads to is not data. */
export function readerOf(value: unknown): Reader | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return readList;
  // `window` goes first, as it is all that a window of another origin lets us read.
  if (value.window === value || value.$evalAsync || value.isReactComponent || value.cloneNode) return undefined;
  if (value.$$typeof) return isValidElement(value) ? readElement : undefined;
  return readersByTag[tagOf(value)] ?? readFields;
}

/** What the value's reader emits, as a list. */
export function valuesOf(value: unknown, reader = readerOf(value)): unknown[] {
  const values: unknown[] = [];
  reader?.(value as never, (item) => values.push(item));
  return values;
}
