import angular, { type IAttributes, type IScope } from 'angular';
import { createElement, Suspense, useLayoutEffect, type ReactElement } from 'react';
import { nameOf, type AnyComponent, type Props } from '../../core/props/component.js';
import { shared } from '../../core/shared.js';
import type { Group } from '../../core/tree/Group.js';
import type { Refreshable } from '../../core/tree/views.js';
import type { App } from '../App.js';
import { inheritData } from '../inheritData.js';
import { ScopeIsland } from '../ScopeIsland.js';
import { stackOnModals } from './stackOnModals.js';

/** The mounted `<DialogOutlet>`s of each app, the latest first. */
export const outlets = shared('dialog outlets', new WeakMap<App, { list: Group }[]>());

/** The island of a dialog, in an element of its own at the end of the body. */
export class DialogIsland extends ScopeIsland {
  /** Set once React has rendered it. */
  declare lastView?: Refreshable['lastView'];
  private mounted = false;
  private suspended = false;
  private readonly opener = document.activeElement as HTMLElement | null;
  private readonly unstack = stackOnModals(this.app.injector);

  /** Where another island would wait for new props, a dialog ends, so `onFail` hears what its component throws. */
  constructor(
    app: App,
    scope: IScope,
    component: AnyComponent,
    private readonly onFail: (error: unknown) => void,
  ) {
    // A dialog that opens in a run block is in the body before AngularJS compiles that.
    const element = angular.element(document.createElement('react-dialog')).attr('ng-non-bindable', '');
    super(app, scope, element, { $attr: {} } as IAttributes);
    // Before React 18, a component mounts even while what it renders is suspended. Only a fallback can tell.
    const Loading = (): null => {
      useLayoutEffect(() => {
        this.suspended = true;
        return () => void (this.suspended = false);
      }, []);
      return null;
    };
    const Dialog = (props: Props): ReactElement => {
      useLayoutEffect(() => void (this.mounted = true), []);
      return createElement(Suspense, { fallback: createElement(Loading) }, createElement(component, props));
    };
    this.name = nameOf(component);
    this.component = Dialog;
    if (app.injector.has('$rootElement')) inheritData(element[0], app.injector.get('$rootElement')[0]);
    document.body.append(element[0]);
  }

  /** Whether the component is on the screen. */
  get seen(): boolean {
    return this.mounted && !this.suspended;
  }

  override enter(): void {
    this.home = outlets.get(this.app)?.[0] ?? this.tree;
    super.enter();
  }

  override fail(error: unknown, componentStack?: string | null): void {
    super.fail(error, componentStack);
    this.onFail(error);
  }

  override release(): void {
    super.release();
    this.unstack();
    angular.element(this.container as Element).remove();
    // A library gives the focus back to its own trigger, and this dialog has none.
    if (document.activeElement === document.body) this.opener?.focus();
  }
}
