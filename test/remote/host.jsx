import React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { remoteComponent } from 'ngreact-islands/remote';
import { show } from './show.jsx';

window.hostModules = { react: React, 'react/jsx-runtime': jsxRuntime };

window.show = (options) => show(remoteComponent, options);
