import type { Addresses } from './Addresses.js';

type Handler = (args: { request: Request }, ...rest: unknown[]) => unknown;

interface Route {
  loader?: unknown;
  action?: unknown;
  lazy?: unknown;
  children?: Route[];
}

/**
 * The routes, with loaders and actions that know where the page is, as a memory router does not: their request has
 * the page's origin, and they can redirect to an absolute URL of it.
 */
export function withAddresses<Routes extends Route[]>(routes: Routes, addresses: Addresses, basename = '/'): Routes {
  const { origin } = addresses;
  const base = basename.replace(/\/$/, '');

  function localize(result: unknown): unknown {
    if (!(result instanceof Response) || result.headers.has('X-Remix-Reload-Document')) return result;
    const address = result.headers.get('Location');
    if (result.status < 300 || result.status > 399 || !address?.startsWith(`${origin}/`)) return result;
    const url = addresses.urlAt(address) ?? address.slice(origin.length);
    const rest = url.slice(base.length);
    if (!url.startsWith(base) || !/^([/?#]|$)/.test(rest)) return result;
    const headers = new Headers(result.headers);
    headers.set('Location', rest.replace(/^\/*/, '/'));
    return new Response(null, { status: result.status, headers });
  }

  function adaptHandler(handler: unknown): unknown {
    if (typeof handler !== 'function') return handler;
    const adapted: Handler = async (args, ...rest) => {
      const value = args.request.url.replace(/^\w+:\/\/[^/]*/, origin);
      Object.defineProperty(args.request, 'url', { value, configurable: true });
      try {
        return localize(await (handler as Handler)(args, ...rest));
      } catch (thrown) {
        throw localize(thrown);
      }
    };
    return Object.assign(adapted, handler);
  }

  /** `lazy` loads the whole route, or has a function for each part. */
  function adaptLazy(lazy: unknown): unknown {
    if (typeof lazy === 'function') return async () => adapt(await lazy());
    const parts = { ...(lazy as Record<string, () => unknown>) };
    for (const name of ['loader', 'action']) {
      const load = parts[name];
      if (load) parts[name] = async () => adaptHandler(await load());
    }
    return parts;
  }

  function adapt(route: Route | undefined): Route {
    const { loader, action, lazy, children } = route ?? {};
    return {
      ...route,
      ...(!!loader && { loader: adaptHandler(loader) }),
      ...(!!action && { action: adaptHandler(action) }),
      ...(!!lazy && { lazy: adaptLazy(lazy) }),
      ...(children && { children: children.map(adapt) }),
    };
  }

  return routes.map(adapt) as Routes;
}
