// What the differences ask of an action and of the two observations.

export const count = (events, kind) => events.filter((event) => event.startsWith(kind)).length;
export const isOfNested = (event) => event.includes('-');
export const without = (all, some) =>
  some.reduce((rest, item) => (rest.includes(item) ? rest.toSpliced(rest.indexOf(item), 1) : rest), all);
export const distinct = (events) => [...new Set(events)].join();
export const isSubset = (some, all) => without(some, all).length === 0;
export const inHandler = (action) => ['click', 'keydown', 'mousemove', 'wheel'].includes(action.type);
export const callsTwice = (action) =>
  inHandler(action) && action.steps.filter((step) => step !== 'setState').length > 1;
export const isContinuous = (action) => action.type === 'mousemove' || action.type === 'wheel';
export const hasThrown = ({ peer, ours }) => peer.throwers.length + ours.throwers.length > 0;
export const butConstructions = ({ lives }) => lives.filter((event) => !event.startsWith('construct')).join();
export const showsCount = ({ islands, model }) =>
  islands.every((text) => model.includes(`count:${text.split(' ')[2]},`));
export const isBehind = ({ view, model }) => view !== model;
