import angular from 'angular';
import { replaceComponent } from 'ngreact-islands/migrate';
import { QuantityInput, RemoveButton, StockBadge } from './leaves.js';

export const ports = angular
  .module('ports', [])
  .config(replaceComponent('stockBadge', StockBadge))
  .config(replaceComponent('removeButton', RemoveButton))
  .config(replaceComponent('quantityInput', QuantityInput));
