const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { root } = require('../../scripts/run');

const SIZES = [500, 5000];
const repeat = (times, make) => Array.from({ length: times }, (_, index) => make(index)).join('\n');

/** One feature's four files, with one misspelt attribute. */
const feature = (n) => ({
  'View.tsx': `export function View({ rows, onPick }: Props) {\n${repeat(30, (line) => `  const part${line} = rows.filter((row) => row.kind === ${line}).map((row) => <li key={row.id}>{row.name}</li>);`)}
    return <ul onClick={onPick}>{part0}</ul>;\n}\nView.propTypes = { rows: PropTypes.array, onPick: PropTypes.func };`,
  'Controller.js': `export class Controller {\n${repeat(30, (line) => `  load${line}(id) { return this.$http.get('/api/${line}/' + id).then(({ data }) => (this.rows = data)); }`)}\n}`,
  'module.js': `import { View } from './View'; import { Controller } from './Controller';
    angular.module('feature${n}', ['react']).value('View${n}', View)
      .directive('view${n}', (reactDirective) => reactDirective(View))
      .component('page${n}', { controller: Controller, templateUrl: 'feature${n}/page.html' });`,
  'page.html': `${repeat(30, (line) => `<div class="row" ng-if="$ctrl.rows[${line}]"><a ng-click="$ctrl.load${line}(1)">{{ $ctrl.title }}</a></div>`)}
    <view${n} rosw="$ctrl.rows"></view${n}><react-component name="View${n}"></react-component><page${n + 1}></page${n + 1}>`,
});

function writeProject(folder, size) {
  for (let n = 0; n < size / 4; n++) {
    fs.mkdirSync(path.join(folder, `feature${n}`), { recursive: true });
    for (const [file, text] of Object.entries(feature(n)))
      fs.writeFileSync(path.join(folder, `feature${n}`, file), text);
  }
}

/** Runs the built command in a process that tells its peak memory as it ends. */
function measure(command, folder) {
  const probe = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const args = ['--import', probe, path.join(root, 'dist/cli.js'), command, folder, '--format', 'json'];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const { findings, angularjs } = JSON.parse(stdout);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr) * 1.024e-3,
    count: (findings ?? angularjs).length,
  };
}

async function run(entrants, rounds, record) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ngreact-bench-'));
  try {
    for (const size of SIZES) writeProject(path.join(scratch, `${size}`), size);
    for (let round = 0; round < rounds; round++) {
      for (const [{ name }, size] of entrants.flatMap((entrant) => SIZES.map((each) => [entrant, each]))) {
        const { seconds, megabytes, count } = measure(name, path.join(scratch, `${size}`));
        if (count !== size / 4) throw new Error(`${name} listed ${count} entries for ${size} files, not ${size / 4}.`);
        record(name, `time ${size}`, seconds);
        record(name, `memory ${size}`, megabytes);
      }
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return `Node ${process.versions.node}`;
}

const entrants = [{ name: 'doctor' }, { name: 'progress' }];

module.exports = {
  doc: 'docs/doctor.md',
  entrants,
  run,
  works: { 'time 500': '500 files, s', 'time 5000': '5,000 files, s', 'memory 5000': '5,000 files, peak MB' },
  targets: entrants.flatMap(({ name }) => [
    { label: `${name}, 5,000 files, s`, limit: 10, ours: [name, 'time 5000'] },
    { label: `${name}, 5,000 files, MB`, limit: 500, ours: [name, 'memory 5000'] },
    { label: `${name}, 5,000 ÷ 500 files`, limit: 10, ours: [name, 'time 5000'], other: [name, 'time 500'] },
  ]),
};
