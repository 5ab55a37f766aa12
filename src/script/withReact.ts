// The entry of the script-tag build that carries React, which has no such build of its own since 19.
import React from 'react';
import ReactDOM from 'react-dom';
import ReactDOMClient from 'react-dom/client';

export { default } from '../index.js';
export * from '../index.js';

Object.assign(window, { React, ReactDOM: { ...ReactDOM, ...ReactDOMClient } });
