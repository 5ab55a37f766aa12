/** A small app with one mistake of each kind. */
exports.FAULTY = {
  'src/Hello.jsx': `import PropTypes from 'prop-types';
export default function Hello({ userName }) { return <b>Grüße {userName}</b>; }
Hello.propTypes = { userName: PropTypes.string, onWave: PropTypes.func };
`,
  'src/app.js': `import Hello from './Hello';
angular.module('app', ['react'])
  .value('Hello', Hello)
  .directive('sayHello', (reactDirective) => reactDirective(Hello));
`,
  'src/my page.html': `<h1>Café</h1>
<react-component name="Helo"></react-component>
<react-component name="Hello" watch-depth="refrence"></react-component>
<say-hello user-nmae="who"></say-hello>
<div><say-hello user-name="who" /><p>Lost</p></div>
<say-hello user-name="who"
  on-wave="wave()"></say-hello>
`,
};

exports.EXPECTED = [
  'src/my page.html:2 unknown-component',
  'src/my page.html:3 invalid-watch-depth',
  'src/my page.html:4 unknown-prop',
  'src/my page.html:5 unclosed-island',
  'src/my page.html:7 call-as-callback',
];

exports.brief = (remarks) => remarks.map(({ file, line, check }) => `${file}:${line} ${check}`);
