import angular, { type INgModelController } from 'angular';
import type { Callback } from '../../core/props/component.js';
import { propNames, valueForModel, valueForProp, type ModelProps } from '../../core/props/formControl.js';
import { readAttribute } from './attributes.js';
import { PropBinding, type Binding } from './Binding.js';
import type { Site } from './Site.js';

/** The controller of the element's `ng-model`, if it has one. */
export const findModel = ({ attrs, container }: Site): INgModelController | undefined =>
  attrs.ngModel ? angular.element(container as Element).controller('ngModel') : undefined;

/** The bindings that make an island a form control. */
export function bindModel(site: Site, model: INgModelController, modelProps?: ModelProps): Binding[] {
  const { app, scope, attrs, container, depth } = site;
  const given: ModelProps = { ...modelProps, ...scope.$eval(readAttribute(attrs, 'modelProps') ?? '') };
  const names = propNames(given);

  const handle = (name: string, update: Callback): Binding => {
    // A callback that the element passes under the same name is still called.
    let own: Callback | undefined;
    const handler = app.wrap((...args: unknown[]) => {
      update(...args);
      return own?.(...args);
    });
    return {
      write(props) {
        own = props[name] as Callback | undefined;
        props[name] = handler;
      },
    };
  };

  const change = (...args: unknown[]): void => {
    try {
      model.$setViewValue(valueForModel(given, args));
    } catch (error) {
      app.tree.report(error);
    }
  };

  return [
    // The view value is the draft: it stays as typed while it is invalid or not yet committed.
    new PropBinding({
      name: names.value,
      scope,
      expression: () => valueForProp(given, model.$viewValue),
      depth,
    }),
    ...(attrs.ngDisabled
      ? [new PropBinding({ name: names.disabled, scope, expression: () => !!attrs.disabled, depth })]
      : []),
    handle(names.onChange, change),
    // `$touched`, `updateOn: 'blur'` and `ng-blur` all listen for this, which does not bubble.
    handle(names.onBlur, () => angular.element(container as Element).triggerHandler('blur')),
  ];
}
