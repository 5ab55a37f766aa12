import angular from 'angular';
import { memo, type ReactNode } from 'react';
import ngReact, { react2angular, type ReactConfigProvider, type ReactDirective } from 'ngreact-islands';
import { stockValue, type Part } from '../Inventory.js';
import { PriceTag, TaxProvider } from './prices.js';

export function Panel(props: { heading: string; children?: ReactNode }) {
  return (
    <section className="react">
      <h2>{props.heading}</h2>
      {props.children}
    </section>
  );
}

export const StockSummary = memo(({ parts }: { parts: Part[] }) => (
  <header className="react">
    <h1>Workshop inventory</h1>
    <p role="status">
      {parts.length} in the catalogue, worth <PriceTag amount={stockValue(parts)} />
    </p>
  </header>
));

export const containers = angular
  .module('containers', [ngReact.name])
  .config(['reactConfigProvider', (react: ReactConfigProvider) => react.configure({ wrapper: TaxProvider })])
  .component('priceTag', react2angular(PriceTag, ['amount']))
  .directive('appPanel', [
    'reactDirective',
    (reactDirective: ReactDirective) => reactDirective(Panel, [['heading', { binding: '@' }]], { transclude: true }),
  ])
  .directive('stockSummary', [
    'reactDirective',
    (reactDirective: ReactDirective) => reactDirective(StockSummary, [['parts', { watchDepth: 'snapshot' }]]),
  ]);
