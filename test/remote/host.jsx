import React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { preloadRemote, remoteComponent } from 'ngreact-islands/remote';
import { connectRegistry } from './registry.mjs';
import { show } from './show.jsx';

window.hostModules = { react: React, 'react/jsx-runtime': jsxRuntime };

window.show = (options) => show(remoteComponent, options);

window.showWithProps = (options) => {
  const Remote = remoteComponent(options);
  const root = createRoot(document.body.appendChild(document.createElement('section')));
  window.setProps = (props) => flushSync(() => root.render(<Remote {...props} />));
  window.setProps({ user: { name: 'Io' } });
};

Object.assign(window, { connectRegistry, preloadRemote, showComponent: (Remote) => show(() => Remote) });
