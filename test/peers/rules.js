// Webpack rules that run the peers' own specs, unchanged and from their npm packages, against us.
const path = require('node:path');

const standIn = (file) => path.join(__dirname, 'standIns', file);

module.exports = [
  {
    test: /node_modules[\\/]ngreact[\\/]tests[\\/]/,
    loader: 'esbuild-loader',
    // ngReact compiles its specs to ES5, and AngularJS before 1.5 cannot inject into an arrow function.
    options: { loader: 'jsx', target: 'es2022', supported: { arrow: false } },
    resolve: {
      alias: {
        '../ngReact$': 'ngreact-islands',
        'es5-shim': false,
        react: standIn('react.js'),
        'react-dom': standIn('reactDom'),
        'react-addons-test-utils': standIn('reactDom/test-utils.js'),
      },
    },
  },
  {
    test: /node_modules[\\/]react2angular[\\/]test\.tsx$/,
    resolve: { alias: { [require.resolve('react2angular')]: 'ngreact-islands', 'react-dom': standIn('reactDom') } },
  },
  {
    test: /node_modules[\\/]angular2react[\\/]test\.tsx$/,
    resolve: {
      alias: { [require.resolve('angular2react')]: 'ngreact-islands', 'react-dom': standIn('reactDomRoots.js') },
    },
  },
];
