/* global RUN */
require('./setup');

for (const context of [
  require.context('../../src', true, /^(?!.*\/cli\/).*\.spec\.tsx?$/),
  require.context('../peers', false, /\.spec\.js$/),
  require.context('../differential', false, /\.spec\.tsx?$/),
]) {
  context
    .keys()
    .filter((file) => file.startsWith('.') && new RegExp(RUN.SPECS).test(file))
    .forEach(context);
}
