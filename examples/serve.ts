// `npm start`: builds the examples and serves them on loopback.
import fs from 'node:fs';
import path from 'node:path';
import type { RequestHandler } from 'express';
import { serve } from '../test/support/serve.js';
import { buildGallery } from './gallery/build.js';
import { findExamples, type Example } from './gallery/findExamples.js';

const DEFAULT_PORT = 8080;
const checkout = path.join(__dirname, '..');

/** What `start()` in an example's `server.ts` resolves to. */
export interface ExampleServer {
  /** Sees the requests below the example's URL before its files do. */
  handler: RequestHandler;
  close?(): Promise<void>;
}

/** A gallery that is being served. */
export interface Gallery {
  url: string;
  /** What failed to build. The other examples still run. */
  problems: string[];
  /** Stops the servers and deletes the build. */
  close(): Promise<void>;
}

/**
 * Builds the examples in `folder` and serves them on `port`, or on a free port if that is 0 or taken.
 *
 * @example
 * const { url, close } = await serveExamples(0);
 */
export async function serveExamples(port: number, folder = __dirname): Promise<Gallery> {
  const examples = findExamples(folder);
  // A folder for each call, so that the specs can run while `npm start` does.
  const builds = path.join(checkout, '.cache/examples');
  fs.mkdirSync(builds, { recursive: true });
  const output = fs.mkdtempSync(builds + path.sep);
  const servers: Pick<ExampleServer, 'close'>[] = [];
  const close = async (): Promise<void> => {
    fs.rmSync(output, { recursive: true, force: true });
    await Promise.all(servers.map((server) => server.close?.()));
  };

  try {
    const problems = await buildGallery(examples, output);
    const mounts: Record<string, string | RequestHandler> = {};
    for (const example of examples) {
      const own = await startOwnServer(example);
      if (!own) continue;
      servers.push(own);
      mounts[`/${example.name}`] = own.handler;
    }
    mounts['/'] = output;
    for (const shared of ['/dist', '/node_modules/angular']) mounts[shared] = path.join(checkout, shared);
    const server = await serve(mounts, { port }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      return serve(mounts);
    });
    servers.push(server);
    return { url: server.url, problems, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function startOwnServer({ folder }: Example): Promise<ExampleServer> | undefined {
  const file = path.join(folder, 'server.ts');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- tsx hooks `require` in the specs, not `import()`
  return fs.existsSync(file) ? require(file).start() : undefined;
}

async function main(): Promise<void> {
  const asked = process.env.PORT || String(DEFAULT_PORT);
  const port = Number(asked);
  if (!/^\d+$/.test(asked) || port > 65535) {
    throw new Error(`PORT is "${asked}", which is no port. Set it to a number up to 65535, or unset it.`);
  }
  console.log('Building the examples...');
  const { url, problems, close } = await serveExamples(port);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => close().then(() => process.exit()));
  for (const problem of problems) console.error(problem);
  if (!fs.existsSync(path.join(checkout, 'dist'))) {
    console.error('dist/ is missing, so pages of script tags will be blank. Run "npm run build".');
  }
  if (port && !url.endsWith(`:${port}`)) console.log(`Port ${port} is taken, so a free one is used.`);
  console.log(`The examples are at ${url}/ (Ctrl+C stops the server).`);
}

if (require.main === module) {
  main().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
