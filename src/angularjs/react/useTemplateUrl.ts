import { useLayoutEffect, useState } from 'react';
import { describe, faultFrom } from '../../core/errors.js';
import type { App } from '../App.js';

interface Loaded {
  url: unknown;
  template?: string;
  error?: Error;
}

/** The template at a URL, or `undefined` while it loads. A failure is thrown, for an error boundary to catch. */
export function useTemplateUrl({ injector, calls }: App, url: unknown): string | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  const inCache: unknown = typeof url === 'string' && injector.get('$templateCache').get(url);
  const cached = typeof inCache === 'string' ? inCache : undefined;

  useLayoutEffect(() => {
    if (url === undefined || cached !== undefined) return undefined;
    let isWanted = true;
    const settle = (outcome: Omit<Loaded, 'url'>): void => {
      if (isWanted) setLoaded({ url, ...outcome });
    };
    const fail = (cause: unknown): void => {
      const { status } = cause as { status?: number };
      const text = `AngularTemplate cannot load ${describe(String(url))}. Check the URL, and that $sce trusts it`;
      settle({ error: faultFrom(text, status === undefined ? cause : new Error(`HTTP status ${status}`)) });
    };
    calls.apply(() => {
      try {
        // `true` keeps AngularJS from reporting the failure too.
        injector
          .get('$templateRequest')(url as string, true)
          .then((template) => settle({ template }), fail);
      } catch (error) {
        fail(error);
      }
    });
    return () => {
      isWanted = false;
    };
  }, [injector, url]);

  if (!loaded || loaded.url !== url) return cached;
  if (loaded.error) throw loaded.error;
  return loaded.template;
}
