import type { Callback } from '../core/props/component.js';
import type { Encoded } from './codec.js';
import { findPlaces, pairPlaces, type Place } from './places.js';

/** How many doubtful changes of its place a call may cross. Each holds on to the variables of a render. */
const MAX_EARLIER = 20;

/** A function where it stands in the props. */
export interface Offer {
  callback: Callback;
  /** "prop" or "context", then the keys. */
  path: string[];
  name?: string;
  /** What stood here before and may have meant something else. A call that is under way still reaches that. */
  earlier?: [string, Callback][];
}

/** By what stands for the function in the encoded props. */
export type Offers = Map<Encoded, Offer>;

/** The functions of one stand-in, by the names that calls give. A name never passes to another handler. */
export class Callbacks {
  private offers: Offers = new Map();
  private byName = new Map<string, Callback>();
  private places: (Place | undefined)[] = [];
  private data?: string;
  private readonly plainNames = new Set<string>();
  private serial = 0;

  get(name: string): Callback | undefined {
    return this.byName.get(name);
  }

  /** Takes the encoded props and contexts of a render, and writes the names of the functions into them. */
  update(roots: Encoded[], offers: Offers): void {
    const places = offers.size ? roots.map(findPlaces) : [];
    const data = offers.size ? JSON.stringify(roots) : undefined;
    const pairs: [Offer, Offer, boolean][] = [];
    places.forEach((place, index) => {
      const before = this.places[index];
      if (!before || !place) return;
      pairPlaces(before, place, true, data === this.data, (old, next, sure) =>
        pairs.push([this.offers.get(old)!, offers.get(next)!, sure]),
      );
    });
    this.passOnNames(pairs, offers);
    this.byName = new Map();
    for (const [encoded, offer] of offers) {
      offer.name ??= this.newName(offer.path);
      (encoded as Encoded[]).push(offer.name);
      for (const entry of offer.earlier ?? []) this.byName.set(...entry);
      this.byName.set(offer.name, offer.callback);
    }
    this.offers = offers;
    this.places = places;
    this.data = data;
  }

  private passOnNames(pairs: [Offer, Offer, boolean][], offers: Offers): void {
    const unclaimed = new Set(this.offers.values());
    const passOn = (old: Offer | undefined, offer: Offer): void => {
      if (old && unclaimed.delete(old)) Object.assign(offer, { name: old.name, earlier: old.earlier });
    };
    // The very same function keeps its name, in its place or wherever it has moved.
    for (const [old, offer] of pairs) if (old.callback === offer.callback) passOn(old, offer);
    const moved = new Map([...unclaimed].map((old) => [old.callback, old]));
    for (const offer of offers.values()) if (!offer.name) passOn(moved.get(offer.callback), offer);
    for (const [old, offer, sure] of pairs) {
      // A handler that was made anew has the same source. `armed ? destroy : arm` has not.
      if (offer.name || !unclaimed.has(old) || String(old.callback) !== String(offer.callback)) continue;
      if (sure) passOn(old, offer);
      else offer.earlier = [...(old.earlier ?? []).slice(1 - MAX_EARLIER), [old.name!, old.callback]];
    }
  }

  /** A viewer shows the keys in its errors, so what makes the name unique goes in front of them. */
  private newName([kind, ...keys]: string[]): string {
    const plain = JSON.stringify([kind, ...keys]);
    if (keys.length > 1 || this.plainNames.has(plain)) return JSON.stringify([`${kind}${++this.serial}`, ...keys]);
    this.plainNames.add(plain);
    return plain;
  }
}
