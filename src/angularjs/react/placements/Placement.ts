import angular from 'angular';
import type { ReactElement } from 'react';

/** A way for AngularJS markup to get its place in what React renders. */
export interface Placement {
  /** What React renders for it. */
  readonly element: ReactElement;
  /** Puts the markup in place and has `link` link it. `host` is the element whose data it inherits. */
  insert(link: (nodes: JQLite) => void, host?: Node): void;
  /** Undoes `insert`. */
  clear(): void;
}

/** A `<template>` takes any markup, while other elements drop a `<tr>` or `<td>`. */
export function parse(html: string): Node[] {
  const template = document.createElement('template');
  template.innerHTML = html;
  return [...document.adoptNode(template.content).childNodes];
}

export const asList = (nodes: Node[]): JQLite => angular.element(nodes as unknown as ArrayLike<Element>);
