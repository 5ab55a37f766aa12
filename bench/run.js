// npm run bench -- [suite...] [--rounds 5] [--entrants pattern] [--cycles pattern] [--write]
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { root } = require('../scripts/run');
const { chart } = require('./chart');
const { Samples } = require('./Samples');
const { figureTable, targetTable } = require('./tables');

const SUITES = fs.readdirSync(path.join(__dirname, 'suites')).map((file) => path.parse(file).name);

/** Replaces what stands between `<!-- bench: name -->` and `<!-- /bench -->` in a doc. */
function fill(file, name, text) {
  const doc = fs.readFileSync(path.join(root, file), 'utf8');
  const section = new RegExp(`(<!-- bench: ${name} -->)[^]*?(<!-- /bench -->)`);
  if (!section.test(doc)) throw new Error(`${file} has no "<!-- bench: ${name} -->" section to fill.`);
  fs.writeFileSync(
    path.join(root, file),
    doc.replace(section, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
  );
}

async function runSuite(name, { rounds, entrants, cycles, write }) {
  const whole = require(`./suites/${name}`);
  const suite = { ...whole, entrants: whole.entrants.filter((entrant) => new RegExp(entrants).test(entrant.name)) };
  const samples = new Samples();
  const runtime = await suite.run(suite.entrants, Number(rounds), samples.record, new RegExp(cycles));
  const machine = `${os.cpus().length} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}`;
  const report = `${figureTable(suite, samples)}\n\n${rounds} rounds in ${runtime}, on ${machine}.`;
  console.log(`\n## ${name}\n\n${report}\n\n${targetTable(suite, samples)}`);
  if (!write) return;
  fill(suite.doc, name, report);
  if (suite.chart) fs.writeFileSync(path.join(root, 'docs/performance.svg'), chart(suite, samples));
  if (suite.headline) fill('README.md', name, suite.headline(samples));
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '5' },
      entrants: { type: 'string', default: '' },
      cycles: { type: 'string', default: '' },
      write: { type: 'boolean' },
    },
  });
  const unknown = positionals.find((name) => !SUITES.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${SUITES.join(', ')}.`);
  if (!(values.rounds >= 1)) throw new Error('--rounds takes a number from 1 up.');
  if (values.write && (values.entrants || values.cycles))
    throw new Error('--write needs a whole run. Leave out --entrants and --cycles.');
  for (const name of positionals.length ? positionals : SUITES) await runSuite(name, values);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
