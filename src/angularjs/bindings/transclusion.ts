import type { ITranscludeFunction } from 'angular';
import { Slot } from '../../core/Slot.js';
import { storedData } from '../privateApi.js';
import type { ScopeIsland } from '../ScopeIsland.js';

/** Lets `require` find the controllers around `host` from inside a slot, wherever React moves it. */
export function inheritControllers(content: Element, host?: Node | null): void {
  const inherited = storedData(content);
  for (; host; host = host.parentNode) {
    for (const [key, value] of Object.entries(storedData(host))) {
      if (/^\$(.+Controller|injector)$/.test(key)) inherited[key] ??= value;
    }
  }
}

/** Passes linked nodes as a prop, unless they are only white space. */
export function passNodes(island: ScopeIsland, prop: string, nodes: Node[]): void {
  if (!nodes.some((node) => !(node instanceof Text) || node.data.trim())) return;
  const { content, element } = new Slot(island.tree);
  inheritControllers(content, island.container);
  content.append(...nodes);
  // It waits in the page until the first render, so that its directives are linked in place.
  island.container.append(content);
  island.owned.push(content);
  island.sources.push({ write: (props) => (props[prop] = element) });
}

/** Passes what a directive transcludes: the default slot as `children`, the others by name. */
export function passTransclusion(
  island: ScopeIsland,
  transclude: ITranscludeFunction | undefined,
  slots: unknown,
): void {
  if (!slots) return;
  for (const name of ['', ...Object.keys(slots)]) {
    transclude!((clone) => passNodes(island, name || 'children', Array.from(clone!)), undefined, name);
  }
}
