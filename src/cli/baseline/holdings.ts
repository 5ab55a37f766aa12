import path from 'node:path';
import type { Progress } from '../progress/measureProgress.js';
import type { Page } from '../progress/pages.js';
import type { Place } from '../Report.js';

export const LISTS = ['components', 'controllers', 'filters', 'pages', 'services'] as const;
export type List = (typeof LISTS)[number];

/** One piece of AngularJS, under the name that a baseline knows it by. */
export interface Holding extends Place {
  list: List;
  name: string;
}

/** The plan names some pages by a path or a place. Those change when a file moves, and a baseline's names must not. */
function lastingName({ kind, name, file, controllers }: Page): string {
  if (kind === 'document' && controllers.length > 0) return controllers[0];
  if (name.startsWith(`${file}:`)) return '(unnamed)';
  return kind === 'route' ? name : path.posix.basename(name.replace(/[?#].*/, ''));
}

/** All that is still AngularJS. */
export function holdingsOf({ angularjs, controllers, services, pages }: Progress): Holding[] {
  const hold = (list: List, { file, line }: Place, name: string): Holding => ({ list, name, file, line });
  return [
    ...angularjs.map((each) => hold('components', each, each.name)),
    ...pages
      .filter(({ framework }) => framework === 'angularjs')
      .map((page) => hold('pages', page, `${page.kind} ${lastingName(page)}`)),
    ...controllers.map((each) => hold('controllers', each, each.name)),
    ...services.map((each) => hold(each.kind === 'filter' ? 'filters' : 'services', each, each.name)),
  ];
}
