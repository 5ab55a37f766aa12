import { Injectable, signal } from '@angular/core';
import { BehaviorSubject } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class Cart {
  readonly count = signal(1);
  readonly status$ = new BehaviorSubject('Open');

  send(): void {
    this.status$.next('Sent');
  }
}
