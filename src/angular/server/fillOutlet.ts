// Angular has already described the page for hydration, so these views are mere HTML. The browser makes its own.
import { createComponent, DestroyRef, EnvironmentInjector, type Injector, type ViewContainerRef } from '@angular/core';
import { attributesIn } from '../fromAngular/HostElement.js';
import { alternatives } from '../fromAngular/selectors.js';
import { fillContext } from '../renderProps.js';
import type { Outlet } from './Outlet.js';

type OutletOf<Kind> = Extract<Outlet, { kind: Kind }>;

export function fillWithTemplate(
  place: Element,
  { template, args }: OutletOf<'template'>,
  views: ViewContainerRef,
): void {
  // Angular inserts a view beside this anchor, which goes on to the next place afterwards.
  place.appendChild(views.element.nativeElement as Node);
  views.createEmbeddedView(template, fillContext({}, args)).detectChanges();
}

export function fillWithComponent(place: Element, outlet: OutletOf<'component'>, owner: Injector): void {
  const { mirror, bindings, injector, props } = outlet;
  const slots = mirror.ngContentSelectors;
  const standIn = place.removeChild(place.firstChild as Element);
  const children = Array.from(standIn.childNodes);
  const slotOf = (node: Node): string => slots.find((slot) => slot !== '*' && isSelected(node, slot)) ?? '*';
  const ref = createComponent(mirror.type, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: injector,
    projectableNodes: slots.map((slot) => children.filter((child) => slotOf(child) === slot)),
  });
  owner.get(DestroyRef).onDestroy(() => ref.destroy());
  const host = place.appendChild(ref.location.nativeElement as Element);
  for (const name of bindings.inputs) if (props[name] !== undefined) ref.setInput(name, props[name]);
  ref.changeDetectorRef.detectChanges();

  for (const [name, value] of attributesIn(bindings.rest(props))) host.setAttribute(name, value);
  for (const [name, separator] of Object.entries({ class: ' ', style: ';' })) {
    const values = [host, standIn].flatMap((element) => element.getAttribute(name) || []);
    if (values.length > 0) host.setAttribute(name, values.join(separator));
  }
}

/** The browser's test needs `CSS.escape` and `:is`, which a server's DOM lacks. */
function isSelected(node: Node, selector: string): boolean {
  if (node.nodeType !== node.ELEMENT_NODE) return false;
  const alias = (node as Element).getAttribute('ngprojectas');
  if (alias) return alternatives(selector).includes(alternatives(alias)[0]);
  try {
    return (node as Element).matches(selector.replace(/\[[^\]=]+/g, (name) => name.toLowerCase()));
  } catch {
    // Angular takes selectors that CSS refuses.
    return false;
  }
}
