const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { serveExamples } = require('../../examples/serve.ts');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');

const checkout = path.join(__dirname, '../..');

describe('the examples command', () => {
  const args = ['--import', 'tsx', 'examples/serve.ts'];
  const withPort = (PORT) => ({ cwd: checkout, env: { ...process.env, PORT }, encoding: 'utf8' });

  it('moves from a port that is taken, prints its URL, and stops when asked', async () => {
    const other = await serve({});
    const { port } = new URL(other.url);
    const child = spawn(process.execPath, args, { ...withPort(port), stdio: ['ignore', 'pipe', 'inherit'] });
    const exit = once(child, 'exit');
    try {
      let output = '';
      for await (const chunk of child.stdout) if ((output += chunk).includes('Ctrl+C')) break;
      expect(output).toContain(`Port ${port} is taken`);
      const [url] = output.match(/http:\/\/127\.0\.0\.1:\d+\//);
      expect(await (await fetch(url)).text()).toContain('<title>ngreact-islands examples</title>');
    } finally {
      child.kill('SIGINT');
      await Promise.all([exit, other.close()]);
    }
  });

  it('refuses a PORT that is no port', () => {
    const { status, stderr } = spawnSync(process.execPath, args, withPort('eighty'));
    expect(status).toBe(1);
    expect(stderr).toContain('PORT is "eighty", which is no port.');
  });
});

describe('a new example folder', () => {
  const { keep, open } = useBrowser();
  const metadata = { title: 'New', summary: 'A <b> stays text.', group: 'More', order: 1, files: ['index.html'] };
  let folder;

  beforeEach(() => {
    fs.mkdirSync(path.join(checkout, '.cache'), { recursive: true });
    folder = fs.mkdtempSync(path.join(checkout, '.cache/new-examples-'));
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  function add(name, fields, files) {
    const json = JSON.stringify({ ...metadata, ...fields });
    fs.mkdirSync(path.join(folder, name), { recursive: true });
    for (const [file, text] of Object.entries({ 'example.json': json, 'index.html': '', ...files })) {
      fs.writeFileSync(path.join(folder, name, file), text);
    }
  }

  it('may have several pages, several entries and a server of its own', async () => {
    add(
      'new',
      { pages: { First: 'index.html', Second: 'second.html?stage=2' }, entries: ['first.ts', 'second.jsx'] },
      {
        'index.html': '<body><script src="first.js"></script>',
        'second.html': '<body><script src="second.js"></script>',
        'first.ts': 'fetch("answer").then(async (reply: Response) => document.body.append(await reply.text()));',
        'second.jsx': 'document.body.append((<p>{location.search}</p>).props.children);',
        'server.ts': `import { Router } from 'express';
          export const start = async () => ({ handler: Router().get('/answer', (_, reply) => reply.send('served')) });`,
      },
    );
    const gallery = keep(await serveExamples(0, folder));
    const page = await open(gallery.url);
    const body = page.frameLocator('iframe:visible').locator('body');
    expect(await page.locator('h1 + p').textContent()).toBe(metadata.summary);
    await body.getByText('served').waitFor();
    await page.getByRole('tab', { name: 'Second' }).click();
    await body.getByText('?stage=2').waitFor();
  });

  it('is reported if it does not build, and leaves the others running', async () => {
    add('broken', {}, { 'app.jsx': 'import "./absent.js";' });
    add('sound', {}, { 'index.html': '<script src="app.js"></script>', 'app.jsx': 'document.title = "ran";' });
    const gallery = keep(await serveExamples(0, folder));
    expect(gallery.problems).toEqual([jasmine.stringMatching(/broken.app\.jsx.*absent\.js/)]);
    expect(await (await open(`${gallery.url}/sound/`)).title()).toBe('ran');
  });

  it('is refused, with the reason, if its metadata is wrong', async () => {
    for (const [fields, reason] of [
      [{ title: undefined }, '"title" must be text'],
      [{ files: 'index.html' }, '"files" must be a list'],
      [{ pages: {} }, '"pages" must be an object'],
      [{ file: [] }, 'there is no field "file"'],
      [{ entries: ['main.ts'] }, 'the folder has no "main.ts"'],
    ]) {
      add('new', fields);
      await expectAsync(serveExamples(0, folder)).toBeRejectedWithError(new RegExp(`^new/example.json: ${reason}`));
    }
  });
});
