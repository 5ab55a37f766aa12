import { describe, fault } from '../core/errors.js';
import { dashed } from '../core/props/names.js';

export type Parser = (text: string) => unknown;

const PARSERS = new Map<unknown, Parser>([
  ['string', (text) => text],
  ['boolean', (text) => text.trim().toLowerCase() !== 'false'],
  ['json', (text) => JSON.parse(text)],
  [
    'number',
    (text) => {
      if (!text.trim() || Number.isNaN(Number(text))) throw new Error('it is not a number');
      return Number(text);
    },
  ],
]);

/** For a prop whose type nobody has named. */
export const parseLoosely: Parser = (text) => {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
};

/** For text that is set as a property. It stays text wherever the prop may be meant to hold text. */
export function parseProperty(parser: Parser, text: string): unknown {
  if (parser === PARSERS.get('number') || parser === PARSERS.get('boolean')) return parser(text);
  if (parser === parseLoosely) return text;
  if (parser === PARSERS.get('json') && !/^\s*[[{]/.test(text)) return text;
  try {
    const value = parser(text);
    return value === undefined || typeof value === 'string' ? text : value;
  } catch {
    return text;
  }
}

/** The attribute that holds all props as JSON. */
export const ALL_PROPS = 'data-props';

export const parseAllProps: Parser = (text) => {
  const props: unknown = JSON.parse(text);
  if (typeof props !== 'object' || Array.isArray(props)) throw new Error('it is not a JSON object');
  return props;
};

export function parserFor(name: string, type: unknown): Parser {
  const parser = typeof type === 'function' ? (type as Parser) : PARSERS.get(type);
  if (parser) return parser;
  throw fault(
    `the prop "${name}" has the type ${describe(type)}. Use ${[...PARSERS.keys()].join(', ')} or a function.`,
  );
}

/** The attributes that a prop is read from. */
export const spellings = (name: string): string[] =>
  [dashed(name), name.toLowerCase()].flatMap((plain) => [plain, `data-${plain}`]).filter((form) => form !== ALL_PROPS);
