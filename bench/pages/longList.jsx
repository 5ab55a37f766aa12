// A list that is far longer than the screen, and is laid out and painted.
import React from 'react';
import { startApp } from './startApp.js';
import { check, longestTask, painted, paintedWith, timed } from './timing.js';

const FIELDS = ['code', 'title', 'depot', 'weight', 'count', 'buyer'];

const makeParcel = (id, count) => ({
  id,
  code: `P${id}`,
  title: 'Parcel',
  depot: `D${id % 90}`,
  weight: id / 8,
  count,
  buyer: 'Ada',
});

export const PLAIN_ROWS = {
  name: 'listRow',
  size: 5000,
  height: 30,
  props: ['parcel', 'onOpen'],
  View: ({ parcel, onOpen }) => (
    <div>
      {FIELDS.map((field) => (
        <span key={field} className={field}>
          {parcel[field]}
        </span>
      ))}
      <button onClick={onOpen}>Open</button>
    </div>
  ),
  template: `<div>${FIELDS.map((field) => `<span class="${field}">{{ $ctrl.parcel.${field} }}</span>`).join('')}<button ng-click="$ctrl.onOpen()">Open</button></div>`,
  textOf: (parcel) => `${FIELDS.map((field) => parcel[field]).join('')}Open`,
};

async function scrollToEnd(isShown) {
  while (scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
    await new Promise(requestAnimationFrame);
    scrollBy(0, innerHeight);
  }
  await paintedWith('scroll', isShown);
}

/** `kind` describes the rows, as `PLAIN_ROWS` does. `when` is the value of their `react-when`. */
export async function listCycle(entrant, kind, record, { when, scrolls }) {
  const { size, height, textOf } = kind;
  const { scope, element, stop } = startApp(
    entrant,
    kind,
    `<style>list-row { display: block; height: ${height}px }</style>
     <list-row ng-repeat="parcel in parcels track by parcel.id" parcel="parcel" on-open="open" ${when ? `react-when="${when}"` : ''}></list-row>`,
  );
  const rows = element.getElementsByTagName('list-row');
  const perScreen = Math.ceil(innerHeight / height);
  const showsScreenFrom = (first) =>
    scope.parcels
      .slice(first, first + perScreen)
      .every((parcel, index) => rows[first + index]?.textContent === textOf(parcel));
  // New objects, as react2angular sees no change in place.
  const versions = [0, 1, 2].map((count) => Array.from({ length: size }, (_, id) => makeParcel(id, count)));
  scope.open = () => {};
  await painted();

  const start = performance.now();
  scope.$apply(() => (scope.parcels = versions[0]));
  await paintedWith('first screen', () => showsScreenFrom(0));
  record('first screen', performance.now() - start);

  await painted();
  await painted();
  record('idle', await timed(() => scope.$apply(), 15));
  record('all', await timed((index) => scope.$apply(() => (scope.parcels = versions[index + 1])), 2));
  if (!showsScreenFrom(0)) throw new Error('After every row changed, the first screen is out of date.');

  if (scrolls) {
    await painted();
    record('scroll', await longestTask(() => scrollToEnd(() => showsScreenFrom(size - perScreen))));
  }
  if (scrolls || !when) check('all', 'list-row', scope.parcels.map(textOf));
  stop();
  scrollTo(0, 0);
}
