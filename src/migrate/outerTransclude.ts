// Content may hold an `ng-transclude` of the template around it, which the way back must link again. A directive that
// transcludes is not given that template's transclude function, but a directive in its content is. So the port has one
// more slot, with a probe in it.
import type { IDirective, ITranscludeFunction } from 'angular';
import { dashed } from '../core/props/names.js';

export const PROBE = 'reactTranscludeProbe';

export const withProbeSlot = (transclude: IDirective['transclude']): IDirective['transclude'] =>
  transclude && Object.assign({}, transclude, { [PROBE]: `?${PROBE}` });

export const createProbe = (): Element => document.createElement(dashed(PROBE));

export const probeDirective = (): IDirective => ({
  restrict: 'E',
  link: (_scope, element, _attrs, _required, transclude) => void element.data(PROBE, transclude),
});

/** The transclude function of the template that the port's element is in, given the port's own. */
export function outerTransclude(own: ITranscludeFunction): ITranscludeFunction | undefined {
  let end = (): void => {};
  const probe = own((_clone, scope) => (end = () => scope!.$destroy()), undefined, PROBE);
  const outer = probe.data(PROBE);
  end();
  probe.remove();
  return outer;
}
