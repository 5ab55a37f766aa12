import { createElement, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { AnyComponent, Props } from '../core/props/component.js';

let lastTag = 0;

/** The tag that the class has, or a new one. */
function tagOf(Element: CustomElementConstructor): string {
  try {
    return new Element().localName;
  } catch {
    // A class that is not defined cannot be constructed.
  }
  let tag: string;
  do tag = `react-remote-${++lastTag}`;
  while (customElements.get(tag));
  customElements.define(tag, Element);
  return tag;
}

/** Renders a custom element. Props become its properties, which React does by itself only from 19 on. */
export function fromElementClass(Element: CustomElementConstructor): AnyComponent {
  const tag = tagOf(Element);
  return function RemoteElement({ children, ...props }) {
    const ref = useRef<Props>(null);
    const assigned = useRef<Props>({});
    useLayoutEffect(() => {
      for (const name in { ...assigned.current, ...props }) {
        // Props are data. These two would make markup of them.
        if (/^(inner|outer)HTML$/.test(name) || Object.is(props[name], assigned.current[name])) continue;
        ref.current![name] = props[name];
      }
      assigned.current = props;
    });
    return createElement(tag, { ref }, children as ReactNode);
  };
}
