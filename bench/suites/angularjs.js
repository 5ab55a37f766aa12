const { browserRounds } = require('../browserRounds');

const on = (name, page, reacts) => reacts.map((react) => ({ name: `${name} ${react}`, page, react }));

const entrants = [
  ...on('ours', 'ours.js', [16, 18, 19]),
  ...on('ngReact', 'ngReact.js', [16, 18]),
  ...on('react2angular', 'react2angular.js', [16, 18]),
  { name: 'AngularJS', page: 'plain.js', react: 18 },
  ...on('floor', 'floor.jsx', [19]),
];

/** Each work on the rows: its label, and the most that ours may take as a share of ngReact's, at each size. */
const ROW_WORK = {
  mount: ['mount', 0.37, 0.33],
  heap: ['heap an island, kB', 0.37],
  'update all': ['update every island', 0.4, 0.4],
  'update a value': ['update every island, one value each'],
  'update one': ['update one island', 1, 1],
  idle: ['digest with no change', 1, 1],
  destroy: ['destroy all', 1, 1],
};
const SIZES = [1000, 10000];

const PAGE_WORK = { mount: 'mount', idle: 'digest with no change', one: 'one row changed', all: 'all changed' };

/** Each page's label, and its limits in the order of `PAGE_WORK`. */
const PAGES = {
  literal: ['Records in a literal', [0.37, 0.4, 0.3, 0.5]],
  object: ['Records as attributes', [0.37, 0.4, 0.3, 0.5]],
  shared: ['Records and shared settings', [0.3, 0.12, 0.12, 0.25]],
};

const shares = [
  ...SIZES.flatMap((size, index) =>
    Object.entries(ROW_WORK)
      .filter(([work]) => work !== 'heap' || size === 1000)
      .map(([work, [label, ...limits]]) => [
        `${work} ${size}`,
        `${size.toLocaleString('en')}: ${label}`,
        limits[index],
      ]),
  ),
  ...Object.entries(PAGES).flatMap(([page, [title, limits]]) =>
    Object.entries(PAGE_WORK).map(([work, label], index) => [`${page} ${work}`, `${title}: ${label}`, limits[index]]),
  ),
  ['records idle', '5,000 records: no change', 0.4],
  ['records change', '5,000 records: one field changed', 0.2],
  ['list change', '5,000 drawn rows: one changed', 0.3],
];

/** The large cycles go last, so that no other work pays for collecting them. */
const PLAN = [
  'heap',
  'warmUp',
  'warmUp',
  ...Array(6).fill(1000),
  'warmUpPages',
  ...Array(3).fill('pages'),
  'records',
  'records',
  'list',
  'warmUpLarge',
  10000,
  10000,
];

const ratio = (label, limit, ours, other) => ({ label, limit, ours, other });

module.exports = {
  doc: 'docs/performance.md',
  entrants,
  run: browserRounds(PLAN),
  works: Object.fromEntries(shares.map(([work, label]) => [work, label])),
  targets: [
    ...shares
      .filter(([, , limit]) => limit)
      .map(([work, label, limit]) =>
        ratio(
          `${label.replace(', kB', '')}, ours ÷ ngReact on React 18`,
          limit,
          ['ours 18', work],
          ['ngReact 18', work],
        ),
      ),
    ...['ngReact', 'react2angular'].map((peer) =>
      ratio(`1,000: mount, ours on 19 ÷ ${peer} on 16`, 1, ['ours 19', 'mount 1000'], [`${peer} 16`, 'mount 1000']),
    ),
    ...[16, 18, 19].flatMap((react) =>
      ['mount', 'update all', 'destroy'].map((work) =>
        ratio(
          `${ROW_WORK[work][0]}, 10,000 ÷ 1,000 on React ${react}`,
          20,
          [`ours ${react}`, `${work} 10000`],
          [`ours ${react}`, `${work} 1000`],
        ),
      ),
    ),
    ...['mount', 'update all'].map((work) =>
      ratio(
        `Long-range aim, 1,000: ${ROW_WORK[work][0]}, ours ÷ floor on React 19`,
        1.25,
        ['ours 19', `${work} 1000`],
        ['floor 19', `${work} 1000`],
      ),
    ),
  ],
  chart: ['mount 1000', 'update all 1000', 'object idle', 'object one'],
  headline(samples) {
    const share = (work) => `${Math.round(100 * samples.ratio(['ours 18', work], ['ngReact 18', work]))}%`;
    return (
      `Beside ngReact on React 18, 1,000 islands mount in ${share('mount 1000')} of the time, update in ${share('update all 1000')} ` +
      `of it, and take ${share('heap 1000')} of the heap.\nA change among 5,000 records takes ${share('records change')} of the time to find.`
    );
  },
};
