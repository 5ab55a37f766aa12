import angular from 'angular';
import React from 'react';
import 'ngreact-islands';

window.log = [];

const noting = (...events) => Object.fromEntries(events.map((event) => [`on${event}`, () => window.log.push(event)]));

const Field = () => (
  <input
    style={{ position: 'fixed', left: 0, top: 0, width: 100, height: 100 }}
    {...noting('MouseEnter', 'MouseLeave', 'DragEnter', 'Focus', 'KeyDown', 'Change')}
  />
);

angular
  .module('app', ['react'])
  .value('Field', Field)
  .value('Blank', () => null);

const places = {
  'the document': (place) => place,
  'an open shadow root': (place) => place.attachShadow({ mode: 'open' }),
  'a closed shadow root': (place) => place.attachShadow({ mode: 'closed' }),
  'a same-origin frame': (place) => {
    place.innerHTML = '<iframe style="position: fixed; left: 0; top: 0; border: 0"></iframe>';
    return place.firstChild.contentDocument.body;
  },
};

/**
 * Mounts an island in the document after some others, and then moves it.
 * It covers (50, 50), and something to drag is at (450, 50).
 */
window.mountAndMoveTo = (place, islandsBefore) => {
  const others = '<react-component name="Blank"></react-component>'.repeat(islandsBefore);
  document.body.innerHTML = `<button draggable="true" style="position: fixed; left: 400px; top: 0; width: 100px; height: 100px"></button>
    <main></main>${others}<react-component name="Field"></react-component>`;
  angular.bootstrap(document.body, ['app']);
  document.querySelector('button').focus();
  places[place](document.querySelector('main')).append(document.querySelector('[name=Field]'));
};
