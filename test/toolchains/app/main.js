import angular from 'angular';
import ngReact from 'ngreact-islands';
import React from 'react';
import { start } from './start.js';

start(angular, React, ngReact.name);
