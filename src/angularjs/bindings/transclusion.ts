import type { ITranscludeFunction } from 'angular';
import type { Props } from '../../core/props/component.js';
import { Slot } from '../../core/tree/Slot.js';
import { inheritData } from '../inheritData.js';
import type { Binding } from './Binding.js';
import type { Site } from './Site.js';

/** Feeds a prop with linked AngularJS content. */
export class SlotBinding implements Binding {
  constructor(
    private readonly name: string,
    readonly slot: Slot,
  ) {}

  write(props: Props): void {
    props[this.name] = this.slot.element;
  }
}

/** Binds linked nodes to a prop, unless they are only white space. */
export function bindNodes({ app, container }: Site, name: string, nodes: Node[]): Binding[] {
  if (nodes.every((node) => node instanceof Text && !node.data.trim())) return [];
  const slot = new Slot(app.tree);
  inheritData(slot.content, container);
  slot.fill(nodes, container);
  return [new SlotBinding(name, slot)];
}

/** Binds what a directive transcludes: the default slot as `children`, the others by name. */
export function bindTransclusion(site: Site, transclude: ITranscludeFunction | undefined, slots: unknown): Binding[] {
  const bindings: Binding[] = [];
  for (const name of slots ? ['', ...Object.keys(slots)] : []) {
    transclude!((clone) => bindings.push(...bindNodes(site, name || 'children', Array.from(clone!))), undefined, name);
  }
  return bindings;
}
