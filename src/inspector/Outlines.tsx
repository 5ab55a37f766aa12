/** @jsxRuntime classic */
import React, { useEffect, useMemo, useState, type ReactElement } from 'react';
import { hostElement } from '../core/tree/HostContext.js';
import type { Active } from './IslandTable.js';
import { placeOf, withRoomForLabel } from './labels.js';
import { measure, type Measured } from './measure.js';
import type { Row } from './rows.js';

/** The innermost of the islands that are around an event's target. */
function islandOn(path: EventTarget[], islands: Measured[]): Measured | undefined {
  const byElement = new Map<unknown, Measured>(islands.map((island) => [hostElement(island.row.island), island]));
  return byElement.get(path.find((target) => byElement.has(target)));
}

/** A frame over each island that is in view. It changes nothing in the page. */
export function Outlines({ rows, active }: { rows: Row[]; active: Active }): ReactElement {
  const [moves, setMoves] = useState(0);
  const [pointerPath, setPointerPath] = useState<EventTarget[]>([]);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['scroll', 'resize']) window.addEventListener(type, () => setMoves((n) => n + 1), options);
    window.addEventListener('pointerover', (event) => setPointerPath(event.composedPath()), options);
    window.addEventListener('pointerout', (event) => event.relatedTarget || setPointerPath([]), options);
    return () => listening.abort();
  }, []);

  const islands = useMemo(() => measure(rows), [rows, moves]);
  const labelled = useMemo(() => withRoomForLabel(islands), [islands]);
  const pointed = islandOn(pointerPath, islands);
  return (
    <div aria-hidden="true" className="outlines">
      {islands.map((island) => {
        const { id, name } = island.row;
        const { top, left, width, height } = island.box;
        const isChosen = island === pointed || id === active;
        const place = placeOf(island);
        return (
          <div
            key={id}
            className={isChosen || name === active ? 'outline active' : 'outline'}
            style={{ top, left, width, height }}
          >
            {(isChosen || labelled.has(island)) && (
              <span className={place} style={place === 'inside' ? { top: Math.max(-top, 0) } : undefined}>
                {name}
              </span>
            )}
          </div>
        );
      })}
    </div>
  );
}
