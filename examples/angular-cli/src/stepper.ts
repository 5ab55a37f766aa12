import { Component, input, output } from '@angular/core';

@Component({
  selector: 'app-stepper',
  standalone: true,
  template: `<button (click)="step(1)">More than {{ value() }}</button>`,
})
export class StepperComponent {
  readonly value = input(0);
  readonly stepped = output<number>();

  step(by: number): void {
    this.stepped.emit(this.value() + by);
  }
}
