const fs = require('node:fs');
const path = require('node:path');
const { createProject, sh } = require('../package/project');
const { createApp } = require('./createApp');

/** Each Jest runs once, with the React of its time. */
const JESTS_BY_REACT = { 16: [27, 28], 19: [29, 30] };
const JESTS = Object.values(JESTS_BY_REACT).flat();

const TOOLS = [
  ...JESTS.flatMap((major) => [`jest${major}@npm:jest@${major}`, `jsdom${major}@npm:jest-environment-jsdom@${major}`]),
  'vitest@4',
  'jsdom@26',
];

describe('the packed package, in the specs of an app with angular-mocks', () => {
  let tools;
  beforeAll(() => (tools = path.join(createProject('runners', TOOLS), 'node_modules')));

  for (const react of [16, 19]) {
    describe(`on React ${react}`, () => {
      let project;
      beforeAll(() => {
        project = createApp(react, ['angular-mocks@1.8']);
        fs.cpSync(path.join(__dirname, 'suite'), path.join(project, 'suite'), { recursive: true });
      });

      function expectPasses(numPassedTests, command, config) {
        fs.writeFileSync(path.join(project, 'runner.config.js'), `module.exports = ${JSON.stringify(config)};`);
        sh(`REACT=${react} node ${command} --config runner.config.js --outputFile report.json`, project);
        const report = path.join(project, 'report.json');
        expect(JSON.parse(fs.readFileSync(report, 'utf8'))).toEqual(
          jasmine.objectContaining({ numPassedTests, success: true }),
        );
        fs.rmSync(report);
      }

      for (const major of JESTS_BY_REACT[react]) {
        it(`runs under Jest ${major}, also with AngularJS stubbed`, () =>
          expectPasses(7, `"${tools}/jest${major}/bin/jest.js" --json jest.test stubbed.test`, {
            testEnvironment: path.join(tools, `jsdom${major}`),
            setupFiles: ['./suite/setup.js'],
            cacheDirectory: path.join(project, 'cache'),
            transform: {},
          }));
      }

      it('runs under Vitest', () =>
        expectPasses(4, `"${tools}/vitest/vitest.mjs" run --reporter json vitest.test`, {
          test: { environment: 'jsdom', globals: true, setupFiles: ['./suite/setup.js', './suite/vitestSetup.js'] },
        }));
    });
  }
});
