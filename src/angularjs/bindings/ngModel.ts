import angular, { type INgModelController } from 'angular';
import type { Callback } from '../../core/component.js';
import { controlValue, type ModelProps } from '../../core/formControl.js';
import { readAttribute } from './attributes.js';
import { PropBinding } from './Binding.js';
import type { ScopeIsland } from '../ScopeIsland.js';

/** Makes the island a form control, if its element has an `ng-model`. */
export function bindModel(island: ScopeIsland, modelProps?: ModelProps): void {
  const { app, scope, attrs, sources } = island;
  if (!attrs.ngModel) return;
  const element = angular.element(island.container as Element);
  const model: INgModelController = (island.model = element.controller('ngModel'));
  const names: ModelProps = { ...modelProps, ...scope.$eval(readAttribute(attrs, 'modelProps') ?? '') };
  const handle = (name: string, update: Callback): void => {
    let own: Callback | undefined;
    // A callback that the element passes under the same name is still called.
    const handler = app.wrap((...args: unknown[]) => (update(...args), own?.(...args)));
    sources.push({
      write(props) {
        own = props[name] as Callback | undefined;
        props[name] = handler;
      },
    });
  };
  // The view value is the draft: it stays as typed while it is invalid or not yet committed.
  sources.push(new PropBinding(names.value ?? 'value', scope, () => model.$viewValue, island.depth));
  handle(names.onChange ?? 'onChange', (given) => model.$setViewValue(controlValue(given)));
  // `$touched`, `updateOn: 'blur'` and `ng-blur` all listen for this, which does not bubble.
  handle(names.onBlur ?? 'onBlur', () => element.triggerHandler('blur'));
}
