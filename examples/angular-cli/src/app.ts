import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, inject, Injector } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { createReactElement, ReactComponent } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import { Cart } from './cart';
import { Badge, Card, NameField } from './components';

@Component({
  selector: 'app-root',
  standalone: true,
  imports: [CurrencyPipe, ReactComponent, ReactValueAccessor, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <react-component [component]="Card" [props]="{ title: 'Order', renderTotal: total }">
      <small slot="note">Sent within a week</small>
      <p><react-component [component]="NameField" [formControl]="name" /></p>
      <p id="summary">{{ name.value }}: {{ cart.count() }}</p>
    </react-component>
    <ng-template #total let-count>
      <p>{{ count * 0.25 | currency }}</p>
    </ng-template>
    <p><cart-badge [count]="cart.count()" (clear)="cart.count.set(0)" /></p>
  `,
})
export class App {
  readonly Card = Card;
  readonly NameField = NameField;
  readonly cart = inject(Cart);
  readonly name = new FormControl('Shed');

  constructor() {
    // A server has no custom elements.
    if (typeof customElements === 'undefined') return;
    const element = createReactElement(Badge, {
      injector: inject(Injector),
      props: { count: 'number' },
      events: ['onClear'],
    });
    customElements.define('cart-badge', element);
  }
}
