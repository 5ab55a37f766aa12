import angular from 'angular';
import ngReact from 'ngreact-islands';
import { replaceComponent } from 'ngreact-islands/migrate';
import { QuantityInput, RemoveButton, StockBadge } from './leaves.js';

export const ports = angular
  .module('ports', [ngReact.name])
  .config(replaceComponent('stockBadge', StockBadge))
  .config(replaceComponent('removeButton', RemoveButton))
  .config(replaceComponent('quantityInput', QuantityInput));
