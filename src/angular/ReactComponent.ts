import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  Injector,
  Input,
  PLATFORM_ID,
  ViewChild,
  ViewContainerRef,
  type AfterContentChecked,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import type { ComponentType, FunctionComponent } from 'react';
import type { ModelProps } from '../core/props/formControl.js';
import type { NoInfer } from '../core/props/NoInfer.js';
import type { PropsInput } from './PropsInput.js';
import { REACT_APP } from './ReactApp.js';
import { SERVER_ISLANDS, type ComponentIsland } from './serverHooks.js';
import { TemplateIsland } from './TemplateIsland.js';

/**
 * Renders a React component in an Angular template. Its content arrives as `children`, or by its `slot` as another prop.
 *
 * @example
 * <react-component [component]="Hello" [props]="{ name: planet() }" />
 */
@Component({
  selector: 'react-component',
  standalone: true,
  template: '<ng-content /><ng-container #views />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReactComponent<P, Overloads extends FunctionComponent<P> = never, ModelName extends string = never>
  implements OnChanges, AfterContentChecked, OnDestroy
{
  /** While it is `null` or `undefined`, nothing is shown. */
  @Input({ required: true }) component: ComponentType<P> | Overloads | null | undefined;
  /** Compared by reference. Its functions update the view when React calls them, and its templates are render props. */
  @Input() props?: NoInfer<PropsInput<P, Overloads, ModelName>> | null;
  /** `ReactValueAccessor` reads this. Here it only tells the compiler which props `[props]` may leave out. */
  @Input() modelProps?: ModelProps<ModelName>;

  /** @internal Holds the views of the templates among the props. */
  @ViewChild('views', { read: ViewContainerRef, static: true }) views!: ViewContainerRef;
  /** @internal None on a server without `provideReactOnServer()`, where only the content is rendered. */
  readonly island?: ComponentIsland;

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const views = (): ViewContainerRef => this.views;
    if (inject(PLATFORM_ID) === 'server') {
      this.island = inject(SERVER_ISLANDS, { optional: true })?.add(
        inject(REACT_APP),
        element,
        inject(Injector),
        views,
      );
      return;
    }
    const view = inject(ChangeDetectorRef);
    this.island = new TemplateIsland(inject(REACT_APP), element, inject(Injector), () => view.markForCheck(), views);
  }

  ngOnChanges(): void {
    if (!this.island) return;
    this.island.inputs = { component: this.component, props: this.props };
    this.island.refresh();
  }

  ngAfterContentChecked(): void {
    this.island?.checkContent();
  }

  ngOnDestroy(): void {
    this.island?.unmount();
    this.island?.refresh();
  }
}
