// npm run bench -- [suite...] [--runs 1] [--rounds 5] [--entrants pattern] [--cycles pattern] [--baseline checkout] [--write]
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { report } = require('./report');
const { Samples } = require('./Samples');
const { withBaseline } = require('./withBaseline');

const SUITES = fs.readdirSync(path.join(__dirname, 'suites')).map((file) => path.parse(file).name);

async function runSuite(name, { runs, entrants, cycles, baseline, write, ...options }) {
  const whole = withBaseline(require(`./suites/${name}`), baseline);
  const suite = { ...whole, entrants: whole.entrants.filter((entrant) => new RegExp(entrants).test(entrant.name)) };
  const rounds = Number(options.rounds ?? suite.rounds ?? 5);
  const samples = new Samples();
  let runtime;
  for (let run = 0; run < runs; run++) {
    runtime = await suite.run(suite.entrants, rounds, samples.startRun(), new RegExp(cycles));
  }
  report(name, suite, samples, { runs, rounds, runtime, write });
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '1' },
      rounds: { type: 'string' },
      baseline: { type: 'string' },
      entrants: { type: 'string', default: '' },
      cycles: { type: 'string', default: '' },
      write: { type: 'boolean' },
    },
  });
  const unknown = positionals.find((name) => !SUITES.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${SUITES.join(', ')}.`);
  for (const count of ['runs', 'rounds'])
    if (!((values[count] ?? 1) >= 1)) throw new Error(`--${count} takes a number from 1 up.`);
  if (values.baseline && !fs.existsSync(path.join(values.baseline, 'dist/esm/index.js')))
    throw new Error(`--baseline takes a built checkout. Run "npm run build" in ${values.baseline}.`);
  if (values.write && (values.entrants || values.cycles))
    throw new Error('--write needs a whole run. Leave out --entrants and --cycles.');
  for (const name of positionals.length ? positionals : SUITES) await runSuite(name, values);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
