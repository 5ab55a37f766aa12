import { fault, faultFrom } from '../core/errors.js';
import { giveProps, type Move } from './act/Move.js';
import { findDifferences } from './findDifferences.js';
import { play, type Look, type Outcome } from './side/play.js';
import type { Subject } from './side/Side.js';

/** How a path ended on each side. */
export interface Ending {
  path: Move[];
  original: Outcome;
  port: Outcome;
  /** The topics of all that differed on the way. */
  topics: Set<string>;
}

const isBlank = ({ view }: Look): boolean => !view.children.some((seen) => seen.isContent);

/** An error that comes of something missing, and that no code throws on purpose. */
const findSlip = ({ looks }: Outcome): unknown =>
  looks.flatMap((look) => look.errors).find((error) => /^(Type|Reference)Error$/.test((error as Error)?.name));

const tell = (path: Move[]): string => path.map((move) => move.told).join(', then ');

/** Plays paths on both sides, and keeps the first way to each difference. */
export class Comparison {
  /** The moves that give each of the `props` in turn. */
  readonly turns: Move[];
  /** The last move that neither side could make, and what the original offered then. */
  impasse?: { move: Move; controls: string };
  private readonly found = new Map<string, string>();
  private readonly questions = new Set<string>();
  private readonly causes = new Set<string>();
  private hasShown = false;
  private breakdown?: Error;

  constructor(private readonly subject: Subject) {
    this.turns = (subject.options.props ?? [{}]).map((props, index) => giveProps(props, `props[${index}]`));
  }

  /** Goes on from an ending, or from the start. Resolves to nothing if a side lacked a control on the way. */
  async follow(moves: Move[], from?: Ending): Promise<Ending | undefined> {
    const known = from?.path ?? [];
    const path = [...known, ...moves];
    const originals = await play(this.subject, 'original', path, known.length);
    const isTrial = path.some((move) => move.isTrial);
    if (!from && !isTrial) this.checkStart(originals[0]);
    // An original that breaks in a trial was not made for it, and its port need not be.
    if (isTrial && originals.some(findSlip)) return undefined;
    const ports = await play(this.subject, 'port', path, known.length);
    for (const name of originals.flatMap((outcome) => outcome.questions)) this.questions.add(name);

    let ending = from;
    for (const [index, move] of moves.entries()) {
      const [original, port] = [originals[index], ports[index]];
      if (!original || !port) {
        if (original) this.note(ending!.path, `the port has nothing with which to ${move.order}`);
        if (port) this.note(ending!.path, `only the port has something with which to ${move.order}`);
        this.impasse = { move, controls: ending!.original.controls.join(', ') || 'no control' };
        return undefined;
      }
      ending = { path: [...(ending?.path ?? []), move], original, port, topics: new Set(ending?.topics) };
      this.compare(ending);
    }
    return ending;
  }

  get hasDifferences(): boolean {
    return this.found.size > 0;
  }

  conclude(): string[] {
    if (this.breakdown && !this.hasDifferences) throw this.breakdown;
    if (this.hasShown || this.hasDifferences) return [...this.found.values()];
    throw fault(
      `neither "${this.subject.name}" nor its port showed anything, so nothing was compared. ` +
        'Give it props, content or responses with which it does.',
    );
  }

  private compare({ path, original, port, topics }: Ending): void {
    const { target, told } = path[path.length - 1];
    // What breaks after a link is the next page.
    const slip = !original.hasLeft && findSlip(original);
    if (slip) {
      this.breakdown ??= faultFrom(
        `both "${this.subject.name}" and its port broke after ${tell(path)}, so that step was not compared. ` +
          'Give the props, services or responses that it lacks. The original threw',
        slip,
      );
    }
    original.looks.forEach((look, moment) => {
      this.hasShown ||= !isBlank(look) || !isBlank(port.looks[moment]);
      for (const { topic, text } of findDifferences(look, port.looks[moment], this.questions)) {
        // What is wrong already changes with each step, and with each text typed, and is still the same fault.
        const cause = `${target ?? told} ${topic}`;
        if (!topics.has(topic) && !this.causes.has(cause)) this.note(path, text, moment > 0);
        topics.add(topic);
        this.causes.add(cause);
      }
    });
  }

  private checkStart({ looks }: Outcome): void {
    const errors = looks.flatMap((look) => look.errors);
    // A refusal that `respond` asked for is behaviour to compare.
    const failure = errors.findIndex((error) => !/^Possibly unhandled rejection: \{/.test(String(error)));
    if (failure >= 0) throw faultFrom(`the original "${this.subject.name}" failed to start`, errors[failure]);
  }

  private note(path: Move[], text: string, isLater = false): void {
    if (this.found.has(text)) return;
    this.found.set(text, `After ${tell(path)}${isLater ? ', and a wait' : ''}: ${text}.`);
  }
}
