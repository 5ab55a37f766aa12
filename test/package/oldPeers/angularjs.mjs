import angular from 'angular';
import ngReact, { angular2react, react2angular } from 'ngreact-islands';
import { messageOf } from './messageOf.mjs';

const Hello = ({ name }) => `Hello ${name}`;

document.body.innerHTML = `<react-component name="Hello" props="{ name: 'Io' }"></react-component>`;
angular.module('app', [ngReact.name]).value('Hello', Hello);
angular.bootstrap(document.body, ['app']);

window.messages = Promise.all([() => react2angular(Hello, ['name']), () => angular2react('hello')].map(messageOf));
