/**
 * Leaves `react-dom/client` out where the app's `react-dom` has no such file. Webpack's own resolver is asked, so
 * aliases count. If `react-dom` is not on disk either, it is external or shared, and the request stays as it is.
 */
module.exports = function webpackLoader(source) {
  const done = this.async();
  const exists = (id) => new Promise((resolve) => this.resolve(this.context, id, (error) => resolve(!error)));
  Promise.all([exists('react-dom'), exists('react-dom/client')]).then(([hasReactDom, hasClient]) =>
    done(null, hasReactDom && !hasClient ? "module.exports = require('react-dom');" : source),
  );
};
