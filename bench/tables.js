const { figure } = require('./Samples');

const table = (head, rows) =>
  [head, head.map((_, index) => (index ? '---:' : '---')), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** A suite's figures and its targets, as Markdown. */
exports.tables = ({ entrants, works, targets }, samples) => {
  const cell = (stats) =>
    stats ? `${figure(stats.median)} ±${Math.round((50 * (stats.high - stats.low)) / stats.median)}%` : '–';
  const figures = Object.entries(works).map(([work, label]) => [
    label,
    ...entrants.map(({ name }) => cell(samples.of(name, work))),
  ]);
  const verdicts = targets
    .map(({ label, limit, ours, other }) => [
      label,
      limit,
      other ? samples.ratio(ours, other) : samples.of(...ours)?.median,
    ])
    .filter(([, , value]) => value >= 0)
    .map(([label, limit, value]) => [label, limit, value.toFixed(2), value <= limit ? 'met' : '**missed**']);
  return `${table(['Work', ...entrants.map(({ name }) => name)], figures)}\n\n${table(['Target', 'At most', 'Measured', 'Result'], verdicts)}`;
};
