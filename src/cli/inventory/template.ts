import { parse, parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { fold } from '../../angularjs/bindings/attributes.js';
import type { Place } from '../Report.js';
import { maskServerSyntax, OTHERWISE } from './serverSyntax.js';

/** Markup from a file, or from a string in a script. */
export interface Template {
  file: string;
  text: string;
  /** The line of the file for each line of the text. Without it, the text starts the file. */
  lines?: number[];
}

export interface Attribute extends Place {
  /** As written, in lower case. */
  name: string;
  /** As AngularJS would match it: see `normalize`. */
  key: string;
  value: string;
}

export interface Tag extends Place {
  name: string;
  key: string;
  attributes: Attribute[];
  /** For a self-closing tag: the first sibling that a browser takes for its content. */
  swallows?: string;
  /** For a `<script>`: its content, and the line on which that starts. */
  content?: { text: string; line: number };
}

/** One form for every spelling of a tag or attribute. */
export const normalize = (name: string): string => fold(name.replace(/^(x|data)[-:_]/i, ''));

export const attributeOf = (tag: Tag, key: string): Attribute | undefined =>
  tag.attributes.find((attribute) => attribute.key === key);

function firstSwallowed({ childNodes }: Html.Element): string | undefined {
  for (const child of childNodes) {
    if ('value' in child) {
      const [before, ...after] = child.value.split(OTHERWISE);
      // Braces alone are the end of a Razor block.
      if (/[^\s\uE000{}]/.test(before)) return 'the text';
      if (after.length) return undefined;
    } else if ('tagName' in child && child.tagName !== 'script') return `the <${child.tagName}>`;
  }
  return undefined;
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Every tag of a template, as a browser would parse it. */
export function tagsOf({ file, text, lines }: Template): Tag[] {
  const source = maskServerSyntax(text);
  const breaks = Array.from(source.matchAll(/\n/g), ({ index }) => index);
  // From offsets, since the parser counts a line twice where it ends in `&`.
  const lineAt = (offset: number): number => {
    const before = countBelow(breaks, offset);
    return lines?.[before] ?? before + 1;
  };
  const tags: Tag[] = [];
  // A fragment whose first tag is a `<tr>` or `<col>` is a table to the parser, as it is to jqLite.
  // But a fragment has no `<body>`, on which a server's page often has its controller.
  const parser = !lines && /<(html|body)\s/i.test(source) ? parse : parseFragment;
  const stack: Html.ChildNode[] = parser(source, { sourceCodeLocationInfo: true }).childNodes.toReversed();
  while (stack.length > 0) {
    const node = stack.pop()!;
    if (!('tagName' in node)) continue;
    const { tagName: name, childNodes, sourceCodeLocation: location } = node;
    for (const child of ((node as Html.Template).content ?? node).childNodes.toReversed()) stack.push(child);
    // The parser makes up some elements, such as `<tbody>`.
    if (!location?.startTag) continue;
    const line = lineAt(location.startOffset);
    const attributes = node.attrs.map((attribute) => ({
      name: attribute.name,
      value: attribute.value,
      key: normalize(attribute.name),
      file,
      line: lineAt(location.attrs?.[attribute.name]?.startOffset ?? location.startOffset),
    }));
    const { endOffset } = location.startTag;
    const tag: Tag = { file, line, name, key: normalize(name), attributes };
    if (source.startsWith('/>', endOffset - 2) && !location.endTag) tag.swallows = firstSwallowed(node);
    if (name === 'script' && childNodes[0])
      tag.content = { text: (childNodes[0] as Html.TextNode).value, line: lineAt(endOffset) };
    tags.push(tag);
  }
  return tags;
}

/** A part of a file that starts on the given line. */
export const excerpt = (file: string, text: string, line: number): Template => ({
  file,
  text,
  lines: text.split('\n').map((_, index) => line + index),
});

/** Tells templates apart. Several components may share one string, which is one template. */
export const templateKey = ({ file, text, lines }: Template): string => (lines ? `${file}:${lines[0]}:${text}` : file);
