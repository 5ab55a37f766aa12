import type { Props } from '../../core/props/component.js';
import { whileStill } from '../perceive/visibility.js';
import type { Side } from '../side/Side.js';
import { findControls, type Control } from './findControls.js';
import type { User } from './User.js';

/** One step, which can be made on either side. */
export interface Move {
  /** As an order: `press the button "Save"`. */
  order: string;
  /** To follow "after": `pressing the button "Save"`. */
  told: string;
  /** The control, if it is made on one. */
  target?: string;
  props?: Props;
  /** Whether exploring ends after it. */
  isLast?: boolean;
  /** Whether it sets up what the test did not ask for, and what the original may not be made for. */
  isTrial?: boolean;
  /** Returns false if the side lacks the control. */
  make(side: Side): boolean | Promise<boolean>;
}

/** Picks a control from those that a side has now. */
export type Locate = (controls: Control[], nodes: Node[]) => Element | undefined;

/** Something to do to a control. Its two wordings are each followed by the control's name. */
export interface Action {
  order: string;
  told: string;
  isLast?: boolean;
  perform(user: User, element: Element): boolean | void;
}

export const press: Action = { order: 'press', told: 'pressing', perform: (user, element) => user.press(element) };
export const hover: Action = {
  order: 'point at',
  told: 'pointing at',
  perform: (user, element) => user.hover(element),
};
export const leave: Action = { order: 'leave', told: 'leaving', perform: (user) => user.leave() };

export const doubleClick: Action = {
  order: 'double-click',
  told: 'double-clicking',
  perform: (user, element) => user.doubleClick(element),
};

export const type = (text: string): Action => ({
  order: text ? `type "${text}" into` : 'clear',
  told: text ? `typing "${text}" into` : 'clearing',
  perform: (user, element) => user.type(element, text),
});

export const choose = (option: string): Action => ({
  order: `choose "${option}" in`,
  told: `choosing "${option}" in`,
  perform: (user, element) => user.choose(element, option),
});

export const hit = (key: string): Action => ({
  order: `hit ${key} in`,
  told: `hitting ${key} in`,
  perform: (user, element) => user.hit(element, key),
});

export const actOn = (action: Action, title: string, locate: Locate): Move => ({
  order: `${action.order} ${title}`,
  told: `${action.told} ${title}`,
  target: title,
  isLast: action.isLast,
  make({ page, user }) {
    const element = whileStill(() => locate(findControls(page.nodes), page.nodes));
    return !!element && action.perform(user, element) !== false;
  },
});

export const giveProps = (props: Props, name: string): Move => ({
  order: `give ${name}`,
  told: `giving ${name}`,
  props,
  make: (side) => (side.give(props), true),
});

/** The first move, on an element that lacks the attributes of these callbacks. */
export const without = (keys: string[], move: Move): Move => ({
  ...move,
  told: `${move.told} without ${keys.join(' and ')}`,
  isTrial: true,
  make: (side) => (side.parent.leaveOut(keys), move.make(side)),
});

export const failing = (move: Move): Move => ({
  ...move,
  told: `${move.told} while the server answers 500`,
  isTrial: true,
  make: (side) => ((side.network.isDown = true), move.make(side)),
});

export const broadcast = (name: string, args: unknown[] = []): Move => ({
  order: `broadcast "${name}"`,
  told: `broadcasting "${name}"`,
  make: (side) => (side.broadcast(name, args), true),
});
