import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { defineElement } from 'ngreact-islands/element';
import { openInspector } from 'ngreact-islands/inspector';
import { createRoot } from 'react-dom/client';
import {
  Alerts,
  BatteryLevel,
  ReadingCount,
  StationName,
  WindChart,
} from './components.js';

const reactApp = document.getElementById('react-app')!;

// First, so that its figures count from the start.
openInspector({ reactApp });

createRoot(reactApp).render(<Alerts />);

defineElement('battery-level', BatteryLevel, {
  props: { percent: 'number' },
});

const reading = (minute: number) => ({
  minute,
  knots: Math.round(15 + 8 * Math.sin(minute / 4) + 4 * Math.sin(minute)),
});

class Page {
  name = 'North Cape';
  readings = Array.from({ length: 50_000 }, (_, minute) => reading(minute));

  measure() {
    this.readings.push(reading(this.readings.length));
  }
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  .directive('stationName', [
    'reactDirective',
    (directive: ReactDirective) => directive(StationName, ['name']),
  ])
  .directive('windChart', [
    'reactDirective',
    (directive: ReactDirective) => directive(WindChart, ['readings']),
  ])
  .directive('readingCount', [
    'reactDirective',
    (directive: ReactDirective) => directive(ReadingCount, ['count']),
  ]);
