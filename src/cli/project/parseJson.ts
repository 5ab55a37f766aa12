import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';

/** Reads JSON as editors do: comments and trailing commas are fine. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  if (!errors.length) return value;
  throw new Error(
    `it is not valid JSON (${printParseErrorCode(errors[0].error)} on line ${text.slice(0, errors[0].offset).split('\n').length})`,
  );
}
