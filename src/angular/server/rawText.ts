// React does not escape the text of a <style> or a <script>, other than its end tag. All else in its HTML is escaped.

const RAW_ELEMENT = /(<(style|script)(?: [^>]*)?>)([^]*?)(<\/\2>)/.source;

/** The stylesheets that React 19 manages, as HTML. */
export function stylesheetsIn(html: string): string[] {
  const elements = html.match(new RegExp(`${RAW_ELEMENT}|<link [^>]*>`, 'g')) ?? [];
  return elements.filter((element) => /^<(link|style)[^>]* data-precedence="/.test(element));
}

/** Within SVG and MathML, the parser reads those two like any element, and would take their text for markup. */
export function escapeForeignText(html: string, startsForeign: boolean): string {
  let depth = Number(startsForeign);
  const pattern = new RegExp(`${RAW_ELEMENT}|<\\/?(?:svg|math)[ >]`, 'g');
  return html.replace(pattern, (found, open?: string, _tag?: string, text?: string, close?: string) => {
    if (!open) depth += found.startsWith('</') ? -1 : 1;
    return open && depth > 0 ? open + text!.replace(/&/g, '&amp;').replace(/</g, '&lt;') + close! : found;
  });
}
