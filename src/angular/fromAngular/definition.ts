// What `reflectComponentType` leaves out, read from the compiled definition. Where that has another shape, nothing is found.
import { resolveForwardRef, type Type } from '@angular/core';

/** Public names and their aliases: in turns as the compiler wrote them, or as a map once Angular has read them. */
type Aliases = string[] | Record<string, string>;
type HostDirective = Type<unknown> | { directive: Type<unknown>; inputs?: Aliases; outputs?: Aliases };

interface TemplateNode {
  index?: number;
  next?: TemplateNode | null;
  projection?: unknown;
  tView?: { data?: (TemplateNode | null)[] } | null;
}

interface Definition extends Pick<TemplateNode, 'tView'> {
  outputs?: Record<string, string>;
  /** A function stands for a list that has a `forwardRef`. */
  hostDirectives?: (Exclude<HostDirective, Type<unknown>> | (() => HostDirective[]))[] | null;
}

export interface Exposed {
  directive: Type<unknown>;
  inputs: string[];
  outputs: { propName: string; templateName: string }[];
}

const definitionOf = (type: Type<unknown>): Definition => Reflect.get(type, 'ɵcmp') ?? Reflect.get(type, 'ɵdir') ?? {};

const pairsOf = (aliases: Aliases = []): string[][] =>
  Array.isArray(aliases)
    ? aliases.flatMap((name, index) => (index % 2 ? [] : [[name, aliases[index + 1]]]))
    : Object.entries(aliases);

/** What a class's host directives expose, and theirs in turn. Angular has already merged in the inherited ones. */
export function exposedByHostDirectives(type: Type<unknown>): Exposed[] {
  const entries = (definitionOf(type).hostDirectives ?? []).flatMap((entry) =>
    typeof entry === 'function' ? entry() : [entry],
  );
  return entries.flatMap((entry) => {
    const config = typeof entry === 'function' ? { directive: entry } : entry;
    const directive = resolveForwardRef(config.directive);
    const fields = definitionOf(directive).outputs ?? {};
    const inputs = pairsOf(config.inputs).map(([, alias]) => alias);
    const outputs = pairsOf(config.outputs).map(([name, alias]) => ({ propName: fields[name], templateName: alias }));
    return [...exposedByHostDirectives(directive), { directive, inputs, outputs }];
  });
}

function fallbacksIn({ tView }: TemplateNode): number[] {
  return (tView?.data ?? []).flatMap((node) => {
    if (!node?.tView) return [];
    // The template of a fallback is declared just before its `<ng-content>`, but numbered just after it.
    const slot = node.next?.index === node.index! - 1 && node.next.projection;
    return typeof slot === 'number' ? [slot] : fallbacksIn(node);
  });
}

/** The indexes of the slots with fallback content, in those parts of the template that Angular has drawn so far. */
export const slotsWithFallback = (type: Type<unknown>): number[] => fallbacksIn(definitionOf(type));
