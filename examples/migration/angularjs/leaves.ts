import angular from 'angular';
import { LOW_STOCK } from '../Inventory.js';

export const leaves = angular
  .module('leaves', [])
  .component('stockBadge', {
    bindings: { stock: '<' },
    template: `
      <span class="badge by-angularjs" ng-class="{ low: $ctrl.stock < ${LOW_STOCK} }">
        {{ $ctrl.stock }} left
      </span>`,
  })
  .component('removeButton', {
    bindings: { label: '@', onRemove: '&' },
    template: `
      <button class="by-angularjs" aria-label="{{ $ctrl.label }}" ng-click="$ctrl.onRemove()">×</button>`,
  })
  .component('quantityInput', {
    bindings: { label: '@' },
    require: { model: 'ngModel' },
    template: `
      <label>{{ $ctrl.label }}
        <input class="by-angularjs" inputmode="numeric" ng-model="$ctrl.model.$viewValue"
          ng-trim="false" ng-change="$ctrl.model.$commitViewValue()">
      </label>`,
  });
