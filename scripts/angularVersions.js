// Runs the Angular CLI example on the majors that the docs claim, besides the 21 of `npm run test:all`.
const { mustRun } = require('./run');

const spec = 'node node_modules/jasmine/bin/jasmine.js --config=test/jasmine.json test/package/angularCli.e2e.js';

for (const ANGULAR of process.argv.length > 2 ? process.argv.slice(2) : ['17', '18', '19', '20', '22']) {
  // MUI and react-select double the time of a build, so only one has them.
  const LIBRARIES = ANGULAR === '20' ? 'on' : '';
  // Angular 22 needs a later Node than this project does.
  mustRun(ANGULAR >= 22 ? `npx --yes --package node@24 -- ${spec}` : spec, { ANGULAR, LIBRARIES });
}
