/** @jsxRuntime classic */
import React, { Fragment, useState, type ReactElement } from 'react';
import { hostElement } from '../core/HostContext.js';
import { preview } from './preview.js';
import type { Row } from './rows.js';

const MAX_ROWS = 200;

/** More than one frame's time is worth a look. */
const SLOW = 16;

function Details({ row }: { row: Row }): ReactElement {
  const props = Object.entries(row.island.props ?? {});
  return (
    <dl>
      {props.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{preview(value)}</dd>
        </Fragment>
      ))}
      {!props.length && <dd>No props</dd>}
      {row.watches.map(({ name, depth, time }) => (
        <Fragment key={`watch ${name}`}>
          <dt className="watch">watching {name}</dt>
          <dd>{`${time.toFixed(1)} ms by ${depth}`}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

interface TableProps {
  rows: Row[];
  /** Called with the island that is pointed at or focused. */
  onActive: (id?: number) => void;
}

export function IslandTable({ rows, onActive }: TableProps): ReactElement {
  const [expanded, setExpanded] = useState<number>();
  const toggle = ({ id, island }: Row): void => {
    setExpanded(id === expanded ? undefined : id);
    if (id !== expanded) hostElement(island)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <table>
      <thead>
        <tr>
          {['Island', 'Depth', 'Renders', 'Last changed', 'Watching'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      {rows.slice(0, MAX_ROWS).map((row) => (
        <tbody
          key={row.id}
          onMouseEnter={() => onActive(row.id)}
          onFocus={() => onActive(row.id)}
          onMouseLeave={() => onActive()}
          onBlur={() => onActive()}
        >
          <tr>
            <th scope="row">
              <button aria-expanded={row.id === expanded} onClick={() => toggle(row)}>
                {row.name}
              </button>
            </th>
            <td>{[...new Set(row.watches.map(({ depth }) => depth))].join(', ') || '–'}</td>
            <td>{row.renders}</td>
            <td>{row.lastChanged.join(', ') || '–'}</td>
            <td className={row.time > SLOW ? 'slow' : undefined}>
              {row.watches.length ? `${row.time.toFixed(1)} ms` : '–'}
            </td>
          </tr>
          {row.id === expanded && (
            <tr>
              <td colSpan={5}>
                <Details row={row} />
              </td>
            </tr>
          )}
        </tbody>
      ))}
      {rows.length > MAX_ROWS && <caption>{`${rows.length - MAX_ROWS} more. Filter by name to see them.`}</caption>}
    </table>
  );
}
