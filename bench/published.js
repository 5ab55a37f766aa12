// What the docs and the README show of the AngularJS suite.
const { figure } = require('./Samples');

exports.summary = [
  { label: '**Long list:** first screen, with layout', work: 'long first screen' },
  { label: 'The same, with `react-when="visible"`', work: 'long first screen', ours: 'long visible first screen' },
  { label: 'A digest with no change', work: 'long idle' },
  { label: 'A digest with every row changed', work: 'long all' },
  { label: 'The same, with `react-when="visible"`', work: 'long all', ours: 'long visible all' },
  {
    label: 'Scrolling with `react-when="visible"`: longest task, with layout',
    work: 'long visible scroll',
  },
  { label: '**MUI rows:** first screen, with layout', work: 'mui first screen' },
  { label: 'The same, with `react-when="visible"`', work: 'mui first screen', ours: 'mui visible first screen' },
  { label: '**Busy page:** a keystroke in an island', work: 'busy keystroke' },
  { label: 'The same, with `digestAfterRender: false`', work: 'busy keystroke', ours: 'busy declined keystroke' },
  { label: 'A local digest of each of 50 changed rows', work: 'busy local' },
  { label: '**1,000 small islands:** destroy all', work: 'destroy 1000' },
  { label: 'Heap for each, in kB', work: 'heap 1000' },
];

exports.chart = [
  {
    title: '5,000 rows: first screen, with layout, ms',
    work: 'long first screen',
    option: { label: 'react-when', work: 'long visible first screen' },
  },
  {
    title: '5,000 rows: every row changed, ms',
    work: 'long all',
    option: { label: 'react-when', work: 'long visible all' },
  },
  {
    title: '500 MUI rows: first screen, with layout, ms',
    work: 'mui first screen',
    option: { label: 'react-when', work: 'mui visible first screen' },
  },
  {
    title: 'Busy page: a keystroke, ms',
    work: 'busy keystroke',
    option: { label: 'no follow-up', work: 'busy declined keystroke' },
  },
];

exports.headline = (samples) => {
  const time = (entrant, work) => `${figure(samples.of(entrant, work).median)} ms`;
  return [
    `- **A list of 5,000 rows** paints its first screen in ${time('ours', 'long first screen')}, layout included, against ngReact's ${time('ngReact', 'long first screen')}.`,
    `  With \`react-when="visible"\`, which mounts only the rows near the screen, it takes ${time('ours', 'long visible first screen')}.`,
    `- **A keystroke in an island**, on a page with 5,000 other watchers, takes ${time('ours', 'busy keystroke')} of script, against ngReact's ${time('ngReact', 'busy keystroke')}.`,
  ].join('\n');
};
