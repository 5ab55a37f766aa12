const esbuild = require('esbuild');
const { root } = require('../../scripts/run');

/** A production bundle of a file, on the built package and the given major of React. */
exports.bundle = async (file, react, options) => {
  const suffix = react === 19 ? '' : react;
  const { outputFiles } = await esbuild.build({
    entryPoints: [file],
    absWorkingDir: root,
    alias: { react: `react${suffix}`, 'react-dom': `react-dom${suffix}` },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
};
