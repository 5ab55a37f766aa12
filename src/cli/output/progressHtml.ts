import type { Remaining } from '../progress/components.js';
import type { Progress } from '../progress/measureProgress.js';
import type { Blocker, Page } from '../progress/pages.js';
import { folderMap } from './folderMap.js';
import { html, Html } from './html.js';
import {
  at,
  count,
  coverageText,
  digits,
  effortText,
  LABELS,
  percent,
  sharesOf,
  type Share,
  type Skipped,
} from './wording.js';

/** The rest of a longer table is folded away. */
const ROWS_SHOWN = 12;

const STYLE = new Html(`
  body { margin: 32px auto; max-width: 1160px; padding: 0 20px; font: 14px/1.45 system-ui, sans-serif; color: #1c2430; }
  h1 { margin: 0; font-size: 24px; }
  h2 { margin: 36px 0 2px; font-size: 18px; }
  p, small { color: #556070; }
  p { margin: 2px 0 10px; }
  .shares { display: flex; flex-wrap: wrap; gap: 24px; margin-top: 20px; }
  .shares > div { flex: 1 1 220px; }
  .shares b { font-size: 28px; }
  .bar { height: 10px; margin-top: 4px; overflow: hidden; border-radius: 5px; }
  .bar div { height: 100%; }
  .react { background: #7cc4ea; fill: #7cc4ea; }
  .angularjs { background: #f4ae78; fill: #f4ae78; }
  .folder { fill: #1c24300f; }
  .key { padding: 0 6px; border-radius: 3px; color: #1c2430; }
  svg { width: 100%; font-size: 12px; }
  table { width: 100%; table-layout: fixed; border-collapse: collapse; }
  th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid #e2e6ec; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
  td small { display: block; }
  summary { padding: 6px 0; color: #0b66a3; cursor: pointer; }
  .tag { display: inline-block; margin: 0 4px 2px 0; padding: 0 6px; border-radius: 3px; background: #eef1f5; }
  .tag.third { background: #ece2fa; }
`);

/** `columns` gives each heading its width in percent. */
function table(
  title: string,
  note: string,
  columns: Record<string, number>,
  rows: (Html | string | number)[][],
): Html | false {
  const headings = Object.entries(columns).map(([name, width]) => html`<th style="width: ${width}%">${name}</th>`);
  const part = (some: typeof rows): Html =>
    html`<table>
      <tr>
        ${headings}
      </tr>
      ${some.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </table>`;
  const rest = rows.slice(ROWS_SHOWN);
  return (
    rows.length > 0 &&
    html`<section>
      <h2>${title}</h2>
      <p>${note}</p>
      ${part(rows.slice(0, ROWS_SHOWN))}
      ${
        rest.length > 0 &&
        html`<details>
          <summary>${digits(rest.length)} more</summary>
          ${part(rest)}
        </details>`
      }
    </section>`
  );
}

const shareBox = (share: Share): Html =>
  html`<div>
    <b>${percent(share)}%</b> ${digits(share.inReact)} of ${count(share.all, share.noun)} in React
    <div class="bar angularjs"><div class="react" style="width: ${percent(share)}%"></div></div>
  </div>`;

const withNote = (name: string, note: string): Html => html`${name}<small>${note}</small>`;

/** One page that needs no other file, and runs no script. */
export function progressHtml(progress: Progress, skipped: Skipped[], name: string): string {
  const { angularjs, pages, blockers, folders, unfollowed } = progress;
  const own = new Set(angularjs.map((entry) => entry.name));
  const tags = (names: string[], isKnown = true): Html =>
    html`${names.map((each) => html`<span class="tag ${!own.has(each) && 'third'}">${each}</span> `)}${!isKnown && 'A template is unknown.'}`;
  const nextRow = (entry: Remaining): (Html | string | number)[] => [
    withNote(entry.name, at(entry)),
    entry.step,
    entry.uses,
    effortText(entry) || 'a few lines',
    tags([...entry.contains, ...entry.thirdParty], entry.templateKnown),
  ];
  const pageRow = (page: Page): (Html | string)[] => [
    withNote(page.name, [page.kind, ...page.controllers, page.templates[0] ?? at(page)].join(' · ')),
    digits(page.templateLines + page.controllerLines),
    page.blockers.length > 0 || !page.templateKnown ? tags(page.blockers, page.templateKnown) : 'Nothing',
  ];
  const blockerRow = (blocker: Blocker): (Html | string | number)[] => [
    html`${tags([blocker.name])}${blocker.thirdParty && 'third party'}`,
    blocker.frees.toFixed(1),
    blocker.pages,
  ];

  const sections = [
    table(
      'Next to move',
      'Those that contain no other come first, and then those with the most uses for their effort.',
      { Component: 42, Step: 6, Uses: 6, Effort: 22, Contains: 24 },
      angularjs.filter(({ label }) => !label).map(nextRow),
    ),
    table(
      'Blockers',
      'By the pages that each frees. A page with four blockers counts as a quarter for each.',
      { Directive: 42, Frees: 12, 'Pages that it holds up': 46 },
      blockers.map(blockerRow),
    ),
    table(
      'Pages still in AngularJS',
      'The nearest to free come first. Lines are those of templates and controllers.',
      { Page: 42, Lines: 12, 'Blocked by': 46 },
      pages.filter(({ framework }) => framework === 'angularjs').map(pageRow),
    ),
    table(
      'Not to move next',
      'These go with the templates that use them.',
      { Directive: 42, Uses: 12, Why: 46 },
      angularjs.flatMap((each) => (each.label ? [[withNote(each.name, at(each)), each.uses, LABELS[each.label]]] : [])),
    ),
    table('Not followed or skipped', 'The figures may miss what is in these places.', { Place: 54, Why: 46 }, [
      ...unfollowed.map((each) => [at(each), each.reason]),
      ...skipped.map(({ file, reason }) => [file, reason]),
    ]),
  ];
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <meta
        http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
      />
      <link rel="icon" href="data:," />
      <title>${name}: the way to React</title>
      <style>
        ${STYLE}
      </style>
      <h1>${name}: the way to React</h1>
      <p>${coverageText(progress)}</p>
      <div class="shares">${sharesOf(progress).map(shareBox)}</div>
      ${
        folders.length > 0 &&
        html`<section>
          <h2>Map</h2>
          <p>
            Each folder by its lines of <span class="key angularjs">AngularJS templates</span> and
            <span class="key react">JSX</span>. Point at one for its figures.
          </p>
          ${folderMap(folders)}
        </section>`
      }
      ${sections}
    </html>`.source;
}
