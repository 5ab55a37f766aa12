import type { ICloneAttachFunction, IScope, ITranscludeFunction } from 'angular';
import type { Binding } from '../angularjs/bindings/Binding.js';
import { bindTransclusion } from '../angularjs/bindings/transclusion.js';
import { isDestroyed, storedData } from '../angularjs/privateApi.js';
import { ScopeIsland } from '../angularjs/ScopeIsland.js';
import { fault, thrownBy } from '../core/errors.js';

/** The island of a port. It can hand its element back to the original. */
export class PortIsland extends ScopeIsland {
  private showOriginal?: () => void;
  private fallsBack = false;
  private readonly contentScopes: IScope[] = [];

  offerWayBack(showOriginal: () => void, onFailure: boolean): void {
    this.showOriginal = showOriginal;
    this.fallsBack = onFailure;
    // The original takes the place of the app's `errorFallback`.
    if (onFailure) this.options = {};
  }

  bindContent(transclude: ITranscludeFunction | undefined, slots: unknown): Binding[] {
    const guarded = (attach: ICloneAttachFunction, parent?: JQLite, slot?: string): void => {
      const attachAndGuard: ICloneAttachFunction = (clone, scope) => {
        attach(clone, scope);
        this.contentScopes.push(scope!);
        const content = clone![0]?.parentElement;
        if (content) this.refuseController(content);
      };
      try {
        transclude!(attachAndGuard, parent, slot);
      } catch (error) {
        this.tree.report(error);
      }
    };
    return bindTransclusion(this, guarded as ITranscludeFunction, slots);
  }

  override fail(error: unknown, componentStack?: string | null): void {
    super.fail(error, componentStack);
    if (this.fallsBack) this.handBack();
  }

  override reportThrow(error: unknown, componentStack?: string | null): void {
    const thrower = this.fallsBack ? `${this.label()} shows its original, since the port` : this.label();
    this.tree.report(thrownBy(thrower, error, componentStack));
  }

  /** A `require` looks for the controller in the data of each ancestor, so this meets every child, however deep or late. */
  private refuseController(content: Element): void {
    Object.defineProperty(storedData(content), `$${this.name}Controller`, {
      get: () => {
        this.handBack();
        throw fault(
          `replaceComponent cannot take over ${this.label()}: a child requires its controller. ` +
            'Port the children first, and let them share a React context.',
        );
      },
    });
  }

  /** In a digest, since the call comes in the middle of a commit or of linking. */
  private handBack(): void {
    const { showOriginal, scope, app } = this;
    if (!showOriginal) return;
    this.showOriginal = undefined;
    app.root.$evalAsync(() => {
      if (isDestroyed(scope)) return;
      this.unmount();
      app.scheduler.commitUnmounts();
      for (const own of [scope, ...this.contentScopes]) own.$destroy();
      showOriginal();
    });
  }
}
