import angular from 'angular';
import { stockValue, type Inventory } from '../Inventory.js';

class PriceTag {
  static $inject = ['inventory'];
  constructor(readonly inventory: Inventory) {}
}

class StockSummary {
  stockValue = stockValue;
}

export const containers = angular
  .module('containers', [])
  .component('appPanel', {
    bindings: { heading: '@' },
    transclude: true,
    template: `
      <section class="angularjs">
        <h2>{{ $ctrl.heading }}</h2>
        <ng-transclude></ng-transclude>
      </section>`,
  })
  .component('priceTag', {
    bindings: { amount: '<' },
    controller: PriceTag,
    template: `
      <span class="number">{{ $ctrl.amount * $ctrl.inventory.taxFactor() | currency }}</span>`,
  })
  .component('stockSummary', {
    bindings: { parts: '<' },
    controller: StockSummary,
    template: `
      <header class="angularjs">
        <h1>Workshop inventory</h1>
        <p role="status">
          {{ $ctrl.parts.length }} in the catalogue, worth
          <price-tag amount="$ctrl.stockValue($ctrl.parts)"></price-tag>
        </p>
      </header>`,
  });
