const fs = require('node:fs');
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { createProject, sh, tarball, tool } = require('./project');

const react = ['react@19', 'react-dom@19'];
const angular = (major, names) => names.map((name) => `@angular/${name}@${major}`);

describe('the packed package, beside old versions of its optional peers,', () => {
  const browser = useBrowser();
  const create = (name, packages) =>
    createProject(name, [tarball(), ...react, ...packages], path.join(__dirname, 'oldPeers'));

  const bundle = (project, entry) => sh(`${tool('esbuild')} ${entry} --bundle --outfile=main.js`, project);
  // Stricter than esbuild: a name that a package does not export ends the build.
  const webpack = (project, entry) =>
    sh(`${tool('webpack')} --mode development --no-devtool --entry ./${entry} -o .`, project);

  /** Each app ends by listing the messages of the errors that it met. */
  async function messagesOf(project) {
    fs.writeFileSync(path.join(project, 'index.html'), '<!doctype html><body><script src="main.js"></script>');
    const page = await browser.open(browser.keep(await serve({ '/': project })).url);
    return { page, messages: await page.evaluate(() => window.messages) };
  }

  describe('RxJS 5, Angular 5, AngularJS 1.3 and the first federation runtimes,', () => {
    let project;
    beforeAll(() => {
      const packages = ['rxjs@5', ...angular(5, ['core']), 'angular@1.3', '@module-federation/runtime@0.6'];
      project = create('oldest-peers', packages);
    });

    it('shows an island, and says what react2angular and angular2react need', async () => {
      bundle(project, 'angularjs.mjs');
      const { page, messages } = await messagesOf(project);
      expect(await page.textContent('react-component')).toBe('Hello Io');
      expect(messages).toEqual([
        jasmine.stringMatching(/react2angular needs AngularJS 1\.5 or later, and this is 1\.3\..* use reactDirective/),
        jasmine.stringMatching(/angular2react needs AngularJS 1\.5 or later, and this is 1\.3\..* use AngularTemplate/),
      ]);
    });

    it('builds with /federation, which says what it needs', async () => {
      expect(webpack(project, 'federation.mjs')).toContain('compiled successfully');
      expect((await messagesOf(project)).messages).toEqual([
        jasmine.stringMatching(/^old-runtime .*runtime 2\.9 or later, and this is a 0\.x\. Update/),
      ]);
    });
  });

  it('Angular 16, names the need of /angular in the error of the build', () => {
    const project = create('angular-16', angular(16, ['core', 'elements']));
    fs.writeFileSync(path.join(project, 'app.mjs'), "export { ReactComponent } from 'ngreact-islands/angular';");
    expect(() => bundle(project, 'app.mjs')).toThrowError(/needsAngular17\.js/);
  });

  describe('Angular 17 and federation runtime 2.0,', () => {
    let project;
    beforeAll(() => {
      const names = ['core', 'common', 'compiler', 'elements', 'forms', 'platform-browser'];
      project = create('recent-peers', [...angular(17, names), 'zone.js@0.14', '@module-federation/runtime@2.0']);
    });

    it('runs /angular and /angular/forms', async () => {
      bundle(project, 'angular.mjs');
      const { page, messages } = await messagesOf(project);
      expect(messages).toEqual(['no error']);
      await page.getByRole('button', { name: 'From 1' }).click();
      await page.getByText('Count 2').waitFor();
    });

    it('says what /federation needs', async () => {
      bundle(project, 'federation.mjs');
      expect((await messagesOf(project)).messages).toEqual([
        jasmine.stringMatching(/^old-runtime .*runtime 2\.9 or later, and this is 2\.0\.\d+\. Update/),
      ]);
    });
  });
});
