/** @jsxRuntime classic */
import React, { type ReactElement } from 'react';
import { MAX_NAMES, MoreNames } from './IslandTable.js';
import type { Waiting } from './waiting.js';

/** The islands that have not mounted yet. They have no props or figures, so one line serves all that are alike. */
export function WaitingTable({ waiting }: { waiting: Waiting[] }): ReactElement {
  return (
    <table className="waiting" aria-label="Waiting islands">
      <thead>
        <tr>
          <th scope="col">Not mounted yet</th>
          <th scope="col">Waits for</th>
        </tr>
      </thead>
      {waiting.slice(0, MAX_NAMES).map(({ name, when, count }) => (
        <tbody key={`${when} ${name}`}>
          <tr>
            <th scope="row">{count > 1 ? `${name} × ${count}` : name}</th>
            <td>{when}</td>
          </tr>
        </tbody>
      ))}
      <MoreNames count={waiting.length} />
    </table>
  );
}
