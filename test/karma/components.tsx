import React from 'react';

export const Hello = ({ name }) => <b>Hello {name}</b>;

/** A component that keeps the props of each render in `renders`, and the latest in `props`. */
export function recorder(draw = () => null) {
  function Recorder(props) {
    Recorder.renders.push((Recorder.props = props));
    return draw(props);
  }
  Recorder.renders = [];
  return Recorder;
}

/** Shows how often it was clicked, to prove that its state survived. */
export function Counter() {
  const [count, setCount] = React.useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

/** Sets an input's value and fires the event, as typing does. */
export function type(input, text) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A `lazy` component, and the function that lets it load. */
export function deferredLazy(Component) {
  let load;
  const loaded = new Promise((resolve) => (load = () => resolve({ default: Component })));
  return [React.lazy(() => loaded), load];
}
