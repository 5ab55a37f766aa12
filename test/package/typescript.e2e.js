const fs = require('node:fs');
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { expectCounterWorks } = require('./counter');
const { createProject, sh, tarball, tool } = require('./project');

const NAMES = ['ngreact-islands', 'ngreact', 'react2angular', 'angular2react'];

/** Each compiler, with types that it can parse: React 16's, and the newest. */
const ROWS = [
  { typescript: '3.9', react: '16.9.35', angular: '1.8.4', esModuleInterop: false },
  { typescript: '3.9', react: '17.0.38', angular: '1.8.4', esModuleInterop: true },
  { typescript: '4.4', react: '16.9.35', angular: '1.8.4', esModuleInterop: true },
  { typescript: '4.4', react: '18.0.28', angular: '1.8.4', esModuleInterop: false },
  { typescript: '5.3', react: '16', angular: '1.8', esModuleInterop: false },
  { typescript: '5.3', react: '19', angular: '1.8', esModuleInterop: true },
  // This one cannot turn it off.
  { typescript: '7', react: '16', angular: '1.8', esModuleInterop: true },
  { typescript: '7', react: '19', angular: '1.8', esModuleInterop: true },
];

/** What React's older types ask for in any version, though the later ones need a later compiler. */
const PINS = ['@types/prop-types@15.7.4', '@types/scheduler@0.16.2', 'csstype@3.0.10'];

/** One install holds every version, each under an alias. */
const aliases = ({ typescript, react, angular }) => [
  `typescript-${typescript}@npm:typescript@${typescript}`,
  `react-types-${react}@npm:@types/react@${react}`,
  `angular-types-${angular}@npm:@types/angular@${angular}`,
];

describe("the packed package's types, under each of its names,", () => {
  const browser = useBrowser();
  let project;

  beforeAll(() => {
    const ours = NAMES.map((name) => `${name}@file:${tarball()}`);
    const packages = [...ours, 'angular@1.8', 'react@16', 'react-dom@16', ...PINS, ...new Set(ROWS.flatMap(aliases))];
    project = createProject('typescript', packages, path.join(__dirname, 'oldTypes'));
  });

  /** `skipLibCheck` is off. It only hides errors, so what passes without it passes with it. */
  function compile(row) {
    for (const name of ['react', 'angular']) {
      const link = path.join(project, 'node_modules/@types', name);
      fs.rmSync(link, { force: true });
      fs.symlinkSync(path.join(project, `node_modules/${name}-types-${row[name]}`), link, 'junction');
    }
    const output = row.typescript === '7' ? '--module node16' : '--module commonjs --target es5';
    const options = `--strict --skipDefaultLibCheck --lib es2015,dom --jsx react --esModuleInterop ${row.esModuleInterop}`;
    const tsc = `node node_modules/typescript-${row.typescript}/bin/tsc`;
    return sh(`${tsc} ${options} ${output} --outDir out app.ts mistakes.tsx`, project);
  }

  for (const row of ROWS) {
    const setting = `TypeScript ${row.typescript}, @types/react ${row.react}, esModuleInterop ${row.esModuleInterop}`;
    it(`catch wrong names and nothing else, and the output runs: ${setting}`, async () => {
      expect(compile(row)).toBe('');
      sh(`${tool('esbuild')} out/app.js --bundle --outfile=main.js`, project);
      const server = browser.keep(await serve({ '/': project }));
      await expectCounterWorks(await browser.open(server.url), 16);
    });
  }
});
