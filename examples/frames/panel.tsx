import {
  FrameProvider,
  materialize,
  windowTransport,
} from 'ngreact-islands/frames';
import { createRoot } from 'react-dom/client';

export interface ThermostatProps {
  room: string;
  degrees: number;
  onStep: (by: number) => void;
}

function Thermostat({ room, degrees, onStep }: ThermostatProps) {
  return (
    <section className="react thermostat">
      <h2>{room}</h2>
      <div className="row">
        <button onClick={() => onStep(-1)}>Cooler</button>
        <output>{degrees} °C</output>
        <button onClick={() => onStep(1)}>Warmer</button>
      </div>
    </section>
  );
}

const Materialized = materialize('thermostat', Thermostat);

// The same page serves as the pop-out and as the iframe.
const owner = windowTransport(
  window.opener ?? window.parent,
  location.origin,
);

createRoot(document.getElementById('panel')!).render(
  <FrameProvider transport={owner}>
    <Materialized />
  </FrameProvider>,
);
