import React from 'react';
import { FrameProvider, localTransport, materialize, scatter } from 'ngreact-islands/frames';
import { renderReact } from '../karma/reactRoot';

export const StandIn = scatter('view');

/** A React root with a transport object of its own, as it would have in its own frame. */
export function sideOn(transport) {
  const root = renderReact(null);
  return { ...root, show: (content) => root.render(<FrameProvider transport={transport}>{content}</FrameProvider>) };
}

/** Two sides on one wire. `delay(task)` keeps what is sent during the task on its way, and returns its arrival. */
export function connect(Real, options) {
  const wire = localTransport();
  const sent = [];
  let onTheWay;
  wire.subscribe((text) => sent.push(JSON.parse(text.startsWith('{') ? text : '{}')));
  const side = () => sideOn({ ...wire, send: (text) => (onTheWay ? onTheWay.push(text) : wire.send(text)) });
  function delay(task) {
    const texts = [];
    onTheWay = texts;
    task();
    onTheWay = undefined;
    return () => texts.forEach(wire.send);
  }
  const Drawn = materialize('view', Real, options);
  const [owner, viewer] = [side(), side()];
  viewer.show(<Drawn />);
  return { wire, sent, owner, viewer, side, delay, Drawn, text: () => viewer.element.textContent };
}
