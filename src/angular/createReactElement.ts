import { DestroyRef, EnvironmentInjector, ErrorHandler, type Injector } from '@angular/core';
import './serverGuard/before.js';
import { createCustomElement, type NgElementStrategy } from '@angular/elements';
import './serverGuard/after.js';
import type { ComponentType } from 'react';
import { fault } from '../core/errors.js';
import type { NoInfer } from '../core/props/NoInfer.js';
import { createDefinition } from '../element/definition.js';
import { builtInClass, extendElement, type BaseElement } from '../element/extendElement.js';
import type { ElementOptions, ReactElementClass } from '../element/options.js';
import { ElementHost, ElementStrategy } from './elementStrategy.js';
import { REACT_APP, ReactApp } from './ReactApp.js';

/** The options of `defineElement`, and the injector that the component lives in. */
export interface ReactElementOptions<P> extends ElementOptions<P> {
  injector: Injector;
}

/** Trees for elements that bring a `wrapper` or `strictMode` of their own, shared by those that agree. */
const variants = new WeakMap<ReactApp, ReactApp[]>();

function appFor(base: ReactApp, own: ElementOptions): ReactApp {
  const { wrapper = base.options.wrapper, strictMode = base.options.strictMode } = own;
  const apps = variants.get(base) ?? [base];
  variants.set(base, apps);
  const known = apps.find(({ options }) => options.wrapper === wrapper && !options.strictMode === !strictMode);
  if (known) return known;
  const app = new ReactApp(base.injector, { ...base.options, wrapper, strictMode });
  apps.push(app);
  return app;
}

/**
 * Makes an Angular element of a React component, with `createCustomElement` from @angular/elements.
 *
 * @example
 * customElements.define('x-hello', createReactElement(Hello, { injector, props: { name: 'string' } }));
 */
export function createReactElement<P>(
  Component: ComponentType<P>,
  options: ReactElementOptions<NoInfer<P>>,
): ReactElementClass<P> {
  if (!options?.injector?.get) throw fault('createReactElement has no injector. Pass { injector: inject(Injector) }.');
  const { injector, ...elementOptions } = options;
  const definition = createDefinition(Component, elementOptions as ElementOptions);
  const base = injector.get(REACT_APP);
  // Taken now, since a destroyed injector gives nothing.
  const errorHandler = injector.get(ErrorHandler);
  const app = appFor(base, definition.options);

  const Base = createCustomElement(ElementHost, {
    injector,
    strategyFactory: { create: (own) => new ElementStrategy(own) },
  });
  if (options.extends) {
    // The class is new, and ours alone to move under another element's.
    const BuiltIn = builtInClass(definition);
    Object.setPrototypeOf(Base, BuiltIn);
    Object.setPrototypeOf(Base.prototype, BuiltIn.prototype);
  }

  let destroyed = false;
  const environment = injector.get(EnvironmentInjector);
  environment.get(DestroyRef).onDestroy(() => (destroyed = true));
  const reported = new WeakSet<Element>();
  const reportDestroyed = (element: Element): void => {
    if (reported.has(element)) return;
    reported.add(element);
    errorHandler.handleError(
      fault(
        `<${element.localName}> cannot render, since the injector that it was made with is destroyed. ` +
          "A tag cannot be defined again, so pass an injector that lasts, such as the app's own.",
      ),
    );
  };

  return extendElement(Base as unknown as BaseElement, definition, {
    treeFor: (around) => (app === base && variants.get(base)!.includes(around as ReactApp) ? around! : app),
    present(element, island, props) {
      if (app.destroyed || destroyed) return reportDestroyed(element);
      const { ngElementStrategy } = element as unknown as { ngElementStrategy: NgElementStrategy };
      ngElementStrategy.setInputValue('reactContent', { island, props } as never);
    },
    run: (task) => app.run(task),
    onError: (error) => errorHandler.handleError(error),
  }) as ReactElementClass<P>;
}
