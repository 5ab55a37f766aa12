import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';

interface Props {
  text: string;
  copies: number;
  onText(text: string): void;
  onCopies(step: number): void;
}

// It has no state: every value lives on the scope.
function LabelEditor({ text, copies, onText, onCopies }: Props) {
  return (
    <section className="react">
      <label>
        Label text
        <input
          value={text}
          onChange={(event) => onText(event.target.value)}
        />
      </label>
      <div className="row">
        <button disabled={copies === 1} onClick={() => onCopies(-1)}>
          Fewer
        </button>
        <button onClick={() => onCopies(1)}>More</button>
        <output>
          {copies} {copies === 1 ? 'copy' : 'copies'}
        </output>
      </div>
    </section>
  );
}

class Page {
  text = 'Handle with care';
  copies = 1;

  // Function props run inside $apply, so these need none.
  // They are arrows, as React calls them without `this`.
  setText = (text: string) => {
    this.text = text;
  };
  addCopies = (step: number) => {
    this.copies += step;
  };
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  .directive('labelEditor', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(LabelEditor, ['text', 'copies', 'onText', 'onCopies']),
  ]);
