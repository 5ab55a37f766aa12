import { react2angular } from 'react2angular';
import { enter } from './angularjs.jsx';

// It watches by reference only, so it sits out the records.
enter({
  register: (module, name, Component, props) => module.component(name, react2angular(Component, props)),
  appliesByHand: true,
});
