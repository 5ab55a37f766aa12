import { createHistory } from '@tanstack/react-router';
import { locationHistory } from 'ngreact-islands/react-router/history';

export function tanStackHistory(injector) {
  const source = locationHistory(injector);
  let blockers = [];
  const history = createHistory({
    getLocation() {
      const { pathname, search, hash, state, key } = source.location;
      const href = pathname + search + hash;
      return { href, pathname, search, hash, state: { __TSR_index: 0, ...state, key, __TSR_key: key } };
    },
    getLength: () => window.history.length,
    pushState: source.push,
    replaceState: source.replace,
    go: source.go,
    back: () => source.go(-1),
    forward: () => source.go(1),
    createHref: source.createHref,
    getBlockers: () => blockers,
    setBlockers: (next) => (blockers = next),
    notifyOnIndexChange: false,
    destroy: source.listen(() => {
      if (source.location.key !== history.location.state.key) history.notify({ type: 'PUSH' });
    }),
  });
  return history;
}
