import { propFor } from '../propFor.js';
import { OWNER_MARK, placeMark, PROP_MARK } from '../serverMarks.js';

const isComment = (node: Node): boolean => node.nodeType === node.COMMENT_NODE;

/** The content of a `<react-component>`, sorted into the props that `ProjectedContent` will give in the browser. */
export class ServerContent {
  /** In Angular's order. */
  readonly nodes: Node[];
  readonly props: string[];

  /** `anchor` is the comment of the component's own template. */
  constructor(
    private readonly host: Element,
    anchor: Node,
  ) {
    this.nodes = Array.from(host.childNodes);
    const content = this.nodes.filter((node) => node !== anchor);
    const named = new Set(content.flatMap((node) => propFor(node) ?? []));
    const hasChildren = content.some((node) => named.size === 0 || !(isComment(node) || propFor(node)));
    this.props = hasChildren ? [...named, 'children'] : [...named];
  }

  /** Moves the nodes to React's places. What has no place in the page stays hidden, since Angular will hydrate it. */
  moveTo(places: Map<string, Element>, id: number): void {
    const { host } = this;
    const holders = new Map<string, Element>();
    for (const prop of new Set(['children', ...this.props])) {
      const holder = host.ownerDocument.createElement('react-content');
      const place = places.get(prop);
      const isShown = !!place && host.contains(place);
      holder.setAttribute(OWNER_MARK, String(id));
      holder.setAttribute(PROP_MARK, prop);
      if (isShown) holder.setAttribute('style', 'display:contents');
      else holder.setAttribute('hidden', '');
      holders.set(prop, (isShown ? place : host).appendChild(holder));
    }
    for (const node of this.nodes) {
      const prop = propFor(node);
      if (prop) holders.get(prop)!.appendChild(node);
      holders.get('children')!.appendChild(prop ? host.ownerDocument.createComment(placeMark(prop)) : node);
    }
  }
}
