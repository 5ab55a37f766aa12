type Style = string | CSSStyleSheet;

interface Copy {
  sheet: CSSStyleSheet;
  text?: string;
}

type View = Window & typeof globalThis;

const textOf = (style: Style): string =>
  typeof style === 'string' ? style : Array.from(style.cssRules, (rule) => rule.cssText).join('\n');

/**
 * A definition's `styles`. A sheet serves only the document that it was made for, so each document gets its own.
 * Unlike a `<style>`, such a sheet is allowed under a strict content security policy.
 */
export class Styles {
  private readonly made = new WeakMap<Document, Map<Style, Copy>>();

  constructor(private readonly styles: Style[]) {}

  /** Call it again when the root enters another document, since the browser then drops its sheets. */
  applyTo(root: ShadowRoot): void {
    const view = root.ownerDocument.defaultView;
    if (!view) return;
    const sheets = this.styles.map((style) => (style instanceof view.CSSStyleSheet ? style : this.copyOf(style, view)));
    // They outlast a stay in a `<template>`, and so do any that the page has added. jsdom has no such list.
    if (sheets.some((sheet) => !root.adoptedStyleSheets?.includes(sheet))) root.adoptedStyleSheets = sheets;
  }

  private copyOf(style: Style, view: View): CSSStyleSheet {
    const made = this.made.get(view.document) ?? new Map<Style, Copy>();
    this.made.set(view.document, made);
    if (!made.has(style)) made.set(style, { sheet: new view.CSSStyleSheet({ baseURL: document.baseURI }) });
    const copy = made.get(style)!;
    const text = textOf(style);
    if (copy.text !== text) copy.sheet.replaceSync(text);
    copy.text = text;
    if (typeof style !== 'string')
      Object.assign(copy.sheet, { media: style.media.mediaText, disabled: style.disabled });
    return copy.sheet;
  }
}
