import React from 'react';
import { createRoot } from 'react-dom/client';
import { preloadRemote, remoteComponent, useRemote } from 'ngreact-islands/federation';
import { show } from '../remote/show.jsx';

window.seen = [];

const PLUGINS = {
  spy: {
    name: 'spy',
    initContainer: (args) => (window.seen.push('init'), args),
    createScript: () => (window.seen.push('script'), Object.assign(document.createElement('script'), { id: 'mine' })),
    beforeRequest: (args) => (window.seen.push(args.id), args),
  },
  early: {
    name: 'early',
    beforePreloadRemote: () => void window.seen.push('preload'),
    resolveShare: (args) => (window.seen.push(`share ${args.pkgName}`), args),
  },
  fallback: { name: 'fallback', errorLoadRemote: () => ({ default: () => <b>Stand-in</b> }) },
};

window.show = ({ plugin, unit, ...options }) =>
  show(remoteComponent, {
    name: 'shop',
    module: './Widget',
    ...options,
    plugins: plugin && [PLUGINS[plugin]],
    shared: unit && { unit: { version: '1.0.0', lib: () => unit } },
  });

window.preload = (url) => preloadRemote({ url, name: 'shop', module: './Widget', plugins: [PLUGINS.early] });

function WithRetry({ url }) {
  const { component: Widget, retry } = useRemote({ url, name: 'shop', module: './Widget' });
  return <button onClick={retry}>{Widget && <Widget />}</button>;
}

window.showWithRetry = (url) =>
  createRoot(document.body.appendChild(document.createElement('div'))).render(<WithRetry url={url} />);
