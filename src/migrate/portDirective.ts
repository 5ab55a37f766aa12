import type { IDirective } from 'angular';
import { App, type Injector } from '../angularjs/App.js';
import { readAttribute } from '../angularjs/bindings/attributes.js';
import { readBindings } from '../angularjs/react/componentBindings.js';
import type { Props } from '../core/props/component.js';
import { compileOriginal, hasCode, sourceOf } from './original.js';
import { outerTransclude, withProbeSlot } from './outerTransclude.js';
import { PortIsland } from './PortIsland.js';
import { bindPort } from './bindPort.js';
import type { Port } from './options.js';

/** The controllers that the original names, but for its own and `ng-model`'s, which the form props stand for. */
function namedRequires(name: string, { require }: IDirective): Record<string, string> {
  const named = typeof require === 'object' && !Array.isArray(require) ? Object.entries(require) : [];
  return Object.fromEntries(named.filter(([, text]) => ![name, 'ngModel'].includes(text.replace(/^[?^]+/, ''))));
}

/** The original's outside with the port inside. AngularJS does the binding, so each kind works as it did. */
export function portDirective(
  injector: Injector,
  name: string,
  original: IDirective,
  port: Port,
): IDirective & { name: string } {
  const app = App.of(injector);
  const { restrict, priority, transclude } = original;
  const bindings = readBindings(original);
  return {
    name,
    restrict,
    priority,
    transclude: withProbeSlot(transclude),
    scope: Object.assign({}, original.scope, original.bindToController),
    require: namedRequires(name, original),
    compile(template, templateAttrs) {
      const source = sourceOf(templateAttrs);
      // The original's template took the place of any content. That of an island which waits is its placeholder.
      if ((original.template || original.templateUrl) && !readAttribute(templateAttrs, 'reactWhen')) template.empty();
      return (isolate, element, attrs, required, transcludeFn) => {
        const island = new PortIsland(app, isolate, element, attrs);
        island.name = name;
        island.component = port.component;
        const outer = isolate.$parent;
        function showOriginal(): void {
          const parentBoundTranscludeFn = transclude ? outerTransclude(transcludeFn!) : undefined;
          const link = compileOriginal(injector.get('$compile'), name, element[0], source);
          link(outer, undefined, { parentBoundTranscludeFn });
        }
        if (hasCode(original)) island.offerWayBack(showOriginal, !!port.fallback);
        island.start([
          { write: (props) => Object.assign(props, required as Props) },
          ...bindPort(island, bindings),
          ...island.bindContent(transcludeFn, transclude),
        ]);
      };
    },
  };
}
