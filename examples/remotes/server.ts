import { Router, type RequestHandler } from 'express';
import { serve } from '../../test/support/serve.js';
import type { ExampleServer } from '../serve.js';

/** What another team has built and deployed. */
const bundle = (version: number): string => `
  const { createElement: h } = require('react');
  exports.default = ({ port }) =>
    h('div', { className: 'react' },
      h('h2', null, 'High water at ' + port + ': 06:12'),
      h('small', null, 'Version ${version}, from a second origin'));`;

export async function start(): Promise<ExampleServer> {
  let isUp = true;

  const tides: RequestHandler = ({ path }, response) => {
    if (isUp) response.type('js').send(bundle(parseInt(path.slice(1))));
    else response.sendStatus(503);
  };
  const headers = {
    'Access-Control-Allow-Origin': '*',
    'Cache-Control': 'no-store',
  };
  const remote = await serve({ '/tides': tides }, { headers });

  const handler = Router()
    .get('/registry/tides/:version', (request, response) => {
      const version = parseInt(request.params.version);
      if (request.get('Authorization') === 'Bearer example-token') {
        response.json({ url: `${remote.url}/tides/${version}.js` });
      } else response.sendStatus(401);
    })
    .post(['/up', '/down'], ({ path }, response) => {
      isUp = path === '/up';
      response.sendStatus(204);
    });

  return { handler, close: remote.close };
}
