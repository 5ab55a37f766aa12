import { createElement, Fragment } from 'react';
import { Group } from '../../../core/tree/Group.js';
import type { IslandTree } from '../../../core/tree/IslandTree.js';
import { nests, type Nest } from '../../../core/tree/Nest.js';
import { reactMajor } from '../../../core/react/reactVersion.js';
import { disinheritData, inheritData } from '../../inheritData.js';
import { asList, parse, type Placement } from './Placement.js';

/** The siblings that one template has among its parent's children, between two comments. */
interface Run {
  first: Comment;
  last: Comment;
  nest: Nest;
}

const runsOfParents = new WeakMap<Node, Set<Run>>();

const follows = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

function nodesOf({ first, last }: Run): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = first; node && node !== last; node = node.nextSibling) nodes.push(node);
  return [...nodes, last];
}

function addRun(parent: Node, run: Run, host?: Node): void {
  const runs = runsOfParents.get(parent) ?? new Set();
  runsOfParents.set(parent, runs.add(run));
  nests.set(
    parent,
    (child) => [...runs].find(({ first, last }) => follows(child, first) && follows(last, child))?.nest,
  );
  if (host && !host.contains(parent)) inheritData(parent, host);
}

function removeRun(parent: Node, run: Run): void {
  const runs = runsOfParents.get(parent)!;
  runs.delete(run);
  if (runs.size === 0) disinheritData(parent);
}

/**
 * With no element around it, for rows, cells and options, which count only as children of their own parent.
 * React renders an anchor that shows nothing, and the nodes follow that.
 */
export function asSiblings(tree: IslandTree, html: string, parentKind: 'table' | 'select'): Placement {
  const run = {
    first: document.createComment(''),
    last: document.createComment(''),
    nest: { tree, list: new Group(tree) },
  };
  let anchor: Element;
  let parent: Node;
  const ref = (given: Element | null): void => {
    anchor = given ?? anchor;
  };
  // React moves only the anchor when it reorders its children.
  const observer = new MutationObserver(() => {
    if (anchor.parentNode && anchor.nextSibling !== run.first) anchor.after(...nodesOf(run));
  });
  // Before 19, React warns of a `<template>` in a `<select>`.
  const anchorTag = parentKind === 'select' && reactMajor < 19 ? 'optgroup' : 'template';
  return {
    element: createElement(Fragment, null, createElement(anchorTag, { ref, hidden: true }), run.nest.list.toElement()),
    insert(link, host) {
      const nodes = parse(html);
      parent = anchor.parentNode!;
      anchor.after(run.first, ...nodes, run.last);
      addRun(parent, run, host);
      observer.observe(parent, { childList: true });
      link(asList(nodes));
    },
    clear() {
      observer.disconnect();
      asList(nodesOf(run)).remove();
      removeRun(parent, run);
    },
  };
}
