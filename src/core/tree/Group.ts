import { createElement, type ReactElement } from 'react';
import { View, type Branch, type Refreshable } from './views.js';

const FAN_OUT = 12;
let lastKey = 0;

/** What a group can hold: an island, or a further group. */
export interface Member {
  group?: Group;
  toElement(key: number): ReactElement;
}

/** Who hears that a group must be drawn again. */
interface Invalidator {
  invalidate(branch: Refreshable): void;
}

/**
 * A list of islands, kept as four levels of groups. React visits every sibling on the way down to
 * a component that it updates, so one flat list would make each update cost as much as the page.
 */
export class Group implements Branch, Member {
  view?: View;
  group?: Group;
  /** Each member's element is made once: React skips a child whose element is unchanged. */
  private readonly members = new Map<Member, ReactElement>();
  /** The subgroup that takes new islands. Members never move, as that would remount them. */
  private open?: Group;

  constructor(
    private readonly tree: Invalidator,
    private readonly levelsBelow = 3,
  ) {}

  add(island: Member): void {
    if (this.levelsBelow === 0) return this.hold(island);
    if (!this.open?.hasRoom()) {
      this.open = new Group(this.tree, this.levelsBelow - 1);
      this.hold(this.open);
    }
    this.open.add(island);
  }

  remove(member: Member): void {
    this.members.delete(member);
    if (member === this.open) this.open = undefined;
    if (this.group && this.members.size === 0) this.group.remove(this);
    else this.tree.invalidate(this);
  }

  draw(): ReactElement[] {
    return [...this.members.values()];
  }

  toElement(key?: number): ReactElement {
    return createElement(View, { key, branch: this });
  }

  private hasRoom(): boolean {
    return this.members.size < FAN_OUT || !!this.open?.hasRoom();
  }

  private hold(member: Member): void {
    member.group = this;
    this.members.set(member, member.toElement(++lastKey));
    this.tree.invalidate(this);
  }
}
