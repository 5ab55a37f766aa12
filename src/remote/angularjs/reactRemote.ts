import type { IDirective, ISCEService } from 'angular';
import type { ReactNode } from 'react';
import { App, type Injector } from '../../angularjs/App.js';
import { attributeSource } from '../../angularjs/bindings/bindAttribute.js';
import { SettingBinding, SpreadBinding, type Binding } from '../../angularjs/bindings/Binding.js';
import { isInterpolated } from '../../angularjs/privateApi.js';
import { ScopeIsland } from '../../angularjs/ScopeIsland.js';
import { bindNodes } from '../../angularjs/bindings/transclusion.js';
import type { AnyComponent, Props } from '../../core/props/component.js';
import { fault, faultFrom } from '../../core/errors.js';
import { formatSource } from '../formats/source.js';
import type { RemoteOptions } from '../options.js';
import { useRemoteView } from '../RemoteView.js';

/** Props for the directive's own use. No attribute gives a prop a name with a space. */
const OPTIONS = 'remote options';
const FALLBACK = 'remote fallback';

/** Text that starts so is a URL, and could not be an expression. */
const PLAIN_URL = /^\s*(https?:\/\/|\.{0,2}\/)/;

function ReactRemote({ [OPTIONS]: options, [FALLBACK]: fallback, ...props }: Props): ReactNode {
  return useRemoteView(formatSource, { fallback: fallback as ReactNode, ...(options as RemoteOptions) }, props);
}

/** Binds `src`, and gives the island its component only while that is a URL which `$sce` trusts. */
function bindSource(island: ScopeIsland, sce: ISCEService): Binding {
  const { attrs } = island;
  // `$compile` has checked interpolated text already, and has unwrapped a trusted value in doing so.
  const checked = isInterpolated(attrs, 'src');
  const source = attributeSource(island, 'src', {
    watchDepth: 'reference',
    binding: checked || PLAIN_URL.test(attrs.src) ? '@' : '<',
  });
  let last: unknown;
  let url: string | undefined;
  return new SettingBinding(source, (value, props) => {
    if (value !== last) {
      last = value;
      url = undefined;
      try {
        if (last) url = checked ? (last as string) : sce.getTrustedResourceUrl(last);
      } catch (error) {
        island.tree.report(
          faultFrom(
            '<react-remote> does not load its src. Add it to the trusted resource URLs of $sceDelegateProvider',
            error,
          ),
        );
      }
    }
    island.component = url ? (ReactRemote as AnyComponent) : undefined;
    props[OPTIONS] = { ...(props[OPTIONS] as Props), url };
  });
}

function bindOption(island: ScopeIsland, name: string): Binding {
  const source = attributeSource(island, name, { watchDepth: 'reference', binding: name === 'options' ? '<' : '@' });
  return new SettingBinding(source, (value, props) => {
    const options: Props = Object.assign({}, props[OPTIONS], name === 'options' ? value : value && { [name]: value });
    for (const callback of ['onLoad', 'onError']) options[callback] = island.app.wrap(options[callback]);
    props[OPTIONS] = options;
  });
}

/** The `<react-remote>` directive. */
export function reactRemote(injector: Injector): IDirective {
  const app = App.of(injector);
  return {
    restrict: 'E',
    link(scope, element, attrs) {
      if (!('src' in attrs)) throw fault('<react-remote> has no src. Give it src="$ctrl.url".');
      const island = new ScopeIsland(app, scope, element, attrs);
      island.name = 'react-remote';
      island.start([
        new SpreadBinding(attributeSource(island, 'props')),
        ...['options', 'format', 'export', 'global'].map((name) => bindOption(island, name)),
        bindSource(island, injector.get('$sce')),
        ...bindNodes(island, FALLBACK, [...element[0].childNodes]),
      ]);
    },
  };
}
