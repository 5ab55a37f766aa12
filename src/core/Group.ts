import { createElement, type ReactElement } from 'react';
import type { IslandTree } from './IslandTree.js';
import { Boundary, View, type Branch } from './views.js';

const FAN_OUT = 32;
let lastKey = 0;

/** A branch that a group can hold. */
export interface Member extends Branch {
  group?: Group;
}

/**
 * A list of islands, kept as three levels of groups. React visits every sibling on the way down to
 * a component that it updates, so one flat list would make each update cost as much as the page.
 */
export class Group implements Member {
  view?: View;
  group?: Group;
  /** Each member's element is made once: React skips a child whose element is unchanged. */
  private readonly members = new Map<Member, ReactElement>();
  /** The subgroup that takes new members. Members never move, as that would remount them. */
  private open?: Group;

  constructor(
    readonly tree: IslandTree,
    private readonly levelsBelow = 2,
  ) {}

  /** Returns false if this is a subgroup and it is full. */
  add(island: Member): boolean {
    const { tree, levelsBelow, members } = this;
    if (this.open?.add(island)) return true;
    if (this.group && members.size >= FAN_OUT) return false;
    const branch = levelsBelow ? (this.open = new Group(tree, levelsBelow - 1)) : island;
    branch.group = this;
    members.set(branch, createElement(levelsBelow ? View : Boundary, { key: ++lastKey, branch }));
    tree.invalidate(this);
    return !levelsBelow || this.add(island);
  }

  remove(member: Member): void {
    this.members.delete(member);
    if (member === this.open) this.open = undefined;
    if (this.group && !this.members.size) this.group.remove(this);
    else this.tree.invalidate(this);
  }

  draw(): ReactElement[] {
    return [...this.members.values()];
  }
}
