import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  Injector,
  Input,
  type ComponentRef,
  type OnChanges,
} from '@angular/core';
import type { NgElementStrategy } from '@angular/elements';
import { NEVER } from 'rxjs';
import type { Props } from '../core/props/component.js';
import type { Island } from '../core/tree/Island.js';
import { later } from '../core/timing/later.js';

/** The one compiled component behind every element, since inputs cannot be declared at run time under AOT. */
@Component({
  selector: 'react-element-host',
  standalone: true,
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ElementHost implements OnChanges {
  @Input() reactContent?: { island: Island; props: Props };
  private readonly angularInjector = inject(Injector);

  ngOnChanges(): void {
    const { island, props } = this.reactContent!;
    Object.assign(island, { angularInjector: this.angularInjector }).show(island.component, props);
  }
}

/**
 * Keeps an `ElementHost` for as long as the element is connected. Unlike the stock strategy, it gives
 * the host an element of its own: Angular empties a host element when it creates the component and
 * removes it when it destroys it, which is why stock elements go blank when they come back.
 */
export class ElementStrategy implements NgElementStrategy {
  /** The element dispatches its own. */
  readonly events = NEVER;
  private element?: HTMLElement;
  private host?: ComponentRef<ElementHost>;

  constructor(private readonly injector: Injector) {}

  connect(element: HTMLElement): void {
    this.element = element;
  }

  disconnect(): void {
    // Twice, to come after the element's update: a move, or a commit, may bring it back in this tick.
    later(() =>
      later(() => {
        if (this.element?.isConnected) return;
        this.host?.destroy();
        this.host = undefined;
      }),
    );
  }

  getInputValue(): unknown {
    return this.host?.instance.reactContent;
  }

  setInputValue(input: string, value: unknown): void {
    const { injector } = this;
    if (!this.host) {
      this.host = createComponent(ElementHost, {
        environmentInjector: injector.get(EnvironmentInjector),
        elementInjector: injector,
      });
      injector.get(ApplicationRef).attachView(this.host.hostView);
    }
    this.host.setInput(input, value);
    this.host.changeDetectorRef.detectChanges();
  }
}
