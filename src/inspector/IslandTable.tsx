/** @jsxRuntime classic */
import React, { Fragment, useState, type ReactElement, type ReactNode } from 'react';
import type { Props } from '../core/props/component.js';
import { hostElement } from '../core/tree/HostContext.js';
import { preview } from './preview.js';
import { toTotals, type Figures, type Row, type Total } from './rows.js';

export const MAX_NAMES = 200;

/** How many islands of one name are listed at a time. */
const PAGE = 20;

/** More than one frame's time is worth a look. */
const SLOW = 16;

/** What is pointed at or focused in the table: an island's id, or the name of a total. */
export type Active = number | string | undefined;

type OnActive = (active?: Active) => void;

function Details({ props, watches }: { props?: Props; watches: Figures['watches'] }): ReactElement {
  const entries = Object.entries(props ?? {});
  return (
    <dl>
      {entries.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{preview(value)}</dd>
        </Fragment>
      ))}
      {props && !entries.length && <dd>No props</dd>}
      {watches.map(({ name, depth, time }) => (
        <Fragment key={`watch ${name} ${depth}`}>
          <dt className="watch">watching {name}</dt>
          <dd>{`${time.toFixed(1)} ms by ${depth}`}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

interface LineProps {
  title: string;
  figures: Figures;
  className?: string;
  expanded: boolean;
  onToggle: () => void;
  subject: Active;
  onActive: OnActive;
  /** What is shown under the line. */
  children?: ReactNode;
}

function Line({ title, figures, className, expanded, onToggle, subject, onActive, children }: LineProps): ReactElement {
  const { watches, renders, lastChanged, time } = figures;
  return (
    <tbody
      className={className}
      onMouseEnter={() => onActive(subject)}
      onFocus={() => onActive(subject)}
      onMouseLeave={() => onActive()}
      onBlur={() => onActive()}
    >
      <tr>
        <th scope="row">
          <button aria-expanded={expanded} onClick={onToggle}>
            {title}
          </button>
        </th>
        <td>{[...new Set(watches.map(({ depth }) => depth))].join(', ') || '–'}</td>
        <td>{renders}</td>
        <td>{lastChanged.join(', ') || '–'}</td>
        <td className={time > SLOW ? 'slow' : undefined}>{watches.length ? `${time.toFixed(1)} ms` : '–'}</td>
      </tr>
      {children && (
        <tr>
          <td colSpan={5}>{children}</td>
        </tr>
      )}
    </tbody>
  );
}

/** The lines of one name: its only island, or a total that opens to a list of them. */
function Lines({ total, onActive }: { total: Total; onActive: OnActive }): ReactElement {
  const { name, rows, watches } = total;
  const [listed, setListed] = useState(0);
  const [expanded, setExpanded] = useState<number>();
  const isSeveral = rows.length > 1;
  const isOpen = listed > 0;

  const toggle = ({ id, island }: Row): void => {
    setExpanded(id === expanded ? undefined : id);
    if (id !== expanded) hostElement(island)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <>
      {isSeveral && (
        <Line
          title={`${name} × ${rows.length}`}
          figures={total}
          expanded={isOpen}
          onToggle={() => setListed(isOpen ? 0 : PAGE)}
          subject={name}
          onActive={onActive}
        >
          {isOpen && watches.length > 0 && <Details watches={watches} />}
        </Line>
      )}
      {rows.slice(0, isSeveral ? listed : 1).map((row) => (
        <Line
          key={row.id}
          title={isSeveral ? `${name} #${row.id}` : name}
          className={isSeveral ? 'member' : undefined}
          figures={row}
          expanded={row.id === expanded}
          onToggle={() => toggle(row)}
          subject={row.id}
          onActive={onActive}
        >
          {row.id === expanded && <Details props={row.island.props ?? {}} watches={row.watches} />}
        </Line>
      ))}
      {isOpen && rows.length > listed && (
        <tbody className="member">
          <tr>
            <td colSpan={5}>
              <button onClick={() => setListed(listed * 2)}>{`Show more (${rows.length - listed} left)`}</button>
            </td>
          </tr>
        </tbody>
      )}
    </>
  );
}

/** Says how many of a table's names are left out, if any are. */
export const MoreNames = ({ count }: { count: number }): ReactElement | null =>
  count > MAX_NAMES ? <caption>{`${count - MAX_NAMES} more. Filter by name to see them.`}</caption> : null;

export function IslandTable({ rows, onActive }: { rows: Row[]; onActive: OnActive }): ReactElement {
  const totals = toTotals(rows);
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
      {totals.slice(0, MAX_NAMES).map((total) => (
        <Lines key={total.name} total={total} onActive={onActive} />
      ))}
      <MoreNames count={totals.length} />
    </table>
  );
}
