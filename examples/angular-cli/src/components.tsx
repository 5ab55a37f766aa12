import { createContext, useContext, useRef, type ReactNode } from 'react';
import { fromAngular, useApply, useInject, useObservable, useSignal } from 'ngreact-islands/angular';
import { Cart } from './cart';
import { StepperComponent } from './stepper';

const Unit = createContext('');
const Stepper = fromAngular(StepperComponent);

export const Providers = ({ children }: { children: ReactNode }) => (
  <Unit.Provider value="bolts">{children}</Unit.Provider>
);

interface CardProps {
  title: string;
  note: ReactNode;
  children: ReactNode;
  renderTotal: (count: number) => ReactNode;
}

export function Card(props: CardProps) {
  const cart = useInject(Cart);
  const count = useSignal(cart.count);
  const status = useObservable(cart.status$);
  const send = useApply(() => cart.send());
  const stepper = useRef<StepperComponent>(null);
  const addDozen = useApply(() => stepper.current?.step(12));
  return (
    <section>
      <h2>
        {props.title}: {status}
      </h2>
      <header>{props.note}</header>
      {props.children}
      <Stepper ref={stepper} value={count} onStepped={(n) => cart.count.set(n)} />
      <button onClick={addDozen}>A dozen more</button>
      <footer>{props.renderTotal(count)}</footer>
      <button onClick={send}>Send</button>
    </section>
  );
}

export function NameField(props: { value?: string; onChange: (value: string) => void }) {
  return (
    <input
      aria-label="Name of the order"
      value={props.value ?? ''}
      onChange={(event) => props.onChange(event.target.value)}
    />
  );
}

export const Badge = (props: { count: number; onClear: () => void }) => (
  <button onClick={() => props.onClear()}>
    Clear {props.count} {useContext(Unit)}
  </button>
);
