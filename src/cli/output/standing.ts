// How far an app is, in the words of both the terminal and the page.
import type { Gap } from '../progress/incompleteCounts.js';
import type { Progress } from '../progress/measureProgress.js';
import { count, counts, digits } from './wording.js';

export interface Share {
  /** As in "2 of 9 components in React". */
  text: string;
  percent: number;
  /** Set where this measure is at its end and the app is not, so that "100%" would say too much. */
  isEarly: boolean;
  /** What it may have missed, as in "incomplete: 2 Pug files not read". */
  doubt?: string;
}

function gapText({ cause, number, language }: Gap): string {
  if (cause === 'unfollowed') return `${count(number, 'place')} not followed`;
  return cause === 'skipped' ? `${count(number, 'file')} skipped` : `${count(number, `${language} file`)} not read`;
}

export const doubtOf = (gaps: Gap[]): string | undefined =>
  gaps.length > 0 ? `incomplete: ${gaps.map(gapText).join(', ')}` : undefined;

/** All that keeps AngularJS in the app, as counts. */
function whatIsLeft({ angularjs, pages, services, blocks, ...rest }: Progress): string[] {
  const countOf = (wanted: string): number => [...services, ...blocks].filter(({ kind }) => kind === wanted).length;
  return counts({
    component: angularjs.length,
    'replaced original': rest.originals.length,
    page: pages.filter(({ framework }) => framework === 'angularjs').length,
    template: rest.liveTemplates,
    controller: rest.controllers.length,
    service: countOf('service'),
    filter: countOf('filter'),
    'run block': countOf('run'),
    'config block': countOf('config'),
    decorator: countOf('decorator'),
    animation: countOf('animation'),
    'other script': rest.callers.length,
  });
}

const hasGaps = ({ incomplete }: Progress): boolean => Object.values(incomplete).some((gaps) => gaps.length > 0);

/** Three measures of the same thing, less those that have nothing to measure. */
export function sharesOf(progress: Progress): Share[] {
  const { react, angularjs, pages, lines, incomplete } = progress;
  const isDone = whatIsLeft(progress).length === 0 && !hasGaps(progress);
  const shareOf = (noun: string, inReact: number, all: number, gaps: Gap[]): Share | [] =>
    all === 0
      ? []
      : {
          text: `${digits(inReact)} of ${count(all, noun)} in React`,
          percent: Math.floor((100 * inReact) / all),
          isEarly: inReact === all && !isDone,
          doubt: doubtOf(gaps),
        };
  return [
    shareOf('component', react.length, react.length + angularjs.length, incomplete.components),
    shareOf('page', pages.filter(({ framework }) => framework === 'react').length, pages.length, incomplete.pages),
    shareOf('template line', lines.react, lines.react + lines.angularjs, incomplete.templates),
  ].flat();
}

/** The sentences that say what is left, or that nothing is. */
export function verdictOf(progress: Progress): string[] {
  const { incomplete } = progress;
  const left = whatIsLeft(progress);
  if (left.length === 0) {
    const doubt = doubtOf(Object.values(incomplete).find((gaps) => gaps.length > 0) ?? []);
    if (doubt) return [`No AngularJS was found, but the search is ${doubt}.`];
    if (sharesOf(progress).length === 0) return ['No components were found.'];
    if (progress.react.length + progress.pages.length === 0) return ['No AngularJS was found.'];
    return ['AngularJS does no more than place islands. Render them from React, and it can be removed.'];
  }
  // A share with nothing to measure is not shown, and so cannot say that it is incomplete.
  const unshown = {
    components: progress.react.length + progress.angularjs.length === 0,
    pages: progress.pages.length === 0,
    templates: progress.lines.react + progress.lines.angularjs === 0,
    services: true,
  };
  const doubts = (['components', 'pages', 'templates', 'services'] as const).flatMap((key) =>
    unshown[key] && incomplete[key].length > 0 ? `The count of ${key} is ${doubtOf(incomplete[key])}.` : [],
  );
  return [`Still AngularJS: ${left.join(', ')}.`, ...doubts];
}
