import { memo } from 'react';
import type { Sensor } from './sensors.js';

export interface Order {
  by: keyof Sensor;
  descending: boolean;
}

interface RowProps extends Sensor {
  selected: boolean;
  onSelect(id: string): void;
}

// `onSelect` keeps its identity between renders, so `memo`
// works: selecting a row renders two rows at most.
const Row = memo(function Row(props: RowProps) {
  const { id, site, celsius, selected, onSelect } = props;
  return (
    <tr>
      <td>
        <button aria-pressed={selected} onClick={() => onSelect(id)}>
          {id}
        </button>
      </td>
      <td>{site}</td>
      <td className="number">{celsius.toFixed(1)}</td>
    </tr>
  );
});

interface Props {
  rows: Sensor[];
  order: Order;
  selected?: string;
  onSort(by: keyof Sensor): void;
  onSelect(id: string): void;
}

export function SensorTable(props: Props) {
  const { rows, order, selected, onSort, onSelect } = props;
  const direction = order.descending ? 'descending' : 'ascending';
  const heading = (by: keyof Sensor, text: string) => (
    <th aria-sort={order.by === by ? direction : undefined}>
      <button onClick={() => onSort(by)}>{text}</button>
    </th>
  );
  return (
    <section className="react">
      <div className="scroller">
        <table>
          <thead>
            <tr>
              {heading('id', 'Sensor')}
              {heading('site', 'Site')}
              {heading('celsius', '°C')}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row
                key={row.id}
                {...row}
                selected={row.id === selected}
                onSelect={onSelect}
              />
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p>No sensor matches.</p>}
      </div>
    </section>
  );
}
