/**
 * Takes back webpack's warning that optional.js asks for a missing file. The request itself stays, since
 * an external or a shared module may answer it even where the installed React has no such file.
 */
module.exports = function webpackLoader(source) {
  const { _compilation: compilation, resourcePath } = this;
  if (!compilation) return source;

  function dropWarning() {
    const index = compilation.warnings.findIndex(
      ({ name, module, origin }) =>
        name === 'ModuleNotFoundError' && (module || origin || {}).resource === resourcePath,
    );
    if (index >= 0) compilation.warnings.splice(index, 1);
  }

  // Each rebuild warns anew.
  this.cacheable(false);
  if (compilation.hooks) compilation.hooks.seal.tap('ngreact-islands', dropWarning);
  else compilation.plugin('seal', dropWarning);
  return source;
};
