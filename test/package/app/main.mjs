import angular from 'angular';
import React from 'react';
import imported from 'ngreact-islands';
import required from './legacy.cjs';
import { start } from './start.mjs';

// Old files of an app require the package while new ones import it, and both must get one copy.
if (imported !== required) throw new Error('import and require gave two copies');

start(angular, React, imported.name);
