import { createElement, useLayoutEffect, useMemo, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTeardown } from '../../core/react/useTeardown.js';
import { later } from '../../core/timing/later.js';
import { captureProps } from '../../core/timing/reactEvents.js';
import { Group } from '../../core/tree/Group.js';
import type { Tenant } from '../../core/tree/Root.js';
import type { App } from '../App.js';
import { useSurroundings } from '../react/surroundings.js';
import { outlets, type DialogIsland } from './DialogIsland.js';

/** The dialogs that one `<DialogOutlet>` draws. The last outlet to open takes the new ones. */
class Outlet {
  readonly list: Group;
  readonly element: ReactElement;

  constructor(private readonly app: App) {
    const tree: Tenant = app.tree;
    this.list = new Group(app.tree);
    // As at the top of the app's tree, an element outside the page tells when a dialog's handlers run.
    const top = createElement(
      'div',
      captureProps((event) => tree.onEvent?.(event)),
      this.list.toElement(),
    );
    this.element = createPortal(top, document.createElement('div'));
  }

  open(): void {
    const { app } = this;
    if (this.isOpen) return;
    outlets.set(app, [this, ...(outlets.get(app) ?? [])]);
    // An effect that ran before ours may have opened a dialog, which React has yet to mount.
    const early = this.dialogs().filter(({ group, lastView }) => group && !lastView);
    for (const dialog of early) {
      dialog.group!.remove(dialog);
      dialog.enter();
    }
    if (early.length > 0) app.tree.commit();
  }

  close(): void {
    const { app } = this;
    outlets.set(app, outlets.get(app)?.filter((outlet) => outlet !== this) ?? []);
    // StrictMode closes an outlet only to open it again.
    later(() => {
      const lost = this.isOpen ? [] : this.dialogs().filter(({ home }) => home === this);
      if (lost.length > 0) app.calls.apply(() => lost.forEach(({ scope }) => scope.$destroy()));
    });
  }

  private get isOpen(): boolean {
    return !!outlets.get(this.app)?.includes(this);
  }

  /** Not by `instanceof`, since the service may be that of another copy of the package. */
  private dialogs(): DialogIsland[] {
    return ([...this.app.tree.islands] as DialogIsland[]).filter(
      ({ container }) => container.nodeName === 'REACT-DIALOG',
    );
  }
}

function OutletView({ outlet }: { outlet: Outlet }): ReactElement {
  useLayoutEffect(() => outlet.open(), []);
  useTeardown(() => outlet.close());
  return outlet.element;
}

let lastKey = 0;

/**
 * While it is mounted, `reactDialog` renders under it, so that dialogs see the providers around it. It has no DOM.
 *
 * @example
 * <AngularJSProvider injector={injector}>
 *   <ThemeProvider theme={theme}><Shell /><DialogOutlet /></ThemeProvider>
 * </AngularJSProvider>
 */
export function DialogOutlet(): ReactElement {
  const { app } = useSurroundings('<DialogOutlet>');
  return useMemo(() => createElement(OutletView, { key: ++lastKey, outlet: new Outlet(app) }), [app]);
}
