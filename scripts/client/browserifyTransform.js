const { PassThrough, Transform } = require('stream');

function hasClient() {
  try {
    return Boolean(require.resolve('react-dom/client'));
  } catch (error) {
    return error.code !== 'MODULE_NOT_FOUND';
  }
}

/** Browserify stops at a missing file even inside `try`, so `react-dom/client` is left out where there is none. */
module.exports = function browserifyTransform(file) {
  if (!file.endsWith('optional.js') || hasClient()) return new PassThrough();
  return new Transform({
    transform: (_chunk, _encoding, done) => done(),
    flush: (done) => done(null, "module.exports = require('react-dom');"),
  });
};
