import type { IPromise, IScope } from 'angular';
import type { ComponentType } from 'react';
import { showsFallback } from '../../core/internals/showsFallback.js';
import { checkComponent, type Props } from '../../core/props/component.js';
import type { NoInfer } from '../../core/props/NoInfer.js';
import { App, type Injector } from '../App.js';
import { SpreadBinding } from '../bindings/Binding.js';
import { isDestroyed } from '../privateApi.js';
import { DialogIsland } from './DialogIsland.js';
import { dismissable } from './dismissable.js';

/** What a dialog's component gets, beside its own props. */
export interface DialogProps<Value = unknown> {
  /** Resolves `result`. */
  close: (value?: Value) => void;
  /** Rejects `result`. */
  dismiss: (reason?: unknown) => void;
  /** With `animated`: turns `false` once the dialog has been closed or dismissed. */
  open?: boolean;
  /** With `animated`: removes the dialog. Call it when the closing animation has ended. */
  onClosed?: () => void;
}

export interface DialogOptions {
  /** The dialog is dismissed when this is destroyed, and its hooks see a child of it. The default is the root scope. */
  scope?: IScope;
  /** Keeps the component after a close or a dismissal, until it calls `onClosed`. */
  animated?: boolean;
}

/** An open dialog. */
export interface Dialog<P = Props, Value = unknown> extends Pick<DialogProps<Value>, 'close' | 'dismiss'> {
  result: IPromise<Value>;
  /** Merges into the props. */
  update(props: Partial<P>): void;
}

/**
 * The `reactDialog` service: shows a component that draws a dialog, at the end of the body.
 *
 * @example
 * reactDialog.open(Confirm, { question: 'Remove it?' }).result.then(remove);
 */
export interface ReactDialog {
  open<P, Value = unknown>(
    Component: ComponentType<P>,
    props?: Omit<NoInfer<P>, keyof DialogProps> | null,
    options?: DialogOptions,
  ): Dialog<P, Value>;
}

/** The milliseconds that a dialog has for its closing animation, if a part of it is still loading. */
const CLOSING_TIME = 500;

export function createReactDialog(injector: Injector): ReactDialog {
  const app = App.of(injector);
  return {
    open<P, Value>(
      Component: ComponentType<P>,
      given?: object | null,
      { scope: owner = app.root, animated }: DialogOptions = {},
    ) {
      const component = checkComponent(Component, 'the first argument of reactDialog.open');
      const { promise: result, resolve, reject } = injector.get('$q').defer<Value>();
      const excuseRejection = dismissable(result);
      const scope = owner.$new();
      let island: DialogIsland | undefined;
      let props: Props = { ...given, ...(animated && { open: true }) };
      let phase: 'open' | 'closing' = 'open';

      const update = (changes: object): void => {
        props = { ...props, ...changes };
      };
      const remove = (): void => scope.$destroy();
      const settle = (how: () => void): void => {
        if (phase === 'open') how();
        phase = 'closing';
      };
      const rejectQuietly = (reason: unknown): void =>
        settle(() => {
          excuseRejection();
          reject(reason);
        });
      const leave = (): void => {
        // A component that first sees `open: false` has no animation to end.
        if (!animated || !island?.seen) return remove();
        update({ open: false });
        // Nor has one behind the dialog's own Suspense, and that may be the one that would call `onClosed`.
        if (showsFallback(island.lastView)) setTimeout(app.wrap(remove) as typeof remove, CLOSING_TIME);
      };
      const close = (value?: Value): void => {
        settle(() => resolve(value));
        leave();
      };
      const dismiss = (reason?: unknown): void => {
        rejectQuietly(reason);
        leave();
      };
      const fail = (error: unknown): void => {
        rejectQuietly(error);
        remove();
      };

      const show = (): void => {
        const controls = { close, dismiss, ...(animated && { onClosed: remove }) };
        const expression = (): Props => ({ ...props, ...controls });
        island = new DialogIsland(app, scope, component, app.wrap(fail) as typeof fail);
        island.start([new SpreadBinding({ name: 'props', scope, expression, depth: 'collection' })]);
        scope.$on('$destroy', () => rejectQuietly('destroyed'));
      };
      app.calls.apply(isDestroyed(owner) ? () => rejectQuietly('destroyed') : show);
      const handle = { result, close: app.wrap(close), dismiss: app.wrap(dismiss), update: app.wrap(update) };
      return handle as Dialog<P, Value>;
    },
  };
}
