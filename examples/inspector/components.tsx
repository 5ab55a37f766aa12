import { Portal } from 'ngreact-islands/portal';
import { useState, type ReactNode } from 'react';

function Card({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="card" aria-label={title}>
      <small>{title}</small>
      <b>{children}</b>
    </section>
  );
}

export function StationName({ name }: { name: string }) {
  return <Card title="Station">{name}</Card>;
}

export function WindChart({ readings }: { readings: { knots: number }[] }) {
  const points = readings.slice(-40).map(({ knots }, x) => [x, 30 - knots]);
  return (
    <Card title="Wind">
      <svg viewBox="0 0 39 30" preserveAspectRatio="none" aria-hidden>
        <polyline points={points.join(' ')} />
      </svg>
    </Card>
  );
}

export function ReadingCount({ count }: { count: number }) {
  return <Card title="Readings">{count.toLocaleString('en')}</Card>;
}

export function BatteryLevel({ percent }: { percent: number }) {
  return <Card title="Battery">{percent}%</Card>;
}

export function Alerts() {
  const [on, setOn] = useState(true);
  return (
    <Portal to="alerts" showInReact>
      <div className="row">
        <button onClick={() => setOn(!on)}>{on ? 'Mute' : 'Unmute'}</button>
        <span>Gale alerts are {on ? 'on' : 'off'}.</span>
      </div>
    </Portal>
  );
}
