import { busyCycle } from './busyPage.jsx';
import { listCycle, PLAIN_ROWS } from './longList.jsx';
import { MUI_ROWS } from './muiRows.jsx';

const under = (name, record) => (work, value) => record(`${name} ${work}`, value);
const discard = () => {};

/** The cycles whose pages are on screen. Those that need an option of ours are only for an entrant that `hasOptions`. */
export function screenCycles(entrant) {
  const list = (name, kind, when) => ({
    [`${name} warmUp`]: () => listCycle(entrant, { ...kind, size: kind.size / 5 }, discard, { when }),
    [name]: (record) => listCycle(entrant, kind, under(name, record), { when }),
    [`${name} scroll`]: (record) => listCycle(entrant, kind, under(name, record), { when, scrolls: true }),
  });
  const busy = (name, options) => ({ [name]: (record) => busyCycle(entrant, under(name, record), options) });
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
