/** The value that `share` of the values are below. */
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

const median = (values) => quantile(values, 0.5);

/** The values measured for each entrant and work, run by run. */
exports.Samples = class {
  #runs = [];

  /** Returns the function that records the new run's values. */
  startRun() {
    const run = new Map();
    this.#runs.push(run);
    return (entrant, work, value) => {
      const key = `${entrant}|${work}`;
      run.set(key, [...(run.get(key) ?? []), value]);
    };
  }

  /** The median of the runs' medians and the quartiles of all values, or nothing where the entrant sat the work out. */
  of(entrant, work) {
    const runs = this.#valuesOf(entrant, work);
    if (runs.length === 0) return undefined;
    return { low: quantile(runs.flat(), 0.25), median: median(runs.map(median)), high: quantile(runs.flat(), 0.75) };
  }

  /** Each run's median for `ours`, as a share of that for `other` if there is one. Both are `[entrant, work]`. */
  byRun(ours, other) {
    const divisors = other && this.#valuesOf(...other).map(median);
    if (divisors?.length === 0) return [];
    return this.#valuesOf(...ours).map((values, run) => median(values) / (divisors?.[run] ?? 1));
  }

  ratio(ours, other) {
    return median(this.byRun(ours, other));
  }

  #valuesOf(entrant, work) {
    return this.#runs.map((run) => run.get(`${entrant}|${work}`)).filter(Boolean);
  }
};

exports.figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value < 10 ? 2 : 3);
