const { spawnSync } = require('node:child_process');
const { exports: entries } = require('../../package.json');
const { root } = require('../../scripts/run');

describe('on a server', () => {
  // AngularJS itself cannot be loaded without a DOM.
  const ids = Object.keys(entries)
    .filter((entry) => /^\.\/(?!dist|package|ngReact|migrate|testing|.*angularjs|.*-router)/.test(entry))
    .map((entry) => `ngreact-islands${entry.slice(1)}`);

  for (const load of ['await import', 'require']) {
    it(`every entry that is not AngularJS's loads through ${load}`, () => {
      // A server's build has the linker finish Angular's packages. Here the compiler does.
      const source = ['@angular/compiler', ...ids]
        .map((id) => `console.log(Object.keys(${load}('${id}')).length > 0);`)
        .join('');
      const after = "console.log(typeof HTMLElement === 'undefined')";
      const type = `--input-type=${load === 'require' ? 'commonjs' : 'module'}`;
      const { stdout, stderr } = spawnSync(process.execPath, [type, '--no-warnings', '-e', source + after], {
        cwd: root,
        encoding: 'utf8',
      });
      expect(ids).toContain('ngreact-islands/angular');
      expect([stderr, stdout]).toEqual(['', 'true\n'.repeat(ids.length + 2)]);
    });
  }
});
