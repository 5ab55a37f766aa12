import { useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useApply, useService, useWatch } from 'ngreact-islands';
import type { Part } from '../Inventory.js';
import { Panel } from './containers.js';
import { RemoveButton, StockBadge } from './leaves.js';
import { PriceTag } from './prices.js';

/** Does what ngAnimate did: keeps a row that has gone until it is dropped. */
function useRows(parts: Part[]) {
  const [{ seen, rows }, setState] = useState({ seen: parts, rows: parts });
  const isLeaving = ({ sku }: Part) => !parts.some((part) => part.sku === sku);
  if (seen !== parts) {
    const next = [...parts, ...rows.filter(isLeaving)];
    setState({ seen: parts, rows: next.sort((a, b) => a.sku.localeCompare(b.sku)) });
  }
  const drop = (gone: Part) => setState((state) => ({ ...state, rows: state.rows.filter((row) => row !== gone) }));
  return { rows, isLeaving, drop };
}

export function PartList() {
  const inventory = useService('inventory');
  const navigate = useNavigate();
  const { sku: edited } = useParams();
  const [query, setQuery] = useState('');
  const { rows, isLeaving, drop } = useRows(useWatch(() => inventory.search(query), 'snapshot'));
  const withTax = useWatch(() => inventory.withTax);
  const toggleTax = useApply(() => (inventory.withTax = !withTax));
  const restock = useApply(() => inventory.restock());
  const remove = useApply(({ sku }: Part) => {
    inventory.remove(sku);
    if (edited === sku) navigate('/parts');
  });
  return (
    <Panel heading="Parts">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <label className="row">
          <input type="checkbox" checked={withTax} onChange={toggleTax} /> With tax
        </label>
        <button onClick={restock}>Restock</button>
      </div>
      <ul>
        {rows.map((part) => (
          <li key={part.sku} className={isLeaving(part) ? 'part leaving' : 'part'} onAnimationEnd={() => drop(part)}>
            <Link to={`/parts/${part.sku}`}>{part.name}</Link>
            <PriceTag amount={part.price} />
            <StockBadge stock={part.stock} />
            <RemoveButton label={`Remove ${part.name}`} onRemove={() => remove(part)} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
