import { createContext, useContext, type ReactNode } from 'react';
import { fromAngular, useInject, useSignal } from 'ngreact-islands/angular';
import { Cart } from './cart';
import { StepperComponent } from './stepper';

const Unit = createContext('');
const Stepper = fromAngular(StepperComponent);

export const Providers = ({ children }: { children: ReactNode }) => (
  <Unit.Provider value="bolts">{children}</Unit.Provider>
);

export function Card(props: { title: string; children: ReactNode }) {
  const { count } = useInject(Cart);
  return (
    <section>
      <h2>{props.title}</h2>
      {props.children}
      <Stepper value={useSignal(count)} onStepped={(n) => count.set(n)} />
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
