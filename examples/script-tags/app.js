/* global angular, React */
const h = React.createElement;

function Counter({ step }) {
  const [count, setCount] = React.useState(0);
  const add = () => setCount(count + step);
  return h(
    'section',
    { className: 'react' },
    h('h2', null, `Count: ${count}`),
    h('p', null, h('button', { onClick: add }, `Add ${step}`)),
    h('small', null, `React ${React.version}`),
  );
}

// A name that the injector lacks is looked up on window.
window.Widgets = { Counter };

angular.module('app', ['react']).controller('Page', function () {
  this.step = 1;
});
