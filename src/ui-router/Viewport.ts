import angular, { type IDirective } from 'angular';
import type { Component } from 'react';
import { hasAppBoundary } from '../core/internals/hasAppBoundary.js';
import type { Props } from '../core/props/component.js';
import { updateAttributes } from './updateAttributes.js';

/** A `<UIView>`, as the `ui-view` elements and the pages in it know it. UI-Router makes a new element for each state. */
export class Viewport {
  private element?: HTMLElement;
  private props: Props = {};
  /** What the element has been given. */
  private shown: Props = {};
  /** The one element that React renders for the view, and so the one that Suspense hides. */
  private anchor?: HTMLElement;

  constructor(
    private readonly instance: Component,
    private readonly outer?: Viewport,
  ) {}

  adopt(element: HTMLElement): void {
    this.element = element;
    angular.element(element).data('$reactViewport', this);
    if (!this.anchor) {
      this.anchor = element.previousElementSibling as HTMLElement;
      new MutationObserver(() => this.update(this.props)).observe(this.anchor, { attributeFilter: ['style'] });
    }
    this.shown = {};
    this.update(this.props);
  }

  update(props: Props): void {
    this.props = props;
    if (!this.element) return;
    const isHidden = this.anchor!.style.display === 'none';
    const next = isHidden ? { ...props, style: { ...(props.style as object), display: 'none' } } : props;
    updateAttributes(this.element, this.shown, next);
    this.shown = next;
  }

  /** The first, from this one outwards, that is inside an error boundary of the app's own. */
  nearestGuarded(): Viewport | undefined {
    return hasAppBoundary(this.instance) ? this : this.outer?.nearestGuarded();
  }

  rethrow(error: unknown): void {
    this.instance.setState(() => {
      throw error;
    });
  }
}

export const viewportAround = (element: Element): Viewport | undefined =>
  angular.element(element).inheritedData('$reactViewport');

/** Hands each element of a `<UIView>` to its viewport, before the state's template is linked in it. */
export const reactUiView = (): IDirective => ({
  restrict: 'A',
  link: { pre: (scope, element) => (Reflect.get(scope, '$viewport') as Viewport).adopt(element[0]) },
});
