import { createContext, useContext, type ReactNode } from 'react';
import { useService, useWatch } from 'ngreact-islands';
import type { Inventory } from '../Inventory.js';

declare module 'ngreact-islands' {
  interface Services {
    inventory: Inventory;
  }
}

const TaxFactor = createContext(1);

export function TaxProvider({ children }: { children?: ReactNode }) {
  const inventory = useService('inventory');
  const factor = useWatch(() => inventory.taxFactor());
  return <TaxFactor value={factor}>{children}</TaxFactor>;
}

export function PriceTag({ amount }: { amount: number }) {
  const currency = useService('$filter')('currency');
  const factor = useContext(TaxFactor);
  return <span className="number">{currency(amount * factor)}</span>;
}
