import { busyCycle } from './busyPage.jsx';
import { listCycle, PLAIN_ROWS } from './longList.jsx';
import { MUI_ROWS } from './muiRows.jsx';

/** A cycle that records its works under `name`, and one that does the same work to warm up. */
const withWarmUp = (name, run) => ({
  [name]: (record) => run((work, value) => record(`${name} ${work}`, value)),
  [`${name} warmUp`]: () => run(() => {}),
});

/** The cycles whose pages are on screen. Those that need an option of ours are only for an entrant that `hasOptions`. */
export function screenCycles(entrant) {
  const list = (name, kind, when) => ({
    ...withWarmUp(name, (record) => listCycle(entrant, kind, record, { when })),
    [`${name} scroll`]: (record) =>
      listCycle(entrant, kind, (work, value) => record(`${name} ${work}`, value), { when, scrolls: true }),
  });
  const busy = (name, options) => withWarmUp(name, (record) => busyCycle(entrant, record, options));
  return {
    ...list('long', PLAIN_ROWS),
    ...busy('busy'),
    ...(!entrant.withoutReact && list('mui', MUI_ROWS)),
    ...(entrant.hasOptions && {
      ...list('long visible', PLAIN_ROWS, 'visible'),
      ...list('mui visible', MUI_ROWS, 'visible'),
      ...busy('busy declined', { digestAfterRender: false }),
    }),
  };
}
