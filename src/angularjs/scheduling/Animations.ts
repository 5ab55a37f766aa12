import angular, { type auto } from 'angular';

/** ngAnimate's look-up of the JavaScript animations for an element's classes. It starts nothing. */
type FindScripted = (element: JQLite, event: string) => object | undefined;

/** The elements, from this one outwards, for which ngAnimate has an animation queued or running. */
function animatedAround(node: Node): Element[] {
  const found: Element[] = [];
  let element = (node as Element).closest('[data-ng-animate]');
  while (element) {
    found.push(element);
    element = element.parentElement?.closest('[data-ng-animate]') ?? null;
  }
  return found;
}

/** ngAnimate adds this class only to an element whose animation has started. */
const isRunning = (element: Element): boolean => element.classList.contains('ng-animate');

/** ngAnimate marks an element whose CSS leave runs, or whose leave of any kind waits for a later frame. */
const isMarkedLeaving = (element: Element): boolean => element.matches('.ng-leave, .ng-leave-prepare');

/** Asks the style sheets what ngAnimate will ask them. */
function wouldLeaveByCss(element: Element): boolean {
  element.classList.add('ng-leave');
  const { transitionDuration, animationDuration } = getComputedStyle(element);
  element.classList.remove('ng-leave');
  return /[1-9]/.test(transitionDuration + animationDuration);
}

/** What ngAnimate is doing, or is about to do, around an island. */
export class Animations {
  readonly loaded: boolean;

  constructor(private readonly injector: auto.IInjectorService) {
    this.loaded = injector.has('$$animation');
  }

  /** Whether a JavaScript animation is about to start around the node. Unlike CSS, it may read the size at once. */
  mayMeasure(node: Node): boolean {
    const events = ['enter', 'addClass', 'removeClass'];
    const starting = animatedAround(node).filter((element) => !isRunning(element));
    return starting.some((element) => events.some((event) => this.hasScripted(element, event)));
  }

  /** Whether a leave animation is running around the node. */
  isLeaving(node: Node): boolean {
    return this.mayLeave(node).some((element) => isRunning(element) && this.animatesLeave(element));
  }

  /** As `isLeaving`, or one will run: ngAnimate starts an animation that is inside another a frame later. */
  willLeave(node: Node): boolean {
    return this.mayLeave(node).some((element) => this.animatesLeave(element));
  }

  private mayLeave(node: Node): Element[] {
    if (!this.loaded || !node.isConnected) return [];
    const animated = animatedAround(node);
    return animated.some(isMarkedLeaving) ? animated.filter(isMarkedLeaving) : animated;
  }

  private animatesLeave(element: Element): boolean {
    if (element.classList.contains('ng-leave') || this.hasScripted(element, 'leave')) return true;
    return !isRunning(element) && wouldLeaveByCss(element);
  }

  private hasScripted(element: Element, event: string): boolean {
    return !!this.injector.get<FindScripted>('$$animateJs')(angular.element(element), event);
  }
}
