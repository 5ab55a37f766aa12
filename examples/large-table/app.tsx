import angular, { type IFilterService } from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { readSensors, type Sensor } from './sensors.js';
import { SensorTable, type Order } from './SensorTable.js';

class Page {
  static $inject = ['$filter'];
  query = '';
  order: Order = { by: 'id', descending: false };
  selected?: string;
  rows: Sensor[] = [];
  private round = 0;
  private sensors: Sensor[] = [];

  constructor(private $filter: IFilterService) {
    this.measure();
  }

  measure() {
    this.sensors = readSensors(this.round++);
    this.refresh();
  }

  refresh() {
    const { by, descending } = this.order;
    const found = this.$filter('filter')(this.sensors, this.query);
    this.rows = this.$filter('orderBy')(found, by, descending);
  }

  sort = (by: keyof Sensor) => {
    const descending = by === this.order.by && !this.order.descending;
    this.order = { by, descending };
    this.refresh();
  };

  select = (id: string) => {
    this.selected = id;
  };
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  .directive('sensorTable', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(SensorTable, [
        'rows',
        'order',
        'selected',
        'onSort',
        'onSelect',
      ]),
  ]);
