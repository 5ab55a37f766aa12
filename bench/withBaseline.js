/** What is allowed for noise. */
const NOISE = 1.2;

/** Enters the build of another checkout beside ours, with a target for each work: to be no slower. */
exports.withBaseline = (suite, checkout) => {
  if (!checkout || !suite.baseline) return suite;
  const [ours] = suite.entrants;
  const targets = Object.entries(suite.works).map(([work, label]) => ({
    label: `${label} ÷ baseline`,
    limit: NOISE,
    ours: [ours.name, work],
    other: ['baseline', work],
  }));
  return {
    ...suite,
    entrants: [...suite.entrants, { ...ours, ...suite.baseline, name: 'baseline', checkout }],
    targets: [...suite.targets, ...targets],
  };
};
