import { later } from '../../core/timing/later.js';
import { runInReactZone } from '../../core/timing/zones.js';

/** Several screens of rows. */
const AT_ONCE = 200;
const EACH_FRAME = 1000;

/** The first frame finds which rows are visible, and the second paints them. */
const FRAMES_TO_FIRST_SCREEN = 2;

/**
 * To start watching for thousands of rows takes a third of a long list's time to its first screen. So only the
 * first that a script links start at once, and the rest in the frames after that screen.
 */
export class Backlog {
  private readonly starts: (() => void)[] = [];
  private linked = 0;

  add(start: () => void): void {
    if (this.linked++ === 0) later(() => (this.linked = 0));
    if (this.linked <= AT_ONCE) start();
    else if (this.starts.push(start) === 1) runInReactZone(() => this.workOffAfter(FRAMES_TO_FIRST_SCREEN));
  }

  private workOffAfter(frames: number): void {
    requestAnimationFrame(() => {
      if (frames > 0) return this.workOffAfter(frames - 1);
      for (const start of this.starts.splice(0, EACH_FRAME)) start();
      if (this.starts.length > 0) this.workOffAfter(0);
    });
  }
}
