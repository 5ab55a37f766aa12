const path = require('node:path');
const { root } = require('../../scripts/run');
const { serve } = require('../support/serve');

const COUNTER = '<counter count="count" on-add="add"></counter> <output>{{ count }}</output>';

/** Opens a page with `html` in `#app`, and a tag for each script. `checkout/` leads to the installed packages. */
exports.openPage = async (browser, project, scripts, html = COUNTER) => {
  const tags = scripts.map((file) => `<script src="/${file}"></script>`).join('');
  const server = await serve({
    '/page': (_request, response) =>
      response.send(`<!doctype html><meta charset="utf-8"><div id="app">${html}</div>${tags}`),
    '/checkout': path.join(root, 'node_modules'),
    '/': project,
  });
  return browser.open(`${browser.keep(server).url}/page`);
};
