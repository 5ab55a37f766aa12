import { Component, input, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  template: `<button (click)="stepped.emit(value() + 1)">More than {{ value() }}</button>`,
})
export class StepperComponent {
  readonly value = input(0);
  readonly stepped = output<number>();
}
