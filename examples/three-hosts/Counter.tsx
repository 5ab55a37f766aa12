interface CounterProps {
  count: number;
  onStep: (count: number) => void;
}

/** It knows nothing of where it runs. */
export function Counter({ count, onStep }: CounterProps) {
  return (
    <div className="react">
      <div className="row">
        <button onClick={() => onStep(count - 1)}>Fewer</button>
        <h2>{count} in stock</h2>
        <button onClick={() => onStep(count + 1)}>More</button>
      </div>
    </div>
  );
}
