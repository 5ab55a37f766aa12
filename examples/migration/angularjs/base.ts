import angular from 'angular';
import uiRouter, { type StateProvider, type Transition, type UrlService } from '@uirouter/angularjs';
import { Inventory } from '../Inventory.js';

function routes($stateProvider: StateProvider, { rules }: UrlService) {
  const find = (transition: Transition): unknown =>
    transition.injector().get('inventory').find(transition.params().sku);
  rules.otherwise('/parts');
  $stateProvider.state('parts', { url: '/parts', component: 'partList' }).state('parts.edit', {
    url: '/:sku',
    component: 'partForm',
    redirectTo: (transition) => (find(transition) ? undefined : 'parts'),
    resolve: { part: ['$transition$', find] },
  });
}

/** What every stage keeps: the data, the URLs and one widget. */
export const base = angular
  .module('base', [uiRouter])
  .service('inventory', Inventory)
  .config(['$stateProvider', '$urlServiceProvider', routes])
  .component('usageChart', {
    bindings: { weeks: '<', caption: '@' },
    template: `
      <figure class="angularjs">
        <div class="bars">
          <span ng-repeat="used in $ctrl.weeks track by $index"
            ng-style="{ height: 20 + used * 1.5 + 'px' }">{{ used }}</span>
        </div>
        <figcaption>{{ $ctrl.caption }}</figcaption>
      </figure>`,
  });
