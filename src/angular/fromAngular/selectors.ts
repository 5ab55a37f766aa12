import { Children, cloneElement, createElement, Fragment, isValidElement, type ReactNode } from 'react';
import type { Props } from '../../core/props/component.js';
import { reactMajor } from '../../core/react/reactVersion.js';

const PART = /\[([^\]=]+)(?:=["']?([^\]"']*)["']?)?\]|\.([-\w]+)/g;

/** Angular takes names and bare values that CSS refuses, and ignores case. `:is` forgives whatever else is invalid. */
function toCss(selector: string): string {
  const css = selector.replace(PART, (_, name?: string, value?: string, className?: string) => {
    if (!name) return `[class~="${className}" i]`;
    return `[${CSS.escape(name)}${value ? `="${CSS.escape(value)}" i` : ''}]`;
  });
  return `:is(${css})`;
}

export const alternatives = (selector: string): string[] => selector.replace(/["'\s]/g, '').split(',');

/** Whether an element belongs in `<ng-content select>`. */
export function isSelected(element: Element, selector: string): boolean {
  const alias = element.getAttribute('ngprojectas');
  return alias ? alternatives(selector).includes(alternatives(alias)[0]) : element.matches(toCss(selector));
}

/**
 * Lets children be marked as in a template. React would warn of `ngProjectAs` and `cardTitle` on an element, and drop
 * a bare `card-title`. A component need not pass `ngProjectAs` on, so it gets an element around it that has it.
 */
export function spellForDom(children: ReactNode, selectors: readonly string[]): ReactNode {
  const marks = ['ngProjectAs', ...[...selectors.join().matchAll(PART)].map(([, name]) => name)];
  return Children.map(children, (child) => {
    if (!isValidElement<Props>(child)) return child;
    const { type, props } = child;
    const key = child.key ?? undefined;
    if (type === Fragment) return cloneElement(child, undefined, spellForDom(props.children as ReactNode, selectors));
    if (typeof type !== 'string') {
      const wrapper = { key, ngprojectas: props.ngProjectAs, style: { display: 'contents' } };
      return props.ngProjectAs ? createElement('react-children', wrapper, child) : child;
    }
    const names = marks.filter((name) => name && name in props && !isKnownToReact(type, name));
    if (!names.length) return child;
    // A clone cannot lose a prop, and React warns of the name even where it has no value.
    const respelt: Props = { ...props, key, ref: reactMajor < 19 ? Reflect.get(child, 'ref') : props.ref };
    for (const name of names) {
      const value = props[name];
      delete respelt[name];
      if (value !== false) respelt[name.toLowerCase()] = value === true ? '' : value;
    }
    return createElement(type, respelt);
  });
}

function isKnownToReact(tag: string, name: string): boolean {
  // A server has no element to ask.
  const element = typeof document === 'undefined' ? {} : document.createElement(tag);
  return /^(aria|data)-/.test(name) || name in element || name.toLowerCase() in element;
}
