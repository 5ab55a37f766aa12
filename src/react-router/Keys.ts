/** More than a browser keeps in its history. */
const LIMIT = 200;

/** The URL alone, which cannot tell two entries apart, where the Navigation API is missing or has lost its place. */
function placeOf(url: string): string {
  const entry = Reflect.get(window, 'navigation')?.currentEntry;
  return entry ? `${entry.key} ${url}` : url;
}

/** Random, since routers store scroll positions by key, beyond a reload. */
export const newKey = (): string => Math.random().toString(36).slice(2, 10);

/** The key of each entry in the browser's history. They are kept here because `history.state` is the app's. */
export class Keys {
  private readonly byPlace = new Map<string, string>();

  /** The key that the browser's current entry had when it was last at `url`. */
  recall(url: string): string | undefined {
    return this.byPlace.get(placeOf(url));
  }

  keep(url: string, key: string): void {
    const { byPlace } = this;
    for (const place of [url, placeOf(url)]) {
      byPlace.delete(place);
      byPlace.set(place, key);
      if (byPlace.size > LIMIT) byPlace.delete(byPlace.keys().next().value!);
    }
  }
}
