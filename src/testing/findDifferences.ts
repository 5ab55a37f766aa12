import type { Difference } from './Difference.js';
import { compareViews } from './perceive/compareViews.js';
import type { Effect } from './record/Recorder.js';
import { writeValue } from './record/writeValue.js';
import type { Look } from './side/play.js';

function compareData(original: Map<string, string>, port: Map<string, string>): Difference[] {
  const paths = [...new Set([...original.keys(), ...port.keys()])];
  const differing = paths.filter((path) => original.get(path) !== port.get(path));
  const isInside = (path: string, outer: string): boolean =>
    path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);
  // Whatever holds a difference differs too, so the innermost is named, unless a side has nothing there.
  const isShared = (path: string): boolean => original.has(path) && port.has(path);
  const isExplained = (outer: string): boolean => differing.some((path) => isInside(path, outer) && isShared(path));
  const named = differing.filter((path) => !isExplained(path));
  return named
    .filter((path) => !named.some((outer) => isInside(path, outer)))
    .slice(0, 3)
    .map((path) => ({
      topic: path,
      text: `${path} is ${original.get(path)} with the original, and ${port.get(path)} with the port`,
    }));
}

function compareEffects(original: Effect[], port: Effect[]): Difference[] {
  return [...new Set([...original, ...port].map((effect) => effect.topic))].flatMap((topic) => {
    const [ours, theirs] = [original, port].map((effects) =>
      effects.filter((effect) => effect.topic === topic).map((effect) => effect.text),
    );
    if (String([...ours].sort()) === String([...theirs].sort())) return [];
    const tell = (texts: string[]): string => texts.join(' and ') || `did not ${topic}`;
    const text = `the original ${tell(ours)}, and the port ${tell(theirs)}`;
    return [{ topic: text, text }];
  });
}

/** The frameworks word the same mistake differently, so only whether there was one counts. */
function compareErrors(original: unknown[], port: unknown[]): Difference[] {
  if (!original.length === !port.length) return [];
  const [error] = [...original, ...port];
  const [failed, other] = original.length ? ['original', 'port'] : ['port', 'original'];
  const words = writeValue(String((error as Error | undefined)?.message ?? error).split('\n')[0]);
  const text = `the ${failed} reported the error ${words}, and the ${other} none`;
  return [{ topic: text, text }];
}

/** Words all that differs between two looks. `questions` are the functions whose calls do not count. */
export function findDifferences(original: Look, port: Look, questions: Set<string>): Difference[] {
  const deeds = ({ effects }: Look): Effect[] => effects.filter(({ topic }) => !questions.has(topic));
  return [
    ...compareErrors(original.errors, port.errors),
    ...compareViews(original.view, port.view),
    ...compareEffects(deeds(original), deeds(port)),
    ...compareData(original.data, port.data),
  ];
}
