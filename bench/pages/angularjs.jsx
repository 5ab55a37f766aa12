// The work that every AngularJS entrant does. An entrant says how it registers a component.
import angular from 'angular';
import React from 'react';
import { pageCycle, PAGES, RecordRow } from './realPages.jsx';
import { screenCycles } from './screenCycles.js';
import { check, timed } from './timing.js';

const textOf = ({ label, count, done }) => `${label} ${count} ${done}`;

export const Row = (props) => <span onClick={() => props.onPick(props.label)}>{textOf(props)}</span>;

const summarize = (records) => `${records.length} ${records.reduce((sum, record) => sum + record.stock.count, 0)}`;

/** Draws one line, so that the time is that of watching the records. */
const Summary = ({ records }) => <output>{summarize(records)}</output>;

const makeRows = (length) => Array.from({ length }, (_, id) => ({ id, label: `Row ${id}`, count: 0, done: false }));

export const makeRecords = () =>
  Array.from({ length: 5000 }, (_, id) => ({
    id,
    name: `Part ${id}`,
    active: id % 2 === 0,
    stock: { count: 1, shelf: `S${id % 50}` },
    tags: ['metal', `lot ${id % 7}`],
  }));

export function bootstrap(html, module) {
  module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]);
  const element = Object.assign(document.createElement('div'), { innerHTML: html, hidden: true });
  document.body.append(element);
  return angular.bootstrap(element, [module.name], { strictDi: true }).get('$rootScope');
}

function changeAllValues(row, pass) {
  row.label = `Row ${row.id}, pass ${pass}`;
  row.count++;
  row.done = !row.done;
}

/**
 * Moves what lives to the old heap, and gives the time. Rows that stay on a page all pay this. But
 * 10,000 would pay it partly in the next steps, and 1,000 would be gone before they had to.
 */
const ageHeap = () => timed(() => [1, 2].forEach(() => window.gc({ type: 'minor' })));

/** Each step runs as often at either size, so that the two can be compared. */
async function rowCycle(scope, size, record, afterDigest) {
  const rows = makeRows(size);
  const step = async (name, change, times) => {
    const time = await timed((index) => (scope.$apply(() => change(index)), afterDigest?.(scope)), times);
    record(`${name} ${size}`, name === 'mount' ? time + (await ageHeap()) : time);
    check(name, 'span', scope.rows.map(textOf));
  };
  await step('mount', () => (scope.rows = rows));
  await step('update all', (pass) => rows.forEach((row) => changeAllValues(row, pass)), 4);
  await step('update a value', () => rows.forEach((row) => row.count++), 2);
  await step('update one', (index) => changeAllValues(rows[index * 7], 'last'), 20);
  await step('idle', () => {}, 50);
  document.querySelectorAll('span')[size - 1].click();
  if (scope.picked !== rows[size - 1].label) throw new Error('The callback was not called.');
  scope.picked = undefined;
  await step('destroy', () => (scope.rows = []));
}

/** Goes first, as the collection that it forces also discards compiled code. */
async function heapCycle(scope, record, afterDigest) {
  const show = (rows) => (scope.$apply(() => (scope.rows = rows)), afterDigest?.(scope));
  const rows = makeRows(1000);
  show(makeRows(10));
  show([]);
  const before = await window.heapUsed();
  show(rows);
  record('heap 1000', ((await window.heapUsed()) - before) / rows.length / 1000);
  check('heap', 'span', rows.map(textOf));
  show([]);
}

/** Times digests of the records under the scope key `key`, and returns the records. */
async function recordsCycle(scope, key, record, selector, expected) {
  const records = makeRecords();
  scope.$apply(() => (scope[key] = records));
  const changes = { idle: () => {}, change: (index) => records[index * 400].stock.count++ };
  for (const [name, change] of Object.entries(changes)) {
    await timed((index) => scope.$apply(() => change(index)), 3);
    record(`${key} ${name}`, await timed((index) => scope.$apply(() => change(index)), 5));
    check(name, selector, expected(records));
  }
  scope.$apply(() => (scope[key] = undefined));
}

const lineOf = ({ name, stock, tags }) => `${name} ${stock.count} ${tags.join()}`;
const Line = ({ record }) => <li>{lineOf(record)}</li>;

/** A list of all records. `memo` is of use only on snapshots: with the records themselves it would show stale rows. */
const listOf =
  (Item) =>
  ({ records }) =>
    records.map((record) => <Item key={record.id} record={record} />);

export function enter(entrant) {
  const {
    modules = [],
    register,
    byValue,
    snapshots,
    pages = byValue ? Object.keys(PAGES) : [],
    afterDigest,
  } = entrant;
  const module = angular.module('bench', modules).value('RecordRow', RecordRow);
  register?.(module, 'recordRow', RecordRow, ['row', 'settings', 'onPick']);
  register?.(module, 'benchRow', Row, ['label', 'count', 'done', 'onPick']);
  register?.(module, 'benchSummary', Summary, ['records']);
  register?.(module, 'benchList', listOf(snapshots ? React.memo(Line) : Line), ['records']);
  const scope = bootstrap(
    `<div ng-repeat="row in rows track by row.id">
       <bench-row label="row.label" count="row.count" done="row.done" on-pick="pick"></bench-row>
     </div>
     <bench-summary ng-if="records" records="records"></bench-summary>
     <bench-list ng-if="list" records="list" watch-depth="${snapshots ? 'snapshot' : 'value'}"></bench-list>`.replace(
      />\s+</g,
      '><',
    ),
    module,
  );
  scope.pick = (label) => (scope.picked = label);
  const pageScopes = pages.map((page) =>
    bootstrap(`<div ng-repeat="r in rows track by r.id">${PAGES[page]}</div>`, module),
  );
  async function pagesCycle(record) {
    for (const [index, page] of pages.entries()) await pageCycle(pageScopes[index], page, record);
  }
  window.cycles = {
    ...(register && screenCycles(entrant)),
    warmUpPages: () => pagesCycle(() => {}),
    pages: pagesCycle,
    heap: (record) => heapCycle(scope, record, afterDigest),
    warmUp: () => rowCycle(scope, 1000, () => {}, afterDigest),
    warmUpLarge: () => rowCycle(scope, 10000, () => {}, afterDigest),
    1000: (record) => rowCycle(scope, 1000, record, afterDigest),
    10000: (record) => rowCycle(scope, 10000, record, afterDigest),
    ...(byValue && {
      records: (record) => recordsCycle(scope, 'records', record, 'output', (records) => [summarize(records)]),
      list: (record) => recordsCycle(scope, 'list', record, 'li', (records) => records.map(lineOf)),
    }),
  };
}

export const asDirective = (module, name, Component, props) =>
  module.directive(name, ['reactDirective', (reactDirective) => reactDirective(Component, props)]);
