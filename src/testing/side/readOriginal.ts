import type { IDirective } from 'angular';
import type { Injector } from '../../angularjs/App.js';
import { readBindings, type ComponentBinding } from '../../angularjs/react/componentBindings.js';
import { fault } from '../../core/errors.js';
import { camelCase } from '../../core/props/names.js';

/** What a template must know to use the component. */
export interface Original {
  restrict: string;
  bindings: ComponentBinding[];
  needsModel: boolean;
}

/** What `component()` registers where it is given no controller. */
const EMPTY_FUNCTION = /^function\s*\w*\s*\(\)\s*\{\s*\}$/;

const hasCode = ({ template, templateUrl, link, compile, controller }: IDirective): boolean =>
  !!(template || templateUrl || link || compile) || (!!controller && !EMPTY_FUNCTION.test(String(controller)));

export function readOriginal(injector: Injector, name: string): Original {
  if (!injector.has(`${name}Directive`)) {
    const remedy = name.includes('-') ? `Write it as "${camelCase(name)}".` : 'List the module that registers it.';
    throw fault(`compareComponent found no component named "${name}" in the modules. ${remedy}`);
  }
  const directives = injector.get<IDirective[]>(`${name}Directive`);
  const directive = directives.find(({ scope }) => typeof scope === 'object') ?? directives[0];
  if (!directive || !hasCode(directive)) {
    throw fault(
      `"${name}" has no template and no code, so there is no original to compare with. ` +
        'Compare before you delete the old code, and delete the comparison with it.',
    );
  }
  const required = Object.values(
    typeof directive.require === 'string' ? [directive.require] : (directive.require ?? {}),
  );
  return {
    restrict: directive.restrict ?? 'EA',
    bindings: readBindings(directive),
    needsModel: required.some((wanted) => /^\^?ngModel$/.test(wanted)),
  };
}
