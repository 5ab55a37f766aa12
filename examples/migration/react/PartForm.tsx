import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { angular2react, useApply, useService } from 'ngreact-islands';
import type { Part } from '../Inventory.js';
import { Panel } from './containers.js';
import { QuantityInput } from './leaves.js';

const UsageChart = angular2react<{ weeks: number[]; caption: string }>('usageChart');

interface PartFormProps {
  part: Part;
  /** A link back to the list. */
  cancel: ReactNode;
  onSaved(): void;
}

export function PartForm({ part, cancel, onSaved }: PartFormProps) {
  const inventory = useService('inventory');
  const [name, setName] = useState(part.name);
  const [stock, setStock] = useState(String(part.stock));
  const hasName = name.trim() !== '';
  const isWhole = /^\d+$/.test(stock);
  const save = useApply((event: SyntheticEvent) => {
    event.preventDefault();
    inventory.update(part.sku, { name: name.trim(), stock: Number(stock) });
    onSaved();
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
          {cancel}
        </div>
      </Panel>
    </form>
  );
}
