// A user's project under Vite's development server, with Fast Refresh.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { root } = require('../../scripts/run');

const app = path.join(__dirname, 'app');

/** The package is copied, since Vite would take a link for the user's own source. */
function install(modules) {
  for (const file of ['package.json', 'dist']) {
    fs.cpSync(path.join(root, file), path.join(modules, 'ngreact-islands', file), { recursive: true });
  }
  for (const name of ['angular', 'react', 'react-dom']) {
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(modules, name), 'junction');
  }
}

function createProject() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ngreact-islands-')));
  install(path.join(folder, 'node_modules'));
  const read = (file) => fs.readFileSync(path.join(app, file), 'utf8');

  return {
    reset: () => fs.cpSync(app, folder, { recursive: true }),
    /** Saves the file as it was at first, but for one replacement. */
    edit: (file, from, to) => fs.writeFileSync(path.join(folder, file), read(file).replace(from, to)),
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),

    async serve() {
      const { createServer } = await import('vite');
      const { default: react } = await import('@vitejs/plugin-react');
      const { NODE_ENV } = process.env;
      const server = await createServer({
        root: folder,
        configFile: false,
        logLevel: 'silent',
        plugins: [react()],
        // Without the wait, the watcher drops a save that comes hard on the last.
        server: { host: '127.0.0.1', port: 0, watch: { awaitWriteFinish: { stabilityThreshold: 100 } } },
      });
      await server.listen();
      return {
        url: server.resolvedUrls.local[0],
        async close() {
          await server.close();
          // Vite sets it, and the builds of later specs would follow it.
          if (NODE_ENV === undefined) delete process.env.NODE_ENV;
        },
      };
    },
  };
}

module.exports = { createProject };
