import angular from 'angular';
import { Inventory } from '../Inventory.js';

/** What every stage keeps: the data and one widget. */
export const base = angular
  .module('base', [])
  .service('inventory', Inventory)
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
