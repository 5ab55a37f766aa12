import { createElement, type ReactElement, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { withoutWarnings } from '../../core/react/warnings.js';
import { stylesheetsIn } from './rawText.js';

/** React leaves the text of a `<style>` as it is, so no text must be able to spell this. It never reaches a page. */
const TAG = `react-target-${Math.random().toString(36).slice(2)}`;

/** React says only in words that a component suspended, or before 18, that it cannot wait for one. */
const SUSPENDED =
  /^A component suspended|^ReactDOMServer does not yet support|^Minified React error #(29[45]|342|426);/;
/** In development, React explains a fallback with the server's stack. */
const FALLBACK_NOTE = /(?<=<!--\$!-->)<template[^>]*><\/template>/g;

interface Rendered {
  /** None if the target suspended, or was not reached. */
  html?: string;
  /** The stylesheets that React 19 puts ahead of everything else. */
  styles: string[];
  /** Whether some `Suspense` showed its fallback. */
  fellBack: boolean;
}

/** Marks the part of a tree whose HTML is wanted. */
export const markTarget = (content: ReactNode): ReactElement => createElement(TAG, null, content);

const isSuspension = (thrown: unknown): boolean =>
  thrown instanceof Error ? SUSPENDED.test(thrown.message) : typeof (thrown as Promise<void>)?.then === 'function';

/** Renders a tree, and returns the HTML of its target. It throws what a component throws. */
export function renderTarget(tree: ReactNode, identifierPrefix: string): Rendered {
  let whole = '';
  try {
    withoutWarnings(/useLayoutEffect does nothing/, () => (whole = renderToString(tree, { identifierPrefix })));
  } catch (thrown) {
    if (!isSuspension(thrown)) throw thrown;
  }
  const start = whole.indexOf(`<${TAG}>`);
  const end = whole.lastIndexOf(`</${TAG}>`);
  return {
    html: start < 0 ? undefined : whole.slice(start + `<${TAG}>`.length, end).replace(FALLBACK_NOTE, ''),
    styles: stylesheetsIn(whole.slice(0, start)),
    fellBack: whole.includes('<!--$!-->'),
  };
}
