import type { ILocationService } from 'angular';
import { setUrl, urlOf, type To } from './urls.js';

const ORIGIN = /^\w+:\/\/[^/]*/;

/** Translates between the app's URLs and the browser's addresses, which also have a base, or a hash and its prefix. */
export class Addresses {
  /** The address of the app's `/`. */
  private readonly home: string;
  readonly origin: string;
  readonly usesHash: boolean;

  constructor(private readonly $location: ILocationService) {
    this.home = this.of('/');
    this.origin = ORIGIN.exec(this.home)?.[0] ?? '';
    this.usesHash = this.home.includes('#');
  }

  /** Without the origin. */
  hrefOf(to: To): string {
    return this.of(to).replace(ORIGIN, '');
  }

  /** The app's URL at an absolute address, if that lies in the app. */
  urlAt(address: string): string | undefined {
    const start = this.home.slice(0, -1);
    const rest = address.slice(start.length);
    if (address === this.home.split('#')[0]) return '/';
    return address.startsWith(start) && /^([/?#]|$)/.test(rest) ? rest.replace(/^\/*/, '/') : undefined;
  }

  /**
   * The absolute address that a router means by `to`, if any. A `<Link>` drops the origin of one, which leaves what
   * looks like a URL of the app. Only the link that is being clicked tells them apart.
   */
  meantBy(to: To): string | undefined {
    const url = urlOf(to);
    if (url.startsWith(`${this.origin}/`)) return url;
    const path = window.event?.type === 'click' ? window.event.composedPath() : [];
    const link = path.find((target) => target instanceof HTMLAnchorElement);
    const isAbsolute = /^(\w+:)?\/\//.test(link?.getAttribute('href') ?? '');
    return isAbsolute && link!.href === this.origin + url ? link!.href : undefined;
  }

  private of(to: To): string {
    // A stand-in takes the write, and has AngularJS put the base, the hash and its prefix in place.
    const standIn: ILocationService = Object.create(this.$location);
    return setUrl(standIn, urlOf(to)).absUrl();
  }
}
