import { Component, InjectionToken, signal } from '@angular/core';
import { fromAngular, useApply, useInject, useObservable, useSignal } from 'ngreact-islands/angular';
import { createContext, lazy, Suspense, useContext, useId, useState } from 'react';
import { of } from 'rxjs';

export const USER = new InjectionToken('user');
const onServer = typeof window === 'undefined';
const Theme = createContext('none');
const unit$ = of('kg');

export const Wrapper = ({ children }) => (
  <Theme.Provider value={useInject(USER)}>
    <nav>{children}</nav>
  </Theme.Provider>
);

export const Card = ({ title, footer, children }) => (
  <section>
    <h2>{title}</h2>
    <Theme.Provider value="card">
      <main>{children}</main>
    </Theme.Provider>
    <footer>{footer}</footer>
  </section>
);

export const Themed = () => <i id={useId()}>{useContext(Theme)}</i>;

const weight = signal(1);

export function Hooks() {
  const add = useApply(() => weight.update((value) => value + 1));
  return <button onClick={add}>{`${useInject(USER)} ${useSignal(weight)} ${useObservable(unit$)}`}</button>;
}

export function Closed({ children }) {
  const [open, setOpen] = useState(false);
  return open ? children : <button onClick={() => setOpen(true)}>Open</button>;
}

export const Text = ({ text }) => (
  <div title={text}>
    {text}
    <textarea defaultValue={text} />
    <noscript>{text}</noscript>
    <svg>
      <style>{text}</style>
    </svg>
  </div>
);

export const Field = ({ value, onChange }) => <input value={value ?? ''} onChange={onChange} />;

export const List = ({ row }) => (
  <Theme.Provider value="list">
    {['Io', 'Europa'].map((moon) => (
      <div key={moon}>{row(moon)}</div>
    ))}
  </Theme.Provider>
);

class Stars {}
Component({
  selector: 'x-stars',
  inputs: ['count'],
  template: '{{ count }} stars <ng-content select="[forWhom]" /><ng-content />',
})(Stars);
const ReactStars = fromAngular(Stars);

export const Rated = ({ children }) => (
  <ReactStars count={3} className="gold">
    {children} <b forWhom>for</b>
  </ReactStars>
);

export function Thrower({ children }) {
  if (onServer) throw new Error('no window');
  return <u>{children}</u>;
}

export const Guarded = ({ children }) => (
  <Suspense fallback="Wait">
    <Thrower>{children}</Thrower>
  </Suspense>
);

const loaded = () => new Promise((resolve) => (globalThis.finishLoading = () => resolve({ default: Card })));
export const Lazy = lazy(loaded);
/** A server that has run for a while has loaded it. */
export const LazyInBrowser = onServer ? Card : Lazy;

export const Styled = () => (
  <>
    <style href="red" precedence="low">
      {'em { color: rgb(255, 0, 0) }'}
    </style>
    <em>Mars</em>
  </>
);
