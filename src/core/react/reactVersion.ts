import React from 'react';
import { fault } from '../errors.js';

export const reactMajor = /* @__PURE__ */ parseInt(React.version);

/** Throws if React is too old to have hooks. */
export function checkReactVersion(): void {
  if (React.useState as unknown) return;
  throw fault(
    `React 16.8 or later is needed, and this is ${React.version}. Install react@16 and react-dom@16, and replace ` +
      'React.createClass and React.PropTypes with the packages create-react-class and prop-types.',
  );
}
