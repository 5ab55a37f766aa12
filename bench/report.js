const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { root } = require('../scripts/run');
const { chart } = require('./chart');
const { figureTable, summaryTable, targetTable } = require('./tables');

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

/** Prints a suite's figures and targets, and with `write` puts the figures in the docs. */
exports.report = (name, suite, samples, { runs, rounds, runtime, write }) => {
  const machine = `${os.cpus().length} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}`;
  const conditions = `${runs > 1 ? `${runs} runs of ` : ''}${rounds} round${rounds > 1 ? 's' : ''} in ${runtime}, on ${machine}.`;
  console.log(`\n## ${name}\n\n${figureTable(suite, samples)}\n\n${conditions}\n\n${targetTable(suite, samples)}`);
  if (!write || !suite.doc) return;
  fill(suite.doc, name, `${(suite.summary ? summaryTable : figureTable)(suite, samples)}\n\n${conditions}`);
  if (suite.chart) fs.writeFileSync(path.join(root, 'docs/performance.svg'), chart(suite, samples));
  if (suite.headline) fill('README.md', name, suite.headline(samples));
};
