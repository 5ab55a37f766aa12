import { startApp } from './app';

const Blank = () => null;

/** Like `startApp`, with `count` empty islands that mount before those of the template. */
export function startAfterIslands(count, html, options = {}) {
  const directives = { blankIsland: [Blank], ...options.directives };
  return startApp('<blank-island></blank-island>'.repeat(count) + html, { ...options, directives });
}
