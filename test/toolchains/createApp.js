const fs = require('node:fs');
const path = require('node:path');
const { createProject, tarball } = require('../package/project');

/** A project with the packed package, AngularJS, a major of React, and the counter app in `app/`. */
exports.createApp = (react, morePackages = []) => {
  const packages = [tarball(), 'angular@1.8', `react@${react}`, `react-dom@${react}`, ...morePackages];
  const project = createProject(`react-${react}`, packages);
  fs.cpSync(path.join(__dirname, 'app'), path.join(project, 'app'), { recursive: true });
  fs.copyFileSync(path.join(__dirname, '../package/app/start.mjs'), path.join(project, 'app/start.js'));
  return project;
};
