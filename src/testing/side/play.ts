import { findControls, visibleElements } from '../act/findControls.js';
import { findMoves } from '../act/findMoves.js';
import type { Move } from '../act/Move.js';
import { isTextField } from '../act/User.js';
import type { Seen } from '../perceive/perceive.js';
import { whileStill } from '../perceive/visibility.js';
import { REQUEST } from '../record/Network.js';
import type { Effect } from '../record/Recorder.js';
import { ADDRESS, Side, type Subject, type Which } from './Side.js';

/** A side at one moment, and what has left it since the last. */
export interface Look {
  view: Seen;
  data: Map<string, string>;
  effects: Effect[];
  errors: unknown[];
}

/** What came of one move. */
export interface Outcome {
  looks: Look[];
  /** The topics of calls that an idle digest makes. Those only ask for a value to show. */
  questions: string[];
  /** Whether a link has been followed. */
  hasLeft: boolean;
  /** Equal for two outcomes from which the same would follow, as far as can be seen. */
  state: string;
  controls: string[];
  moves: Move[];
  listeners: Map<string, boolean>;
  /** The optional callbacks that the props leave out. */
  spare: string[];
}

/** Milliseconds before each look: too few for a person to notice, then enough for a debounce or a passing message. */
const PAUSES = [50, 5000];

/** A browser takes the focus from a hidden or disabled field only when it next paints. */
function isTyping({ page }: Side): boolean {
  const field = document.activeElement;
  return !!field && isTextField(field) && !field.matches(':disabled') && visibleElements(page.nodes).includes(field);
}

function look(side: Side, isFirst: boolean): Look {
  if (isFirst && side.user.typedIn && !isTyping(side)) {
    side.recorder.note('lose the focus', 'lost the focus of the field');
  }
  const seen = { view: side.see(), data: side.readData(), ...side.recorder.take() };
  // Whether a refusal that nobody handles is reported depends on the kind of promise.
  if (side.network.isDown) seen.errors = seen.errors.filter((error) => error instanceof Error);
  if (!side.user.hasLeft) return seen;
  // Links are compared by where they lead. How far a router gets depends on the way in which it was told.
  seen.data.delete(ADDRESS);
  return { ...seen, effects: seen.effects.filter(({ topic }) => topic !== REQUEST) };
}

function findQuestions(side: Side): string[] {
  side.apply();
  return side.recorder.take().effects.flatMap(({ topic }) => (topic.startsWith('call ') ? [topic] : []));
}

const writeState = (looks: Look[]): string =>
  JSON.stringify(
    looks.map(({ view, data, effects }) => [view, [...data], effects]),
    (key, value) => (key === 'element' ? undefined : value),
  );

/** Makes the moves on a new side, as far as it has the controls for them. It looks at all but the first `known`. */
export async function play(subject: Subject, which: Which, path: Move[], known: number): Promise<Outcome[]> {
  const side = new Side(subject, which);
  const outcomes: Outcome[] = [];
  try {
    await side.start();
    for (const [index, move] of path.entries()) {
      side.user.typedIn = undefined;
      side.network.isDown = false;
      if (!(await move.make(side))) break;
      await side.page.rest();
      if (index < known) {
        for (const pause of PAUSES) await side.page.pass(pause);
        side.apply();
        side.recorder.take();
        continue;
      }
      const looks: Look[] = [];
      for (const pause of PAUSES) {
        const [first] = looks;
        const isStill = !(await side.page.pass(pause)) && first;
        looks.push(isStill ? { ...first, ...side.recorder.take() } : whileStill(() => look(side, !first)));
      }
      // After an action, a router may ask for the next page's template.
      side.check(which === 'port' || index > 0);
      const controls = whileStill(() => findControls(side.page.nodes));
      outcomes.push({
        looks,
        hasLeft: side.user.hasLeft,
        state: writeState(looks),
        controls: controls.map(({ title }) => title),
        moves: findMoves(controls, side.user),
        listeners: new Map(side.recorder.listeners),
        spare: side.parent.spare,
        questions: findQuestions(side),
      });
    }
    return outcomes;
  } finally {
    await side.stop();
  }
}
