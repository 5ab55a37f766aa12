/* global vi */
import angular from 'angular';
import 'angular-mocks';
import module, * as named from 'ngreact-islands';
import { toElement } from 'ngreact-islands/element';
import { compareComponent } from 'ngreact-islands/testing';
import React from 'react';
import { describeComparing } from './comparing.js';
import { describeIsland } from './island.js';

describeIsland({ angular, React, ngReact: { ...named, name: module.name }, toElement });
describeComparing({ angular, React, compareComponent, timers: vi });
