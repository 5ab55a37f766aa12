import angular from 'angular';

export interface Part {
  name: string;
  supplier?: { name: string };
}

export interface Flags {
  reactCards: boolean;
}

class Page {
  static $inject = ['errors'];
  constructor(readonly errors: Error[]) {}

  ordered = 0;
  parts: Part[] = [
    { name: 'Ball bearing', supplier: { name: 'Rollo' } },
    { name: 'Timing belt', supplier: { name: 'Beltane' } },
  ];
}

/** The app as it was. Nothing here knows of the port. */
export const shop = angular
  .module('shop', [])
  .controller('Page', Page)
  .component('partCard', {
    bindings: { part: '<', onOrder: '&' },
    template: `
      <article class="angularjs" aria-label="{{ $ctrl.part.name }}">
        <h2>{{ $ctrl.part.name }}</h2>
        <p>Supplier: {{ $ctrl.part.supplier.name || 'none' }}</p>
        <button ng-click="$ctrl.onOrder({ count: 10 })">Order 10</button>
      </article>`,
  })
  .value('flags', { reactCards: location.search !== '?cards=angularjs' })
  .value('errors', [])
  .factory('$exceptionHandler', [
    'errors',
    (errors: Error[]) => (error: Error) => errors.push(error),
  ]);
