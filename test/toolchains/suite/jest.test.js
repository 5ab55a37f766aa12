const angular = require('angular');
require('angular-mocks');
const ngReact = require('ngreact-islands');
const { toElement } = require('ngreact-islands/element');
const React = require('react');
const { describeIsland } = require('./island');

describeIsland({ angular, React, ngReact, toElement });
