import angular, { type ICompileService, type IQService, type IRootScopeService } from 'angular';
import type { Ask } from '../Inventory.js';

const TEMPLATE = `
  <dialog class="angularjs" aria-label="Confirm">
    <p>{{ question }}</p>
    <p>Delivery costs <price-tag amount="5"></price-tag></p>
    <div class="row">
      <button ng-click="answer(true)">Order</button>
      <button ng-click="answer(false)">Not now</button>
    </div>
  </dialog>`;

function createAsk($compile: ICompileService, $q: IQService, $rootScope: IRootScopeService): Ask {
  return (question) =>
    $q((resolve) => {
      const scope = Object.assign($rootScope.$new(), { question, answer });
      const element = $compile(TEMPLATE)(scope);
      function answer(isYes: boolean) {
        scope.$destroy();
        element.remove();
        resolve(isYes);
      }
      element.on('cancel', () => scope.$apply(() => answer(false)));
      document.body.appendChild(element[0] as HTMLDialogElement).showModal();
    });
}

export const dialog = angular.module('dialog', []).factory('ask', ['$compile', '$q', '$rootScope', createAsk]);
