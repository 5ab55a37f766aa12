import angular, { type INgModelController } from 'angular';
import 'angular-animate';
import type { StateService } from '@uirouter/angularjs';
import type { Inventory, Part } from '../Inventory.js';

class PartList {
  static $inject = ['inventory', '$state'];
  constructor(
    readonly inventory: Inventory,
    readonly $state: StateService,
  ) {}

  remove({ sku }: Part) {
    this.inventory.remove(sku);
    if (this.$state.params.sku === sku) this.$state.go('parts');
  }
}

class PartForm {
  static $inject = ['inventory', '$state'];
  declare part: Part;
  declare draft: Part;
  constructor(
    readonly inventory: Inventory,
    readonly $state: StateService,
  ) {}

  $onInit() {
    this.draft = { ...this.part };
  }
  save() {
    this.inventory.update(this.part.sku, this.draft);
    this.$state.go('parts');
  }
}

/** The list serves stages 1 to 3 and the form 1 and 2, whoever draws their tags. */
export const screens = angular
  .module('screens', ['ngAnimate'])
  .component('partList', {
    controller: PartList,
    template: `
      <main>
        <stock-summary parts="$ctrl.inventory.parts"></stock-summary>
        <app-panel heading="Parts">
          <div class="toolbar">
            <input type="search" aria-label="Filter" placeholder="Filter" ng-model="$ctrl.query">
            <label class="row">
              <input type="checkbox" ng-model="$ctrl.inventory.withTax"> With tax
            </label>
            <button ng-click="$ctrl.inventory.restock()">Restock</button>
          </div>
          <ul>
            <li class="part" ng-repeat="part in $ctrl.inventory.search($ctrl.query) track by part.sku">
              <a ui-sref="parts.edit({ sku: part.sku })">{{ part.name }}</a>
              <price-tag amount="part.price"></price-tag>
              <stock-badge stock="part.stock"></stock-badge>
              <remove-button label="Remove {{ part.name }}"
                on-remove="$ctrl.remove(part)"></remove-button>
            </li>
          </ul>
        </app-panel>
        <ui-view><p class="hint">Choose a part to edit it.</p></ui-view>
      </main>`,
  })
  .component('partForm', {
    bindings: { part: '<' },
    controller: PartForm,
    template: `
      <form name="form" ng-submit="$ctrl.save()" novalidate>
        <app-panel heading="Edit {{ $ctrl.part.sku }}">
          <label>Name <input name="name" ng-model="$ctrl.draft.name" required></label>
          <p role="alert" ng-if="form.name.$invalid">Enter a name.</p>
          <quantity-input name="stock" label="In stock"
            ng-model="$ctrl.draft.stock" whole-number></quantity-input>
          <p role="alert" ng-if="form.stock.$invalid">Enter a whole number.</p>
          <usage-chart weeks="$ctrl.part.usage" caption="Weekly use of {{ $ctrl.part.sku }}"></usage-chart>
          <div class="row">
            <button ng-disabled="form.$invalid">Save</button>
            <a ui-sref="parts">Cancel</a>
          </div>
        </app-panel>
      </form>`,
  })
  .directive('wholeNumber', () => ({
    require: 'ngModel',
    link(_scope, _element, _attrs, model) {
      (model as INgModelController).$parsers.push((text) => (/^\d+$/.test(text) ? Number(text) : undefined));
    },
  }));
