import { EventEmitter, input, model, output } from '@angular/core';
import { fromAngular, type AngularProps } from 'ngreact-islands/angular';
import { createRef, type FunctionComponent } from 'react';
import { Subject } from 'rxjs';

class PagerComponent {
  id = 0;
  size = input(10);
  page = model(1);
  turned = new EventEmitter<number>();
  cleared = new EventEmitter<string | undefined>();
  closed = new EventEmitter<void>();
  streamed = new Subject<number>();
  select = output<string>();
}
class TipDirective {
  tip = '';
  shown = new EventEmitter<boolean>();
}

const Pager = fromAngular(PagerComponent);
const Tipped = fromAngular<PagerComponent, AngularProps<PagerComponent & TipDirective>>(PagerComponent);
const Aliased = fromAngular<PagerComponent, { style: string }>(PagerComponent);
export const Annotated: FunctionComponent<AngularProps<PagerComponent>> = Pager;

export const right = [
  <Pager onTurned={(page: number) => page + 1} onPageChange={(page) => page + 1} onStreamed={(page) => page + 1} />,
  <Pager onClosed={() => {}} onSelect={(text) => text.length} id={1} size={5} ref={createRef<PagerComponent>()} />,
  <Pager className="a" style={{ top: 1 }} aria-label="Pages" data-n="1" onClick={(event) => event.clientX} />,
  <Tipped tip="Turn" onShown={(shown: boolean) => shown} className="a" />,
  <p {...{ ngProjectAs: 'h2' }}>Title</p>,
  <Aliased style="plain" className="a" />,
];
export const wrong = [
  // @ts-expect-error What may be undefined stays so.
  <Pager onCleared={(text: string) => text} />,
  // @ts-expect-error An output's value is typed.
  <Pager onTurned={(page: string) => page} />,
  // @ts-expect-error The component's own `id` wins over the host's.
  <Pager id="a" />,
  // @ts-expect-error A misspelt prop.
  <Pager clasName="a" />,
];
