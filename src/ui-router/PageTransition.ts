import type { PathNode, Transition, UIRouter } from '@uirouter/angularjs';

/** The `transition` of a page: the one that entered its state, or the last to change a dynamic parameter of `path`. */
export class PageTransition {
  current: Transition;
  readonly stop: () => void;

  /** `path` ends in the page's state. The router forgets `entering` once another transition has succeeded. */
  constructor(
    { globals, transitionService }: UIRouter,
    private path: PathNode[],
    entering: Transition | null,
  ) {
    // A view can be shown long after its state was entered, and also while the router announces a success.
    const latest = globals.transition?.success ? globals.transition : globals.successfulTransitions.peekTail();
    this.current = entering ?? latest;
    if (latest?.$id >= this.current.$id) this.follow(latest);
    this.stop = transitionService.onSuccess({}, (transition) => this.follow(transition)) as () => void;
  }

  private follow(transition: Transition): void {
    const target = transition.treeChanges('to');
    const next = this.path.flatMap(({ state }) => target.filter((node) => node.state === state));
    // A sticky state stays in the page while the router is elsewhere.
    if (next.length < this.path.length || next.every((node, index) => node.equals(this.path[index]))) return;
    this.path = next;
    this.current = transition;
  }
}
