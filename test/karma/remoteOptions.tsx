import React from 'react';

// test/remote has the specs that need a server. The others use the `fetch` option in its place.
let lastUrl = 0;
export const newUrl = () => `${location.origin}/remote-${++lastUrl}.js`;
export const GREETER = 'exports.default = ({ name }) => "Hi " + name';

/** The options for a CommonJS remote with this source. `fetch` is a spy. */
export const remote = (source = GREETER, options = {}) => ({
  url: newUrl(),
  format: 'commonjs',
  fetch: jasmine.createSpy().and.callFake(async (...args) => (typeof source === 'function' ? source(...args) : source)),
  errorFallback: ({ error, retry }) => (
    <a onClick={retry} title={error.message}>
      {error.code}
    </a>
  ),
  ...options,
});
