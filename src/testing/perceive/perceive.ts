import { labelOf, optionText, readFacts, type Facts } from './readFacts.js';
import { HOST, isWrapper, readMarkup } from './readMarkup.js';
import { roleOf } from './roleOf.js';
import { EDGE, flowOf, letters, squeeze } from './text.js';
import { isInvisible, isRemoved } from './visibility.js';

/** A run of text, or an element that means something, with all in it. */
export interface Seen {
  /** `text`, a role, or `element`. */
  kind: string;
  /** For an element, its name or else its text. */
  text: string;
  facts: Facts;
  children: Seen[];
  /** False for markup with nothing in it. */
  isContent: boolean;
}

const text = (words: string): Seen => ({ kind: 'text', text: words, facts: {}, children: [], isContent: true });

/** Joins the texts that follow each other, however the framework has split them. */
function joinTexts(parts: Seen[]): Seen[] {
  const joined: Seen[] = [];
  for (const part of parts) {
    const last = joined[joined.length - 1];
    if (part.kind === 'text' && last?.kind === 'text') last.text += part.text;
    else joined.push(part);
  }
  return joined.filter((part) => part.kind !== 'text' || letters(part.text));
}

function readContent(element: Element, markup: boolean): Seen[] {
  if (element instanceof HTMLTextAreaElement) return [];
  if (element instanceof HTMLOptionElement) return [text(optionText(element))];
  const showsText = !isInvisible(element) && !element.matches('details:not([open])');
  return Array.from(element.childNodes).flatMap((node) =>
    node instanceof Text && !showsText ? [] : read(node, markup),
  );
}

function read(node: Node, markup: boolean): Seen[] {
  if (node instanceof Text) return [text(node.data)];
  if (!(node instanceof Element)) return [];
  // AngularJS adds a blank option while the model matches none, and takes it away again.
  if (isRemoved(node) || (node instanceof HTMLOptionElement && !optionText(node))) return [text(EDGE)];

  const content = readContent(node, markup);
  const role = roleOf(node);
  // The element under comparison has a `title` if a binding is so named.
  const facts = role || !node.hasAttribute(HOST) ? readFacts(node) : {};
  const hasMarkup = markup && !isWrapper(node);
  const isMeant = !!role || !!facts.tooltip || !!facts.name;
  if (isInvisible(node) || !(isMeant || hasMarkup)) return [text(EDGE), ...content, text(EDGE)];

  const children = joinTexts(content);
  return [
    {
      kind: role ?? 'element',
      text:
        labelOf(node) ||
        squeeze(children.map((child) => child.text).join(' ')) ||
        facts.placeholder ||
        facts.tooltip ||
        '',
      facts: hasMarkup ? { ...facts, ...readMarkup(node) } : facts,
      children,
      isContent:
        isMeant ||
        !!node
          .getAttribute('class')
          ?.replace(/\bng-\S+/g, '')
          .trim() ||
        children.some((child) => child.isContent),
    },
  ];
}

/** What a person gets from the nodes. The first is the side's own root, which is no part of the component. */
export function perceive([root, ...added]: Node[], markup: boolean): Seen {
  const nodes = [...Array.from(root.childNodes), ...added];
  const children = joinTexts(nodes.flatMap((node) => read(node, markup)));
  return { kind: 'component', text: nodes.map(flowOf).join(''), facts: {}, children, isContent: true };
}
