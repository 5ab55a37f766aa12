import type { IController, IControllerConstructor, Injectable, IScope } from 'angular';
import type { Props } from '../../core/props/component.js';
import type { Injector } from '../App.js';

export interface ControllerOptions {
  /** A registered name, also as `Name as alias`, or an injectable constructor. It can inject `$scope` and the locals. */
  controller?: string | Injectable<IControllerConstructor>;
  /** The name under which the template sees the controller. */
  controllerAs?: string;
}

/** Makes a page's controller as a router would, before its template is linked. */
export function startController(
  injector: Injector,
  { controller, controllerAs }: ControllerOptions,
  locals: Props & { $scope: IScope },
): void {
  if (!controller) return;
  const instance = injector.get('$controller')<IController>(controller as string, locals);
  if (controllerAs) Reflect.set(locals.$scope, controllerAs, instance);
  instance.$onInit?.();
  locals.$scope.$on('$destroy', () => instance.$onDestroy?.());
}
