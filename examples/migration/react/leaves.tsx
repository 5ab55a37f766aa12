import { LOW_STOCK } from '../Inventory.js';

export function StockBadge({ stock }: { stock: number }) {
  const low = stock < LOW_STOCK ? 'low' : '';
  return <span className={`badge by-react ${low}`}>{stock} left</span>;
}

export function RemoveButton(props: { label: string; onRemove(): void }) {
  return (
    <button className="by-react" aria-label={props.label} onClick={() => props.onRemove()}>
      ×
    </button>
  );
}

interface QuantityProps {
  label: string;
  value?: number | string;
  onChange(text: string): void;
  onBlur?(): void;
}

export function QuantityInput({ label, value = '', onChange, onBlur }: QuantityProps) {
  return (
    <label>
      {label}
      <input
        className="by-react"
        inputMode="numeric"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onBlur={onBlur}
      />
    </label>
  );
}
