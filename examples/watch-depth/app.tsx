import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { useRef } from 'react';

interface Props {
  label: string;
  crates: { fruit: string; count: number }[];
}

function CrateList({ label, crates }: Props) {
  const renders = ++useRef(0).current;
  return (
    <section className="react" aria-label={label}>
      <code>{label}</code>
      <p>
        {/* A new key plays the flash again. */}
        <output key={renders}>{renders}</output>
        <small>{renders === 1 ? 'render' : 'renders'}</small>
      </p>
      <ul className="crates">
        {crates.map(({ fruit, count }, index) => (
          <li key={index}>
            {fruit} <b>{count}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}

const FRUITS = ['Apples', 'Pears', 'Plums', 'Figs', 'Limes'];

const crate = (index: number) => ({
  fruit: FRUITS[index % FRUITS.length],
  count: 1,
});

class Page {
  crates = [crate(0), crate(1)];

  edit() {
    this.crates[0].count++;
  }
  push() {
    this.crates.push(crate(this.crates.length));
  }
  copy() {
    this.crates = angular.copy(this.crates);
  }
  replace() {
    const next = FRUITS.indexOf(this.crates[0].fruit) + 1;
    this.crates = [crate(next), crate(next + 1)];
  }
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  .directive('crateList', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(CrateList, ['label', 'crates']),
  ]);
