import { useState, type SyntheticEvent } from 'react';
import { angular2react, useApply, useService } from 'ngreact-islands';
import type { Part } from '../Inventory.js';
import { Panel } from './containers.js';
import { QuantityInput } from './leaves.js';

const UsageChart = angular2react<{ weeks: number[]; caption: string }>('usageChart');

export function PartForm({ part }: { part: Part }) {
  const inventory = useService('inventory');
  const $state = useService('$state');
  const [name, setName] = useState(part.name);
  const [stock, setStock] = useState(String(part.stock));
  const hasName = name.trim() !== '';
  const isWhole = /^\d+$/.test(stock);
  const save = useApply((event: SyntheticEvent) => {
    event.preventDefault();
    inventory.update(part.sku, { name: name.trim(), stock: Number(stock) });
    $state.go('parts');
  });
  return (
    <form onSubmit={save}>
      <Panel heading={`Edit ${part.sku}`}>
        <label>
          Name <input value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        {!hasName && <p role="alert">Enter a name.</p>}
        <QuantityInput label="In stock" value={stock} onChange={setStock} />
        {!isWhole && <p role="alert">Enter a whole number.</p>}
        <UsageChart weeks={part.usage} caption={`Weekly use of ${part.sku}`} />
        <div className="row">
          <button disabled={!hasName || !isWhole}>Save</button>
          <a href={$state.href('parts')}>Cancel</a>
        </div>
      </Panel>
    </form>
  );
}
