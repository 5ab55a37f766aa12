import type { ReactNode } from 'react';
import { defineElement } from 'ngreact-islands/element';

interface PanelProps {
  open?: boolean;
  heading?: ReactNode;
  children?: ReactNode;
  onFold: (open: boolean) => void;
}

const Panel = ({ open, heading, children, onFold }: PanelProps) => (
  <section>
    <button aria-expanded={!!open} onClick={() => onFold(!open)}>
      {open ? '▾' : '▸'} {heading}
    </button>
    {open && <div>{children}</div>}
  </section>
);

const FoldPanel = defineElement('fold-panel', Panel, {
  props: { open: 'boolean' },
  events: ['onFold'],
  shadow: true,
  styles: `
    section { border: 1px solid var(--accent); border-radius: 10px }
    button, div { padding: 0.8rem 1rem }
    button { border: 0; background: none; color: inherit }
    button { font: inherit; font-weight: 600 }
    div { padding-top: 0 }`,
});

interface RatingProps {
  value?: number;
  max: number;
  onChange: (stars: number) => void;
}

const Rating = ({ value = 0, max, onChange }: RatingProps) => (
  <span className="row">
    {Array.from({ length: max }, (_, index) => (
      <button
        key={index}
        type="button"
        aria-label={`${index + 1} of ${max}`}
        aria-pressed={index < value}
        onClick={() => onChange(index + 1)}
      >
        ★
      </button>
    ))}
  </span>
);

defineElement('star-rating', Rating, {
  props: { value: 'number', max: 'number' },
  formAssociated: true,
});

// The rest is the page's own script.
const show = (id: string, text: string) =>
  (document.getElementById(id)!.textContent = text);

document.addEventListener('fold', (event) => {
  const { detail } = event as CustomEvent<boolean>;
  if (event.target instanceof FoldPanel) event.target.open = detail;
  show('event', `fold, with detail ${detail}`);
});

document.forms[0].addEventListener('submit', (event) => {
  event.preventDefault();
  show('data', `stars=${new FormData(document.forms[0]).get('stars')}`);
});
