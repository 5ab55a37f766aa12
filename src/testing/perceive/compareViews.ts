import type { Difference } from '../Difference.js';
import type { Seen } from './perceive.js';
import { findLoneSpace, letters, readsSame, squeeze } from './text.js';

type Pair = [original: Seen | undefined, port: Seen | undefined];

const LONGEST = 60;

const quote = (text: string, from = 0): string =>
  `"${from > 0 ? '…' : ''}${text.slice(from, from + LONGEST)}${text.length > from + LONGEST ? '…' : ''}"`;

function title({ kind, text, facts }: Seen): string {
  const noun = kind === 'element' && facts.tag ? `<${facts.tag}>` : kind;
  return text ? `${noun} ${quote(squeeze(text))}` : noun;
}

/** Quotes two texts from a little before the place where they part. */
function quoteBoth(one: string, other: string): string[] {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return [one, other].map((text) => (text ? quote(text, same < LONGEST - 15 ? 0 : same - 20) : 'none'));
}

const identity = ({ kind, text }: Seen): string => `${kind} ${letters(text)}`;

/** Pairs what is the same on both sides, in order, and then what lies between by its kind. */
function align(ours: Seen[], theirs: Seen[], keys = [identity, (seen: Seen) => seen.kind]): Pair[] {
  const [key, ...looser] = keys;
  if (!key) return Array.from({ length: Math.max(ours.length, theirs.length) }, (_, at) => [ours[at], theirs[at]]);

  const [left, right] = [ours.map(key), theirs.map(key)];
  // How many can be paired from each two places on.
  const most = Array.from({ length: left.length + 1 }, () => new Uint32Array(right.length + 1));
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--) {
      most[i][j] = left[i] === right[j] ? most[i + 1][j + 1] + 1 : Math.max(most[i + 1][j], most[i][j + 1]);
    }
  }
  const pairs: Pair[] = [];
  let [i, j, fromI, fromJ] = [0, 0, 0, 0];
  while (i < left.length && j < right.length) {
    if (left[i] === right[j]) {
      pairs.push(...align(ours.slice(fromI, i), theirs.slice(fromJ, j), looser), [ours[i], theirs[j]]);
      [fromI, fromJ] = [++i, ++j];
    } else if (most[i + 1][j] >= most[i][j + 1]) i++;
    else j++;
  }
  return [...pairs, ...align(ours.slice(fromI), theirs.slice(fromJ), looser)];
}

function compareFacts(original: Seen, port: Seen, path: string): Difference[] {
  return Object.keys({ ...original.facts, ...port.facts }).flatMap((fact) => {
    const [ours, theirs] = [original.facts[fact] ?? '', port.facts[fact] ?? ''];
    if (/^(name|description)$/.test(fact) ? letters(ours) === letters(theirs) : ours === theirs) return [];
    // A port has no element for an inner component, and puts that element's class on any other.
    if (fact === 'tag' && ours.includes('-') && !customElements.get(ours)) return [];
    const [one, other] = quoteBoth(ours, theirs);
    const text =
      ours + theirs === 'true'
        ? `is ${fact.replace(/^attribute /, 'marked ')} in the ${ours ? 'original' : 'port'}, and not in the ${ours ? 'port' : 'original'}`
        : `has the ${fact} ${one} in the original, and ${other} in the port`.replace(`the ${fact} none`, `no ${fact}`);
    return [{ topic: `${path} ${fact}`, text: `the ${title(original)} ${text}` }];
  });
}

/** Goes on below two tags of different kinds. If one only wraps the like of the other, those two are compared. */
function compareBelow(original: Seen, port: Seen, path: string): Difference[] {
  if (!original.facts.tag || !port.facts.tag) return [];
  const wraps = (outer: Seen, inner: Seen): boolean =>
    outer.children.some(({ facts }) => facts.tag === inner.facts.tag);
  if (wraps(original, port)) return compareChildren(original, { ...port, children: [port] }, path);
  if (wraps(port, original)) return compareChildren({ ...original, children: [original] }, port, path);
  return compareChildren(original, port, path);
}

/** JSX drops the space at the end of a line, which joins a word to the element after it. */
function compareSpaces(original: string, port: string): Difference[] {
  const at = letters(original) === letters(port) ? findLoneSpace(original, port) : -1;
  if (at < 0) return [];
  const [ours, theirs] = [original, port].map((text) =>
    quote(
      squeeze(
        text
          .match(/\s*[^\s\u200b][\s\u200b]*/g)!
          .slice(Math.max(at - 15, 0), at + 15)
          .join(''),
      ),
    ),
  );
  return [{ topic: 'a space', text: `the original shows ${ours}, and the port ${theirs}` }];
}

function compareChildren(original: Seen, port: Seen, path: string): Difference[] {
  const where = path ? `in the ${title(original)}, ` : '';
  const differ = (topic: string, [ours, theirs]: string[]): Difference[] => [
    { topic, text: `${where}the original shows ${ours}, and the port ${theirs}` },
  ];

  const [ours, theirs] = [original, port].map(({ children }) => children.map(identity));
  if (String(ours) !== String(theirs) && String([...ours].sort()) === String([...theirs].sort())) {
    const first = ours.findIndex((one, index) => one !== theirs[index]);
    const order = ({ children }: Seen): string =>
      children
        .slice(first, first + 3)
        .map(title)
        .join(' before ');
    return differ(`${path} order`, [order(original), order(port)]);
  }

  return align(original.children, port.children).flatMap(([one, other], index) => {
    const place = `${path}/${index}`;
    if (!one || !other) {
      return [
        { topic: place, text: `${where}only the ${one ? 'original' : 'port'} shows the ${title((one ?? other)!)}` },
      ];
    }
    if (one.kind !== other.kind) {
      return [...differ(place, [`the ${title(one)}`, `the ${title(other)}`]), ...compareBelow(one, other, place)];
    }
    if (one.kind !== 'text') return [...compareFacts(one, other, place), ...compareChildren(one, other, place)];
    return readsSame(one.text, other.text) ? [] : differ(place, quoteBoth(squeeze(one.text), squeeze(other.text)));
  });
}

/** Words how two views differ. */
export function compareViews(original: Seen, port: Seen): Difference[] {
  const differences = compareChildren(original, port, '');
  return differences.length > 0 ? differences : compareSpaces(original.text, port.text);
}
