import angular from 'angular';
import { replaceComponent } from 'ngreact-islands/migrate';
import { shop, type Flags, type Part } from './shop.js';

interface Props {
  part: Part;
  onOrder(locals: { count: number }): void;
}

// The bug: only a template forgives a missing supplier.
function PartCard({ part, onOrder }: Props) {
  const order = () => onOrder({ count: 10 });
  return (
    <article className="react" aria-label={part.name}>
      <h2>{part.name}</h2>
      <p>Supplier: {part.supplier!.name}</p>
      <button onClick={order}>Order 10</button>
    </article>
  );
}

angular.module('app', [shop.name]).config(
  replaceComponent('partCard', PartCard, {
    enabled: ['flags', (flags: Flags) => flags.reactCards],
    fallback: true,
  }),
);
