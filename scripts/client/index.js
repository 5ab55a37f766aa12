/* global __webpack_require__ */
// Webpack warns of an optional file that is missing, so it reads optional.js through a loader. It alone follows
// `require.context`, which keeps that request from the other bundlers.
module.exports =
  typeof __webpack_require__ === 'function'
    ? require.context('!!./webpackLoader.js!./', false, /optional\.js$/)('./optional.js')
    : require('./optional.js');
