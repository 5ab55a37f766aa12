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

/** The few figures that a suite's doc shows. In a row, `ours` is the work that the first entrant does in place of `work`. */
exports.summaryTable = ({ entrants, summary }, samples) => {
  const shown = entrants.filter(({ checkout }) => !checkout);
  const cell = (stats) => (stats ? figure(stats.median) : '–');
  const figures = summary.map(({ label, work, ours = work }) => [
    label,
    ...shown.map(({ name }, index) => cell(samples.of(name, index === 0 ? ours : work))),
  ]);
  return table(['Work', ...shown.map(({ name }) => name)], figures);
};

/** Which of a suite's targets are met, as Markdown. */
exports.targetTable = ({ targets }, samples) => {
  const verdicts = targets
    .filter(({ ours, other }) => samples.byRun(ours, other).length > 0)
    .map(({ label, limit, ours, other }) => {
      const value = samples.ratio(ours, other);
      const runs = samples.byRun(ours, other).map(figure).join(', ');
      return [label, limit, runs, value.toPrecision(3), value <= limit ? 'met' : '**missed**'];
    });
  return table(['Target', 'At most', 'Each run', 'Median', 'Result'], verdicts);
};
