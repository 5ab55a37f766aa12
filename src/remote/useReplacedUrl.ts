import { useEffect, useRef } from 'react';
import type { CommonOptions } from './options.js';
import type { RemoteLoad } from './RemoteLoad.js';

/**
 * Loads anew when the `url` function is replaced.
 *
 * A render for the load's own state makes an inline function anew too, and to follow it blindly would never end if each
 * call gives another URL. But React may batch a true replacement into that render. So a function that is new there is in
 * doubt, and one more render shows whether it is inline. If it is, its answers decide.
 */
export function useReplacedUrl<Options extends CommonOptions>(load: RemoteLoad<Options>, options: Options): void {
  const { state } = load;
  const { url } = options;
  const seen = useRef({ url, state, inDoubt: false });

  useEffect(() => {
    const last = seen.current;
    const isNew = typeof url === 'function' && url !== last.url;
    const inDoubt = isNew && state !== last.state;
    seen.current = { url, state, inDoubt };
    if (load.state.status === 'idle') return;
    if (inDoubt) load.onChange?.();
    else if (isNew && last.inDoubt) void load.loadIfElsewhere(options);
    else if (isNew || last.inDoubt) void load.load(options);
  });
}
