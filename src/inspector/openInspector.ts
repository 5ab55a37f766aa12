import { createElement } from 'react';
import { createPortal } from 'react-dom';
import { commitNow } from '../core/timing/commit.js';
import { createRenderer } from '../core/tree/createRenderer.js';
import { describe, fault } from '../core/errors.js';
import { hearSlottedEvents } from '../core/dom/slottedEvents.js';
import { CORNERS, loadLayout, saveLayout, SIZES, type Layout } from './layout.js';
import { Panel } from './Panel.js';
import { Recorder } from './Recorder.js';
import { STYLES } from './styles.js';

export interface InspectorOptions extends Partial<Layout> {
  /** The element of a React app that is otherwise hidden, to show inside the inspector. */
  reactApp?: Element;
  /** Remembers size and corner: in `localStorage` if `true`, or in the given storage. */
  remember?: boolean | Storage;
}

let closeLast: (() => void) | undefined;

function checkOptions({ size = 'half', corner = 'top-left', reactApp }: InspectorOptions): void {
  if (!SIZES.includes(size)) throw fault(`the inspector has no size ${describe(size)}. Use ${SIZES.join(', ')}.`);
  if (!CORNERS.includes(corner))
    throw fault(`the inspector has no corner ${describe(corner)}. Use ${CORNERS.join(', ')}.`);
  if (reactApp !== undefined && (!(reactApp instanceof Element) || reactApp.contains(document.body))) {
    throw fault(`reactApp is ${describe(reactApp)}. Pass the element inside the body that the React app renders into.`);
  }
}

/**
 * Opens the development overlay, in place of any that is open. Returns a function that closes it.
 *
 * @example
 * if (process.env.NODE_ENV !== 'production') import('ngreact-islands/inspector').then(({ openInspector }) => openInspector());
 */
export function openInspector(options: InspectorOptions = {}): () => void {
  checkOptions(options);
  closeLast?.();
  const { size = 'half', corner = 'bottom-right', reactApp, remember } = options;
  // A function, since even reading `localStorage` may throw.
  const storage = (): Storage | undefined => (remember === true ? localStorage : remember || undefined);

  const host = document.createElement('ngreact-inspector');
  const shadow = host.attachShadow({ mode: 'open' });
  // Or React 16 would handle the shown app's events twice: here, and on the document.
  hearSlottedEvents(shadow);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  shadow.adoptedStyleSheets = [sheet];
  // Beside the body, where neither AngularJS nor a transform of the page reaches it.
  document.documentElement.append(host);

  // As a light child, the app keeps the page's styles.
  const appPlace = document.createComment('');
  reactApp?.replaceWith(appPlace);
  if (reactApp) host.append(reactApp);

  const recorder = new Recorder();
  const render = createRenderer();
  const panel = createElement(Panel, {
    recorder,
    initial: { size, corner, ...loadLayout(storage) },
    hasApp: !!reactApp,
    onLayout: (layout) => saveLayout(storage, layout),
  });
  commitNow(() => render(createPortal(panel, shadow)));

  const close = (): void => {
    if (closeLast !== close) return;
    closeLast = undefined;
    commitNow(() => render(null));
    recorder.close();
    if (reactApp) appPlace.replaceWith(reactApp);
    host.remove();
  };
  closeLast = close;
  return close;
}
