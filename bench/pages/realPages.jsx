// Work in the shape of real templates: each row is given a record, at the default depth, and changed in place.
import React from 'react';
import { check, timed } from './timing.js';

const SIZE = 1000;

export const RecordRow = ({ row, settings, onPick }) => (
  <p onClick={onPick}>
    <b>{row.name}</b>
    <i>{row.address.zip}</i>
    <u>{settings?.unit}</u>
  </p>
);

export const RECORD_ROW_TEMPLATE = `<p ng-click="$ctrl.onPick()"><b>{{ $ctrl.row.name }}</b><i>{{ $ctrl.row.address.zip }}</i><u>{{ $ctrl.settings.unit }}</u></p>`;

/** The three ways to write a row. */
export const PAGES = {
  literal: '<react-component name="RecordRow" props="{ row: r, onPick: pick }"></react-component>',
  object: '<record-row row="r" on-pick="pick"></record-row>',
  shared: '<record-row row="r" settings="settings" on-pick="pick"></record-row>',
};

const makeRecord = (id) => ({
  id,
  name: `Customer ${id}`,
  group: 'retail',
  balance: id * 0.25,
  active: true,
  labels: ['new', 'north'],
  address: { town: `Town ${id}`, zip: id },
});

const makeSettings = () => ({
  unit: 'EUR',
  columns: Array.from({ length: 30 }, (_, id) => ({ id, title: `Column ${id}`, visible: true })),
});

/** `scope` is the root scope of an app that repeats one of the pages' rows over `rows`. */
export async function pageCycle(scope, page, record) {
  const rows = Array.from({ length: SIZE }, (_, id) => makeRecord(id));
  const step = async (name, change, times) => {
    record(`${page} ${name}`, await timed((index) => scope.$apply(() => change(index)), times));
    check(
      name,
      'i',
      scope.rows.map((row) => String(row.address.zip)),
    );
  };
  Object.assign(scope, { settings: makeSettings(), pick() {} });
  await step('mount', () => (scope.rows = rows));
  await step('idle', () => {}, 30);
  await step('one', (index) => rows[index].address.zip--, 20);
  await step('all', () => rows.forEach((row) => row.address.zip++), 3);
  scope.$apply(() => (scope.rows = []));
}
