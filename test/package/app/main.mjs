import angular from 'angular';
import React from 'react';
import imported from 'ngreact-islands';
import { toElement } from 'ngreact-islands/element';
import legacy from './legacy.cjs';
import { start } from './start.mjs';

// Old files of an app require the package while new ones import it, and both must get one copy.
if (imported !== legacy.main || toElement !== legacy.toElement) throw new Error('import and require gave two copies');

start(angular, React, imported.name);
