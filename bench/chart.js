const { figure } = require('./Samples');

const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, ROW] = [440, 150, 220, 22];

const colour = (name) => (name.startsWith('ours') ? '#0b7285' : name === 'AngularJS' ? '#ced4da' : '#8d99a6');

function panel(title, bars) {
  const scale = BAR_WIDTH / Math.max(...bars.map(({ high }) => high));
  const x = (value) => (LABEL_WIDTH + value * scale).toFixed(1);
  const rows = bars.map(
    ({ name, low, median, high }, index) => `<g transform="translate(0 ${ROW * (index + 1)})">
<text x="${LABEL_WIDTH - 8}" y="4" text-anchor="end">${name}</text>
<path d="M${LABEL_WIDTH} 0H${x(median)}" stroke="${colour(name)}" stroke-width="15"/>
<path d="M${x(low)} 0H${x(high)}" stroke="#212529"/><text x="${x(high)}" dx="6" y="4">${figure(median)}</text></g>`,
  );
  return `<text font-weight="600" font-size="14">${title}</text>\n${rows.join('\n')}`;
}

/** A bar chart of the suite's main works: the medians, with a line between the quartiles. */
exports.chart = ({ entrants, chart }, samples) => {
  const shown = entrants.filter(({ checkout }) => !checkout);
  const height = ROW * (shown.length + 3);
  const panels = chart.map(({ title, work, option }, index) => {
    const bars = [
      ...(option ? [{ name: `ours, ${option.label}`, ...samples.of('ours', option.work) }] : []),
      ...shown.map(({ name }) => ({ name, ...samples.of(name, work) })),
    ].filter(({ median }) => median);
    return `<g transform="translate(${20 + (index % 2) * PANEL_WIDTH} ${30 + Math.floor(index / 2) * height})">${panel(title, bars)}</g>`;
  });
  const [width, total] = [2 * PANEL_WIDTH + 20, Math.ceil(chart.length / 2) * height + 20];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" font-family="system-ui, sans-serif" font-size="12" fill="#212529">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${panels.join('\n')}
</svg>
`;
};
