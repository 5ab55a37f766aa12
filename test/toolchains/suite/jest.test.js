/* global jest */
const angular = require('angular');
require('angular-mocks');
const ngReact = require('ngreact-islands');
const { toElement } = require('ngreact-islands/element');
const { compareComponent } = require('ngreact-islands/testing');
const React = require('react');
const { describeComparing } = require('./comparing');
const { describeIsland } = require('./island');

describeIsland({ angular, React, ngReact, toElement });
describeComparing({ angular, React, compareComponent, timers: jest });
