import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  Injector,
  Input,
  PLATFORM_ID,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import type { ComponentType } from 'react';
import type { NoInfer } from '../core/NoInfer.js';
import { checkAngularVersion } from './needsAngular17.js';
import type { PropsInput } from './PropsInput.js';
import { REACT_APP } from './ReactApp.js';
import { TemplateIsland } from './TemplateIsland.js';

/**
 * Renders a React component in an Angular template. Its content arrives as `children`.
 *
 * @example
 * <react-component [component]="Hello" [props]="{ name: planet() }" />
 */
@Component({
  selector: 'react-component',
  standalone: true,
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReactComponent<P> implements OnChanges, OnDestroy {
  /** While it is `null` or `undefined`, nothing is shown. */
  @Input({ required: true }) component: ComponentType<P> | null | undefined;
  /** Compared by reference. Its functions update the view when React calls them. */
  @Input() props?: NoInfer<PropsInput<P>> | null;

  /** @internal None on a server, where only the content is rendered. */
  readonly island?: TemplateIsland;

  constructor() {
    checkAngularVersion();
    if (inject(PLATFORM_ID) === 'server') return;
    const view = inject(ChangeDetectorRef);
    this.island = new TemplateIsland(inject(REACT_APP), inject(ElementRef).nativeElement, inject(Injector), () =>
      view.markForCheck(),
    );
  }

  ngOnChanges(): void {
    if (!this.island) return;
    this.island.inputs = { component: this.component, props: this.props };
    this.island.refresh();
  }

  ngOnDestroy(): void {
    this.island?.unmount();
    this.island?.refresh();
  }
}
