// No React: the same rows as AngularJS components, to show what moving one costs.
import { enter } from './angularjs.jsx';
import { RECORD_ROW_TEMPLATE } from './realPages.jsx';

const TEMPLATES = {
  benchRow: '<span ng-click="$ctrl.onPick($ctrl.label)">{{ $ctrl.label }} {{ $ctrl.count }} {{ $ctrl.done }}</span>',
  recordRow: RECORD_ROW_TEMPLATE,
};

enter({
  register(module, name, _Component, props, template = TEMPLATES[name]) {
    const bindings = Object.fromEntries(props.map((prop) => [prop, '<']));
    if (template) module.component(name, { bindings, template });
  },
  withoutReact: true,
  pages: ['object', 'shared'],
});
