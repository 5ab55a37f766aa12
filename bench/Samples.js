/** The values measured for each entrant and work. */
exports.Samples = class {
  #values = new Map();

  record = (entrant, work, value) => {
    const key = `${entrant}|${work}`;
    this.#values.set(key, [...(this.#values.get(key) ?? []), value]);
  };

  /** The median and the quartiles, or nothing where the entrant sat the work out. */
  of(entrant, work) {
    const sorted = this.#values.get(`${entrant}|${work}`)?.toSorted((a, b) => a - b);
    const at = (share) => {
      const position = (sorted.length - 1) * share;
      const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
      return below + (above - below) * (position % 1);
    };
    return sorted && { low: at(0.25), median: at(0.5), high: at(0.75) };
  }

  ratio(ours, other) {
    return this.of(...ours)?.median / this.of(...other)?.median;
  }
};

exports.figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value < 10 ? 2 : 3);
