import { Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Cart {
  readonly count = signal(1);
}
