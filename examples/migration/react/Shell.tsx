import type { StateService } from '@uirouter/angularjs';
import { useService, useWatch } from 'ngreact-islands';
import { StockSummary } from './containers.js';
import { PartForm } from './PartForm.js';
import { PartList } from './PartList.js';

declare module 'ngreact-islands' {
  interface Services {
    $state: StateService;
  }
}

export function Shell() {
  const inventory = useService('inventory');
  const $state = useService('$state');
  const parts = useWatch(() => inventory.parts, 'snapshot');
  const sku = useWatch(() => $state.params.sku);
  const part = parts.find((part) => part.sku === sku);
  return (
    <main>
      <StockSummary parts={parts} />
      <PartList />
      {part ? <PartForm key={sku} part={part} /> : <p className="hint">Choose a part to edit it.</p>}
    </main>
  );
}
