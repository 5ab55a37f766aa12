const { figure } = require('./Samples');

const table = (head, rows) =>
  [head, head.map((_, index) => (index ? '---:' : '---')), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** A suite's figures, as Markdown. */
exports.figureTable = ({ entrants, works }, samples) => {
  const cell = (stats) =>
    stats ? `${figure(stats.median)} ±${Math.round((50 * (stats.high - stats.low)) / stats.median)}%` : '–';
  const figures = Object.entries(works).map(([work, label]) => [
    label,
    ...entrants.map(({ name }) => cell(samples.of(name, work))),
  ]);
  return table(['Work', ...entrants.map(({ name }) => name)], figures);
};

/** Which of a suite's targets are met, as Markdown. */
exports.targetTable = ({ targets }, samples) => {
  const verdicts = targets
    .map(({ label, limit, ours, other }) => [
      label,
      limit,
      other ? samples.ratio(ours, other) : samples.of(...ours)?.median,
    ])
    .filter(([, , value]) => value >= 0)
    .map(([label, limit, value]) => [label, limit, value.toFixed(2), value <= limit ? 'met' : '**missed**']);
  return table(['Target', 'At most', 'Measured', 'Result'], verdicts);
};
