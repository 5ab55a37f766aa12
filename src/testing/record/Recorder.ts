import type { Callback } from '../../core/props/component.js';
import { createCopy } from './copyData.js';
import { writeValue } from './writeValue.js';

/** Something that left the component. */
export interface Effect {
  /** What kind of thing was done, to follow "did not": `call onPick`. */
  topic: string;
  /** All of it, in the past tense: `called onPick({id: 1})`. */
  text: string;
}

const isAnswer = (result: unknown): boolean =>
  result !== undefined && typeof (result as PromiseLike<unknown> | null)?.then !== 'function';

/** Collects what one side does to the world around it. */
export class Recorder {
  /** The scope events that the side listens to, and whether a listener takes more than the event. */
  readonly listeners = new Map<string, boolean>();
  private effects: Effect[] = [];
  private errors: unknown[] = [];

  /** Copies what the side is given, and records the calls to functions in it. */
  readonly copy = createCopy((task, path) => this.watch(task, path));

  note(topic: string, text: string): void {
    this.effects.push({ topic, text });
  }

  noteCall(name: string, args: unknown[]): void {
    const given = [...args];
    while (given.length > 0 && given[given.length - 1] === undefined) given.pop();
    this.note(`call ${name}`, `called ${name}(${given.map((arg) => writeValue(arg)).join(', ')})`);
  }

  noteError(error: unknown): void {
    this.errors.push(error);
  }

  /** Hands over all that was recorded since the last time. */
  take(): { effects: Effect[]; errors: unknown[] } {
    return { effects: this.effects.splice(0), errors: this.errors.splice(0) };
  }

  /** A call that returns a value only asks for it, and the frameworks ask at different times. */
  private watch(task: Callback, name: string): Callback {
    return new Proxy(task, {
      apply: (target, self, args) => {
        const place = this.effects.length;
        this.noteCall(name, args);
        const result = Reflect.apply(target, self, args);
        if (isAnswer(result)) this.effects.splice(place, 1);
        return result;
      },
    });
  }
}
