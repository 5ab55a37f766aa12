// Every way to ask for the package must lead to the same objects.
import byDefault, { react2angular } from 'ngreact-islands';
import * as namespace from 'ngreact-islands';
import { toElement } from 'ngreact-islands/element';
import * as frames from 'ngreact-islands/frames';
import { openInspector } from 'ngreact-islands/inspector';
import deep from 'ngreact-islands/ngReact.js';
import { Portal } from 'ngreact-islands/portal';
import { remoteComponent } from 'ngreact-islands/remote';
import remoteModule from 'ngreact-islands/remote/angularjs';

const required = require('ngreact-islands');

const pairs = {
  default: [byDefault, required],
  named: [react2angular, required.react2angular],
  namespace: [namespace.react2angular, required.react2angular],
  'default of the namespace': [namespace.default, required],
  deep: [deep, required],
  element: [toElement, require('ngreact-islands/element').toElement],
  frames: [frames.FrameProvider, require('ngreact-islands/frames').FrameProvider],
  inspector: [openInspector, require('ngreact-islands/inspector').openInspector],
  portal: [Portal, require('ngreact-islands/portal').Portal],
  remote: [remoteComponent, require('ngreact-islands/remote').remoteComponent],
  'remote/angularjs': [remoteModule.name, require('ngreact-islands/remote/angularjs').name],
};

for (const [form, [imported, expected]] of Object.entries(pairs)) {
  if (!imported || imported !== expected) throw new Error(`import and require differ: ${form}`);
}
