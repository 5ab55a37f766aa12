import type { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core';
import { createElement, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { Callback, Props } from '../core/props/component.js';
import { Slot } from '../core/tree/Slot.js';
import { useTeardown } from '../core/react/useTeardown.js';
import { visitZone } from '../core/timing/zones.js';
import type { ReactApp } from './ReactApp.js';

/** Where an island's templates are stamped. The views belong to its component, and only their nodes move on. */
export interface TemplateHome {
  readonly app: ReactApp;
  /** Its anchor has a parent to itself. */
  readonly views: ViewContainerRef;
}

interface OutletProps {
  home: TemplateHome;
  template: TemplateRef<unknown>;
  args: unknown[];
}

interface Stamp extends OutletProps {
  view: EmbeddedViewRef<unknown>;
  context: Props;
}

/** `let-row` is the first argument, `let-index="index"` a field of it, and `let-all="args"` all arguments. */
export function fillContext(context: Props, args: unknown[]): Props {
  const [first] = args;
  for (const key of Object.keys(context)) delete context[key];
  return Object.assign(context, { args }, typeof first === 'object' && first, { $implicit: first });
}

function stampInto({ content }: Slot, props: OutletProps): Stamp {
  const { views } = props.home;
  const anchor = views.element.nativeElement as Comment;
  const context = fillContext({}, props.args);
  const view = views.createEmbeddedView(props.template, context);
  content.append(...[...anchor.parentNode!.childNodes].filter((node) => node !== anchor));
  return { ...props, view, context };
}

function TemplateOutlet(props: OutletProps): ReactElement {
  const { home, template, args } = props;
  const [slot] = useState(() => new Slot(home.app));
  const stamp = useRef<Stamp | undefined>(undefined);

  const clear = (): void => {
    stamp.current?.view.destroy();
    stamp.current = undefined;
  };

  useLayoutEffect(() => {
    const last = stamp.current;
    if (last && (last.template !== template || last.home !== home)) clear();
    else if (last?.args.length === args.length && last.args.every((arg, i) => Object.is(arg, args[i]))) return;
    visitZone(home.app.zone, () => {
      stamp.current ??= stampInto(slot, props);
      stamp.current.args = args;
      fillContext(stamp.current.context, args);
      stamp.current.view.detectChanges();
    });
  });

  useTeardown(clear);
  return slot.element;
}

/** A function that shows a template. */
export function toRenderProp(template: TemplateRef<unknown>, home: TemplateHome): Callback {
  return posingAs(template, (...args) => createElement(TemplateOutlet, { home, template, args }));
}

/** The function still is the `TemplateRef`, for a component that hands it back to Angular. */
export function posingAs(template: TemplateRef<unknown>, render: Callback): Callback {
  return new Proxy(render, {
    get: (target, key) => Reflect.get(key in target ? target : template, key) as unknown,
    getPrototypeOf: () => Reflect.getPrototypeOf(template),
  });
}
