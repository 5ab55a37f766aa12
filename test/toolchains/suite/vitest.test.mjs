import angular from 'angular';
import 'angular-mocks';
import module, * as named from 'ngreact-islands';
import { toElement } from 'ngreact-islands/element';
import React from 'react';
import { describeIsland } from './island.js';

describeIsland({ angular, React, ngReact: { ...named, name: module.name }, toElement });
