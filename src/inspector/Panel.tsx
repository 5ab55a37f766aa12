/** @jsxRuntime classic */
import React, { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { IslandTable, type Active } from './IslandTable.js';
import { CORNERS, SIZES, type Layout } from './layout.js';
import { Outlines } from './Outlines.js';
import type { Recorder } from './Recorder.js';
import { toRows } from './rows.js';
import { readWaiting } from './waiting.js';
import { WaitingTable } from './WaitingTable.js';

const REFRESH_INTERVAL = 500;

interface PanelProps {
  recorder: Recorder;
  initial: Layout;
  /** Whether there is a React app to show. */
  hasApp: boolean;
  onLayout: (layout: Layout) => void;
}

function Choice<Value extends string>(props: {
  title: string;
  value: Value;
  values: readonly Value[];
  onChoose: (value: Value) => void;
}): ReactElement {
  return (
    <select
      aria-label={props.title}
      value={props.value}
      onChange={(event) => props.onChoose(event.target.value as Value)}
    >
      {props.values.map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
  );
}

export function Panel({ recorder, initial, hasApp, onLayout }: PanelProps): ReactElement {
  const [layout, setLayout] = useState(initial);
  const read = () => ({ rows: toRows(recorder.read()), waiting: readWaiting() });
  const [{ rows, waiting }, setIslands] = useState(read);
  const [filter, setFilter] = useState('');
  const [showsApp, setShowsApp] = useState(false);
  const [active, setActive] = useState<Active>();
  const isOpen = layout.size !== 'hidden';
  const openSize = useRef(isOpen ? layout.size : 'half');
  const panel = useRef<HTMLElement>(null);
  const toggleButton = useRef<HTMLButtonElement>(null);

  const change = (part: Partial<Layout>): void => {
    const next = { ...layout, ...part };
    if (next.size !== 'hidden') openSize.current = next.size;
    setLayout(next);
    onLayout(next);
  };
  const toggle = (): void => change({ size: isOpen ? 'hidden' : openSize.current });
  const refresh = (): void => setIslands(read());

  useLayoutEffect(() => {
    // While hidden it only lets go of the islands that have unmounted.
    const timer = setInterval(isOpen ? refresh : () => recorder.read(), REFRESH_INTERVAL);
    refresh();
    return () => clearInterval(timer);
  }, [isOpen]);

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // A listener of React's would miss the keys in the app that is shown, which has a root of its own.
      const isInside = event.composedPath().includes(panel.current!);
      const isShortcut = event.altKey && event.shiftKey && event.code === 'KeyI';
      if (!isShortcut && !(isInside && isOpen && event.key === 'Escape')) return;
      event.preventDefault();
      if (isInside || !isOpen) toggleButton.current!.focus();
      toggle();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  });

  const matches = ({ name }: { name: string }): boolean => name.toLowerCase().includes(filter.toLowerCase());
  const matching = useMemo(() => rows.filter(matches), [rows, filter]);
  const matchingWaiting = waiting.filter(matches);
  const waitingCount = waiting.reduce((total, { count }) => total + count, 0);
  const title = `Islands: ${rows.length}${waitingCount ? `, ${waitingCount} waiting` : ''}`;
  return (
    <>
      {isOpen && <Outlines rows={matching} active={active} />}
      <section aria-label="Island inspector" className={`panel ${layout.size} ${layout.corner}`} ref={panel}>
        <header>
          <button ref={toggleButton} className="toggle" aria-expanded={isOpen} title="Alt+Shift+I" onClick={toggle}>
            {isOpen ? title : 'Islands'}
          </button>
          {isOpen && (
            <>
              <input
                type="search"
                aria-label="Filter by name"
                placeholder="Filter"
                value={filter}
                onChange={(event) => setFilter(event.target.value)}
              />
              <button onClick={() => (recorder.reset(), refresh())}>Reset</button>
              {hasApp && (
                <button aria-pressed={showsApp} onClick={() => setShowsApp(!showsApp)}>
                  React app
                </button>
              )}
              <Choice
                title="Size"
                value={layout.size}
                values={SIZES}
                onChoose={(size) => (size === 'hidden' && toggleButton.current!.focus(), change({ size }))}
              />
              <Choice title="Corner" value={layout.corner} values={CORNERS} onChoose={(corner) => change({ corner })} />
            </>
          )}
        </header>
        {isOpen && (
          <div className={showsApp ? 'content app' : 'content'}>
            {showsApp ? <slot /> : <IslandTable rows={matching} onActive={setActive} />}
            {!showsApp && matchingWaiting.length > 0 && <WaitingTable waiting={matchingWaiting} />}
          </div>
        )}
      </section>
    </>
  );
}
