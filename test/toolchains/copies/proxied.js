// As an app does that logs or renames what its modules register.
import angular from 'angular';

const { module } = angular;
angular.module = (...args) => new Proxy(module(...args), {});
