/** Gives each spec of a `describe` an empty hash, and leaves none behind. */
export function useCleanHash() {
  const clean = () => history.replaceState(null, '', location.pathname + location.search);
  beforeEach(clean);
  afterEach(clean);
}
