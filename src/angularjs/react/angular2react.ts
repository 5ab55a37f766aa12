import type { auto, IComponentOptions, IDirective } from 'angular';
import {
  Component,
  createElement,
  useLayoutEffect,
  useMemo,
  useRef,
  type ComponentClass,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Props } from '../../core/props/component.js';
import { describe, fault, faultFrom, message } from '../../core/errors.js';
import { camelCase, dashed } from '../../core/props/names.js';
import { allowUnknownTag } from '../../core/react/unknownTag.js';
import { App, type Injector } from '../App.js';
import { checkComponentSupport } from '../checkComponentSupport.js';
import { createView, propOf, readBindings, toAttribute } from './componentBindings.js';
import { findInjector, followNgimport } from './findInjector.js';
import { asOwnTag } from './placements/asOwnTag.js';
import { inSlot } from './placements/inSlot.js';
import type { Placement } from './placements/Placement.js';
import { useOptionalSurroundings, type Surroundings } from './surroundings.js';
import { useLinked } from './useLinked.js';

/** An injector, or a stand-in that passes `get` on to one by the time of the first render. */
type InjectorLike = Pick<auto.IInjectorService, 'get'> | { get(name: string): unknown };

/** What `angular2react` was given. */
interface Wrapped {
  /** The names that it may be registered under. */
  names: string[];
  definition?: IComponentOptions | null;
  injector?: InjectorLike;
  /** Set once it has been said that the component is missing. */
  warned?: boolean;
}

/** The package goes by the words of a name, so that ` News tile` is `newsTile`, and `myURLBox` may be `myUrlBox`. */
function spellings(given: string): string[] {
  const name = camelCase(given.trim().replace(/[\s_]+/g, '-'));
  const byWords = name.replace(
    /([A-Z])([A-Z]+)(?![a-z])/g,
    (_, first: string, rest: string) => first + rest.toLowerCase(),
  );
  return [name, byWords].map((spelling) => spelling[0].toLowerCase() + spelling.slice(1));
}

function realInjector(standIn: InjectorLike, name: string): Injector {
  try {
    return (standIn as Injector).get<Injector>('$injector');
  } catch (error) {
    throw faultFrom(
      `angular2react("${name}") cannot use its injector yet. Fill that in before the first render`,
      error,
    );
  }
}

function findSurroundings({ names, definition, injector }: Wrapped, outer?: Surroundings): Surroundings {
  const given = injector && realInjector(injector, names[0]);
  if (outer && (given ? outer.app.injector === given : !outer.bare)) return outer;
  const running =
    given ??
    names.map((name) => findInjector(`${name}Directive`)).find(Boolean) ??
    // With a definition, an app that lacks the component will do.
    (definition && (outer?.app.injector ?? findInjector('$rootScope')));
  if (!running) {
    throw fault(
      `angular2react("${names[0]}") found no AngularJS app with that component. Bootstrap it first, or use <AngularJSProvider injector>.`,
    );
  }
  const app = App.of(running);
  return { app, scope: app.root };
}

const notFound = ({ names }: Wrapped): string =>
  `angular2react found no component named "${names[0]}". Check the name, and that the app lists its module.`;

function place(
  app: App,
  tag: string,
  registered: IDirective,
  attributes: [string, string][],
  content: string,
): Placement {
  const keepsItsTag = !registered.replace && registered.transclude !== 'element';
  if (keepsItsTag) return asOwnTag(app.tree, tag, Object.fromEntries(attributes), content);
  // React could not remove an element that AngularJS has replaced.
  return inSlot(
    app.tree,
    `<${tag} ${attributes.map(([name, value]) => `${name}="${value}"`).join(' ')}>${content}</${tag}>`,
  );
}

function AngularJSComponent({ wrapped, props }: { wrapped: Wrapped; props: Props }): ReactElement {
  const outer = useOptionalSurroundings();
  const surroundings = useMemo(() => findSurroundings(wrapped, outer), [outer]);
  const name = wrapped.names.find((spelling) => surroundings.app.injector.has(`${spelling}Directive`));
  if (name) return createElement(LinkedComponent, { name, wrapped, surroundings, props });
  if (wrapped.definition) return createElement(EmptyTag, { wrapped });
  throw fault(notFound(wrapped));
}

/** A definition shows that the component exists. A unit spec often leaves its module out, and tests what is around it. */
function EmptyTag({ wrapped }: { wrapped: Wrapped }): ReactElement {
  useLayoutEffect(() => {
    if (!wrapped.warned) console.warn(message(`${notFound(wrapped)} Its tag stays empty.`));
    wrapped.warned = true;
  }, [wrapped]);
  return createElement(dashed(wrapped.names[1]));
}

interface LinkedProps {
  /** The name that it is registered under. */
  name: string;
  wrapped: Wrapped;
  surroundings: Surroundings;
  props: Props;
}

function LinkedComponent({ name, wrapped, surroundings, props }: LinkedProps): ReactElement {
  const { app, scope } = surroundings;
  const [registered] = app.injector.get<IDirective[]>(`${name}Directive`);
  const bindings = useMemo(() => readBindings(registered, wrapped.definition), [registered]);
  const latest = useRef(props);
  latest.current = props;
  const $props = useMemo(() => createView(bindings, latest), [bindings]);
  // A component learns that an optional callback was left out from the missing attribute.
  const attributes = bindings
    .filter((binding) => binding.mode !== '&' || !binding.optional || propOf(props, binding))
    .map((binding) => toAttribute(binding, app.injector.get('$interpolate')));
  const children = registered.transclude ? (props.children as ReactNode) : undefined;
  // The component clones its content, and each clone asks for the React children.
  const content = children === undefined ? '' : '<ng-transclude></ng-transclude>';
  const placement = useMemo(
    () => place(app, dashed(name), registered, attributes, content),
    [app, scope, name, String(attributes), content],
  );
  // `$rendered` is new whenever the props are, which is what starts a digest.
  return useLinked(surroundings, placement, { locals: { $props, $rendered: props }, children });
}

/**
 * Makes a React component of an AngularJS component, as the angular2react package does. It is a class, so that it
 * takes a `ref`, and its type fits wherever either kind of component is asked for.
 *
 * @param definition The default is the registered one. With one, a component that the app lacks is an empty tag and a warning.
 * @param injector The default is that of the island or `AngularJSProvider` around it, else the page's.
 * @example
 * const DatePicker = angular2react<{ date: Date; onDateChange(date: Date): void }>('datePicker');
 */
export function angular2react<P extends object = Props>(
  name: string,
  definition?: IComponentOptions | null,
  injector?: InjectorLike,
): ComponentClass<P> & FunctionComponent<P> {
  checkComponentSupport('angular2react', 'AngularTemplate');
  if (typeof name !== 'string' || !/^\s*[a-z][\w\s-]*$/i.test(name)) {
    throw fault(`angular2react got ${describe(name)} as a name. Pass the component's name, such as "datePicker".`);
  }
  const wrapped: Wrapped = { names: spellings(name), definition, injector };
  if (!injector) followNgimport();
  allowUnknownTag(dashed(wrapped.names[0]));

  class Angular2React extends Component<P> {
    static displayName = wrapped.names[0];

    override render(): ReactElement {
      return createElement(AngularJSComponent, { wrapped, props: this.props as Props });
    }
  }
  return Angular2React as ComponentClass<P> as ComponentClass<P> & FunctionComponent<P>;
}
