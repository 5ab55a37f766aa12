import angular from 'angular';

/** What is left of `leaves.ts` once the old code is deleted. */
export const leafBindings = angular
  .module('leafBindings', [])
  .component('stockBadge', { bindings: { stock: '<' } })
  .component('removeButton', { bindings: { label: '@', onRemove: '&' } })
  .component('quantityInput', { bindings: { label: '@' } });
