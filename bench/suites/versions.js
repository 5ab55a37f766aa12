// The plain rows on each React, beside the peers where they are fastest, and beside no bridge at all.
const { browserRounds } = require('../browserRounds');

const on = (name, page, reacts) => reacts.map((react) => ({ name: `${name} ${react}`, page, react }));

const WORK = {
  mount: 'mount',
  'update all': 'update every island',
  'update one': 'update one island',
  destroy: 'destroy all',
};

const ratio = (label, limit, ours, other) => ({ label, limit, ours, other });

module.exports = {
  entrants: [
    ...on('ours', 'ours.js', [16, 18, 19]),
    ...on('ngReact', 'ngReact.js', [16]),
    ...on('react2angular', 'react2angular.js', [16]),
    ...on('floor', 'floor.jsx', [19]),
  ],
  rounds: 3,
  run: browserRounds(['warmUp', 'warmUp', ...Array(6).fill(1000), 'warmUpLarge', 10000]),
  works: Object.fromEntries(
    [1000, 10000].flatMap((size) =>
      Object.entries(WORK).map(([work, label]) => [`${work} ${size}`, `${size.toLocaleString('en')}: ${label}`]),
    ),
  ),
  targets: [
    ...['ngReact', 'react2angular'].map((peer) =>
      ratio(`1,000: mount, ours on 19 ÷ ${peer} on 16`, 1, ['ours 19', 'mount 1000'], [`${peer} 16`, 'mount 1000']),
    ),
    ...[16, 18, 19].flatMap((react) =>
      ['mount', 'update all', 'destroy'].map((work) =>
        ratio(
          `${WORK[work]}, 10,000 ÷ 1,000 on React ${react}`,
          20,
          [`ours ${react}`, `${work} 10000`],
          [`ours ${react}`, `${work} 1000`],
        ),
      ),
    ),
    ...['mount', 'update all'].map((work) =>
      ratio(
        `Long-range aim, 1,000: ${WORK[work]}, ours ÷ floor on React 19`,
        1.25,
        ['ours 19', `${work} 1000`],
        ['floor 19', `${work} 1000`],
      ),
    ),
  ],
};
