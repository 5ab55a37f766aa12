import angular from 'angular';
import ngReact from 'ngreact-islands';
import { replaceComponent } from 'ngreact-islands/migrate';
import { shop, type Flags, type Part } from './shop.js';

interface Props {
  part: Part;
  onOrder(locals: { count: number }): void;
}

// The bug: a template forgives a missing supplier, and this does not.
function PartCard({ part, onOrder }: Props) {
  return (
    <article className="react" aria-label={part.name}>
      <h2>{part.name}</h2>
      <p>Supplier: {part.supplier!.name}</p>
      <button onClick={() => onOrder({ count: 10 })}>Order 10</button>
    </article>
  );
}

angular.module('app', [ngReact.name, shop.name]).config(
  replaceComponent('partCard', PartCard, {
    enabled: ['flags', (flags: Flags) => flags.reactCards],
    fallback: true,
  }),
);
