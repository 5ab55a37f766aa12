/** @jsxRuntime classic */
import React, { useEffect, type ReactElement } from 'react';
import { useForceUpdate } from '../core/useForceUpdate.js';
import type { Row } from './rows.js';

/** The box of what an island shows. Its element is often inline, and then has no useful box of its own. */
function boxOf({ island }: Row): DOMRect {
  const range = document.createRange();
  range.selectNodeContents(island.container);
  return range.getBoundingClientRect();
}

/** A frame over each island that is in view. It changes nothing in the page. */
export function Outlines({ rows, active }: { rows: Row[]; active?: number }): ReactElement {
  const redraw = useForceUpdate();
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['scroll', 'resize'])
      window.addEventListener(type, () => redraw(), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div aria-hidden="true">
      {rows.map((row) => {
        const { top, left, bottom, right, width, height } = boxOf(row);
        if (!width || bottom < 0 || right < 0 || top > innerHeight || left > innerWidth) return null;
        return (
          <div
            key={row.id}
            className={row.id === active ? 'outline active' : 'outline'}
            style={{ top, left, width, height }}
          >
            <span>{row.name}</span>
          </div>
        );
      })}
    </div>
  );
}
