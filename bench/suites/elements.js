const { browserRounds } = require('../browserRounds');

const works = { mount: 'mount 1,000 elements', update: 'update 1,000 elements' };

module.exports = {
  doc: 'docs/elements.md',
  entrants: [
    { name: 'ours 19', page: 'oursElement.js', react: 19 },
    { name: 'r2wc 19', page: 'r2wc.js', react: 19 },
  ],
  run: browserRounds(['warmUp', 'warmUp', 'elements', 'elements', 'elements']),
  works,
  targets: Object.entries(works).map(([work, label]) => ({
    label: `${label}, ours ÷ r2wc`,
    limit: 0.5,
    ours: ['ours 19', work],
    other: ['r2wc 19', work],
  })),
};
