import { useState } from 'react';

window.evaluations = (window.evaluations ?? 0) + 1;

/** It has state, so it works only on the host's React. */
export default function Widget({ name }) {
  const [clicks, setClicks] = useState(0);
  return (
    <button onClick={() => setClicks(clicks + 1)}>
      <b>Remote {name}</b>
      <i> {clicks}</i>
    </button>
  );
}
