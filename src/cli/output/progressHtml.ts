import type { Progress } from '../progress/measureProgress.js';
import { folderMap } from './folderMap.js';
import { html, Html } from './html.js';
import { planLists, type List, type Row } from './planLists.js';
import { sharesOf, verdictOf, type Share } from './standing.js';
import { coverageText, digits, type Skipped } from './wording.js';

/** The rest of a longer table is folded away. */
const ROWS_SHOWN = 12;
/** In characters. */
const NOTE_SHOWN = 60;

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
  .early { background: repeating-linear-gradient(135deg, #7cc4ea 0 8px, #fff 8px 12px); }
  .folder { fill: #1c24300f; }
  .key { padding: 0 6px; border-radius: 3px; color: #1c2430; }
  svg { width: 100%; font-size: 12px; }
  table { width: 100%; table-layout: fixed; border-collapse: collapse; }
  th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid #e2e6ec; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
  td summary { padding: 0; color: inherit; }
  td small { display: block; }
  summary { padding: 6px 0; color: #0b66a3; cursor: pointer; }
  .doubt { display: block; color: #9a3c00; }
  .verdict { margin: 16px 0 0; color: inherit; }
  .figure { width: 64px; }
  .name { width: 36%; }
`);

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A long list of names is folded after its first few. */
function noteBox(note: string): Html {
  const fold = note.length > 2 * NOTE_SHOWN ? note.indexOf(', ', NOTE_SHOWN) : -1;
  return fold < 0
    ? html`<div>${note}</div>`
    : html`<details>
        <summary>${note.slice(0, fold)}, …</summary>
        ${note.slice(fold + 2)}
      </details>`;
}

/** A row's place stands under its name. In a list without names, it is the name. */
function section({ title, lead, headings, rows, room }: List): Html {
  const columns = headings.length > 0 ? headings : ['Place'];
  const named = Math.max(0, columns.indexOf('Name'));
  const line = ({ cells, place, notes = [] }: Row): Html =>
    html`<tr>
      ${(cells.length > 0 ? cells : [place ?? '']).map(
        (cell, index) =>
          html`<td>
            ${typeof cell === 'number' ? digits(cell) : cell}${index === named && cells.length > 0 && place && html`<small>${place}</small>`}
          </td>`,
      )}
      <td>${notes.map((note) => note && noteBox(note))}</td>
    </tr>`;
  const table = (some: Row[]): Html =>
    html`<table>
      <tr>
        ${columns.map((name, index) => html`<th class="${index === named ? 'name' : 'figure'}">${name}</th>`)}
        <th></th>
      </tr>
      ${some.map(line)}
    </table>`;
  // A list that the terminal leaves to `--all` starts folded, unless it is short.
  const shown = room > 0 || rows.length <= ROWS_SHOWN ? ROWS_SHOWN : 0;
  const rest = rows.slice(shown);
  return html`<section>
    <h2>${title}</h2>
    ${lead && html`<p>${capitalized(lead)}.</p>`} ${shown > 0 && table(rows.slice(0, shown))}
    ${
      rest.length > 0 &&
      html`<details>
        <summary>${shown > 0 ? `${digits(rest.length)} more` : `Show all ${digits(rest.length)}`}</summary>
        ${table(rest)}
      </details>`
    }
  </section>`;
}

const shareBox = ({ text, percent, isEarly, doubt }: Share): Html =>
  html`<div>
    <b>${isEarly ? 'Not done' : `${percent}%`}</b> ${text}${isEarly && ', but not the whole app'}
    <div class="bar angularjs"><div class="${isEarly ? 'early' : 'react'}" style="width: ${percent}%"></div></div>
    ${doubt && html`<small class="doubt">This is ${doubt}.</small>`}
  </div>`;

/** One page that needs no other file, and runs no script. */
export function progressHtml(progress: Progress, skipped: Skipped[], name: string): string {
  const { folders } = progress;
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
      ${verdictOf(progress).map((text) => html`<p class="verdict">${text}</p>`)}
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
      ${planLists(progress, skipped, Infinity).map(section)}
    </html>`.source;
}
