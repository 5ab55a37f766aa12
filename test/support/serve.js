const { once } = require('node:events');
const express = require('express');

const HOST = '127.0.0.1';

/**
 * Serves folders on loopback. Each call is an origin of its own.
 *
 * @param {Record<string, string | import('express').RequestHandler>} mounts For each URL prefix, a folder or
 *   an Express handler. They are tried in order.
 * @param {{ port?: number, headers?: Record<string, string> }} [options] The default port is any free one.
 *   `headers` go on every response.
 * @returns {Promise<{ url: string, close(): Promise<void> }>} `url` has no trailing slash.
 *
 * @example
 * const { url, close } = await serve({ '/': pages, '/dist': dist }, { headers: { 'Access-Control-Allow-Origin': '*' } });
 */
async function serve(mounts, { port = 0, headers = {} } = {}) {
  const app = express();
  app.use((_request, response, next) => {
    response.set(headers);
    next();
  });
  for (const [prefix, source] of Object.entries(mounts)) {
    app.use(prefix, typeof source === 'string' ? express.static(source) : source);
  }
  // Browsers ask for it unprompted, and log a 404 as an error.
  app.get('/favicon.ico', (_request, response) => response.sendStatus(204));

  const server = app.listen(port, HOST);
  await once(server, 'listening');
  return {
    url: `http://${HOST}:${server.address().port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

module.exports = { serve };
