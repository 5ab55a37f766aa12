import React, { createElement, Fragment, type ElementType, type Key, type ReactElement, type ReactNode } from 'react';
import ReactDOM from 'react-dom';
import client from '../core/react/client.cjs';
import type { Props } from '../core/props/component.js';

/** The automatic JSX runtime, on `createElement`, since React has none of its own before 16.14. */
function jsx(type: ElementType, props: Props, key?: Key, isStatic?: boolean): ReactElement {
  // Children that are written out go as arguments, or React would ask for their keys.
  const children = isStatic ? (props.children as ReactNode[]) : [];
  return createElement(type, key === undefined ? props : { key, ...props }, ...children);
}

/** The host's React, under each id that a remote may ask for. */
export function sharedReact(): Props {
  const runtime = {
    Fragment,
    jsx,
    jsxDEV: jsx,
    jsxs: (type: ElementType, props: Props, key?: Key) => jsx(type, props, key, true),
  };
  return {
    react: React,
    'react-dom': ReactDOM,
    'react-dom/client': client,
    'react/jsx-runtime': runtime,
    'react/jsx-dev-runtime': runtime,
  };
}
