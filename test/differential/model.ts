// The model of every generated app, and the changes that can be made to it.

export const createModel = () => ({
  count: 0,
  shown: true,
  page: 0,
  rows: [1, 2],
  lastRow: 2,
  saves: 0,
  broken: false,
  failed: false,
  present: {},
  reported: {},
});

/** What a user does, through AngularJS or through a React handler. */
export const COMMANDS = {
  count: (model) => model.count++,
  toggle: (model) => (model.shown = !model.shown),
  turnPage: (model) => (model.page = 1 - model.page),
  addRow: (model) => model.rows.push(++model.lastRow),
  dropRow: (model) => model.rows.shift(),
  replaceRows: (model) => (model.rows = [++model.lastRow]),
  reverseRows: (model) => model.rows.reverse(),
  breakOrMend: (model) => (model.broken = !model.broken),
};

/**
 * What a component does as it mounts and when its `count` changes. Each gives the same model however
 * often it runs and whichever island goes first, as it must in an app that works under any bridge.
 */
export const REACTIONS = {
  report: (model, { id, count }) => (model.reported[id] = count),
  reveal: (model) => (model.shown = true),
  /** Starts a chain of renders, which ends at a multiple of three. */
  askForMore: (model, { count }) => count % 3 && (model.count = Math.max(model.count, count + 1)),
};

export const CHANGES = {
  ...COMMANDS,
  ...REACTIONS,
  save: (model) => model.saves++,
  fail(_model, { id }) {
    throw new Error(`boom in ${id}`);
  },
  arrive: (model, { id }) => (model.present[id] = (model.present[id] ?? 0) + 1),
  depart: (model, { id }) => --model.present[id] || delete model.present[id],
};
