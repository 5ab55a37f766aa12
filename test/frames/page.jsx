// A page that is an owner or a viewer, on the transport that its query names.
import React from 'react';
import { createRoot } from 'react-dom/client';
import {
  broadcastTransport,
  FrameProvider,
  materialize,
  scatter,
  storageTransport,
  windowTransport,
} from 'ngreact-islands/frames';

const query = Object.fromEntries(new URLSearchParams(location.search));
const other = () =>
  window.popup ?? document.querySelector('iframe')?.contentWindow ?? (parent === window ? opener : parent);

const transport = {
  window: () => windowTransport(other, query.origin),
  broadcast: () => broadcastTransport(query.name ?? 'spec'),
  storage: () => storageTransport(query.name ?? 'spec', window[query.area]),
}[query.transport]();

const StandIn = scatter('counter');
const Drawn = materialize('counter', ({ count, onAdd }) => (
  <button onClick={() => [onAdd(1), onAdd(1), onAdd(0)]}>Count {count}</button>
));

function Owner() {
  const [count, setCount] = React.useState(0);
  // The order of the calls shows in the digits.
  return <StandIn count={count} onAdd={(digit) => setCount((last) => last * 10 + digit)} />;
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <FrameProvider transport={transport}>{query.role === 'owner' ? <Owner /> : <Drawn />}</FrameProvider>,
);

window.embed = (src) =>
  new Promise((onload) => document.body.append(Object.assign(document.createElement('iframe'), { src, onload })));
