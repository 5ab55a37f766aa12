// Ours beside its peers and plain AngularJS, on React 18: the last on which the peers run.
const { browserRounds } = require('../browserRounds');
const { chart, headline, summary } = require('../published');

/** The others leave out what needs an option of ours. Only ngReact's figures for 10,000 rows are in a target. */
const entrants = [
  { name: 'ours', page: 'ours.js' },
  { name: 'ngReact', page: 'ngReact.js', only: /^(?!.*(visible|declined))/ },
  { name: 'react2angular', page: 'react2angular.js', only: /^(?!.*(visible|declined|10000))/ },
  { name: 'AngularJS', page: 'plain.js', only: /^(?!.*(visible|declined|10000))/ },
].map((entrant) => ({ ...entrant, react: 18 }));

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

/** Each page's label, and its limits. */
const PAGES = {
  literal: ['Records in a literal', { idle: 0.4, one: 0.3 }],
  object: ['Records as attributes', { idle: 0.4, one: 0.3 }],
  shared: ['Records and shared settings', { idle: 0.12, one: 0.12 }],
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
    Object.entries(PAGE_WORK).map(([work, label]) => [`${page} ${work}`, `${title}: ${label}`, limits[work]]),
  ),
  ['records idle', '5,000 records: no change', 0.4],
  ['records change', '5,000 records: one field changed', 0.2],
  ['list change', '5,000 drawn rows: one changed', 0.3],
];

const LIST_WORK = {
  'first screen': 'first painted screen',
  idle: 'digest with no change',
  all: 'every row changed',
  scroll: 'scrolling, longest task',
};
const BUSY_WORK = { keystroke: 'a keystroke', local: 'a local digest of each of 50 rows' };

const screenWorks = [
  ['long', 'Long list', LIST_WORK],
  ['long visible', 'Long list, react-when', LIST_WORK],
  ['mui', 'MUI rows', LIST_WORK],
  ['mui visible', 'MUI rows, react-when', LIST_WORK],
  ['busy', 'Busy page', BUSY_WORK],
  ['busy declined', 'Busy page, digestAfterRender off', BUSY_WORK],
]
  .flatMap(([cycle, title, labels]) =>
    Object.entries(labels).map(([work, label]) => [`${cycle} ${work}`, `${title}: ${label}`]),
  )
  .filter(([work]) => !work.endsWith('scroll') || work === 'long visible scroll');

const works = Object.fromEntries([...screenWorks, ...shares.map(([work, label]) => [work, label])]);

const target = (work, limit, peerWork = work, peer = 'ngReact') => ({
  label: `${works[work].replace(', kB', '')} ÷ ${peer}`,
  limit,
  ours: ['ours', work],
  other: [peer, peerWork],
});

const warmed = (cycle, times) => [`${cycle} warmUp`, ...Array(times).fill(cycle)];

/** The large cycles go last, so that no other work pays for collecting them. */
const HIDDEN_ROWS = [
  'heap',
  'warmUp',
  'warmUp',
  ...Array(4).fill(1000),
  'warmUpPages',
  'pages',
  'pages',
  'records',
  'records',
  'list',
  10000,
];

module.exports = {
  doc: 'docs/performance.md',
  entrants,
  // An earlier build may lack the options.
  baseline: { only: /^(?!long|mui|busy declined)/ },
  rounds: 1,
  run: browserRounds(
    [...warmed('long visible', 4), 'long visible scroll'],
    warmed('long', 2),
    warmed('mui visible', 2),
    warmed('mui', 2),
    ...Array(3)
      .fill([['busy declined'], ['busy']])
      .flat(),
    HIDDEN_ROWS,
  ),
  works,
  targets: [
    target('long visible first screen', 0.1, 'long first screen'),
    target('long visible first screen', 0.17, 'long first screen', 'AngularJS'),
    target('long visible idle', 0.3, 'long idle'),
    target('long visible all', 0.1, 'long all'),
    {
      ...target('long visible scroll', 0.03, 'long first screen'),
      label: `${works['long visible scroll']} ÷ ngReact's first screen`,
    },
    target('busy keystroke', 1.1),
    target('busy declined keystroke', 0.65, 'busy keystroke'),
    target('busy local', 1),
    ...shares.filter(([, , limit]) => limit).map(([work, , limit]) => target(work, limit)),
  ],
  summary,
  chart,
  headline,
};
