import type { ILocationService } from 'angular';

/** The parts of a URL in the app, as `$location.url()` has it. */
export interface Path {
  pathname: string;
  search: string;
  hash: string;
}

export type To = string | Partial<Path>;

const marked = (mark: string, part = ''): string => (!part || part.startsWith(mark) ? part : mark + part);

export const urlOf = (to: To): string =>
  typeof to === 'string' ? to : (to.pathname ?? '') + marked('?', to.search) + marked('#', to.hash);

export function pathOf(url: string): Path {
  const [, pathname = '', search = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url)!;
  return { pathname: pathname || '/', search, hash };
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** Escapes what a browser would, and each `%` that begins no character: AngularJS throws at those, or drops them. */
export const encodeUrl = (url: string): string =>
  url
    .replace(/(%[\da-f]{2})+|%/gi, (escapes) => (isDecodable(escapes) ? escapes : escapes.replace(/%/g, '%25')))
    .replace(/[^!-~\p{Surrogate}]+/gu, encodeURI);

/** `$location.url()` decodes all but the hash. */
export function setUrl($location: ILocationService, url: string): ILocationService {
  $location.url(encodeUrl(url));
  return $location.hash(decodeURIComponent($location.hash()));
}
