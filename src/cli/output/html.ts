import { plain } from './wording.js';

/** Markup that `html` has made, and that is so safe to put in more. */
export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | undefined | Part[];

function toSource(part: Part): string {
  if (part instanceof Html) return part.source;
  if (Array.isArray(part)) return part.map(toSource).join('');
  return part === false || part === undefined
    ? ''
    : plain(String(part)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template whose values stay text, in content and in quoted attributes. */
export const html = (fixed: TemplateStringsArray, ...parts: Part[]): Html =>
  new Html(fixed.map((text, index) => text.replace(/\n\s*/g, '\n') + toSource(parts[index])).join(''));
