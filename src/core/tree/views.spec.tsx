import React from 'react';
import { startApp } from '../../../test/karma/app';
import { nextTask, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

/** Components that hide their children while `hidden` is set. */
const hiders = {};
const never = new Promise(() => {});
const Wait = ({ hidden }) => {
  if (hidden) throw never;
  return null;
};
if (run.react >= 18) {
  hiders.Suspense = ({ hidden, children }) => (
    <React.Suspense fallback={null}>
      {children}
      <Wait hidden={hidden} />
    </React.Suspense>
  );
}
if (React.Activity) {
  hiders.Activity = ({ hidden, children }) => (
    <React.Activity mode={hidden ? 'hidden' : 'visible'}>{children}</React.Activity>
  );
}

for (const [name, Hider] of Object.entries(hiders)) {
  for (const place of ['another island', 'the wrapper']) {
    describe(`an island that ${name} hides in ${place}`, () => {
      /** Takes the steps and reveals the islands. Returns the props that they then mount with, and the text. */
      async function reveal(first, ...steps) {
        const mounts = [];
        const Item = ({ n }) => (React.useLayoutEffect(() => void mounts.push(n), []), n);
        const items = '<item ng-repeat="n in list track by $index" n="n"></item>';
        let setHidden;
        function Outer({ children }) {
          const [hidden, set] = React.useState(first.hidden);
          setHidden = set;
          return (
            <>
              <Hider hidden={hidden}>{children}</Hider>
              <Done hidden={hidden} />
            </>
          );
        }
        let isHidden;
        const Done = ({ hidden }) => (React.useEffect(() => void (isHidden = hidden)), null);
        const hide = async (hidden) => {
          setHidden(hidden);
          await until(() => isHidden === hidden);
        };
        const inWrapper = place === 'the wrapper';
        const app = startApp(inWrapper ? items : `<outer>${items}</outer>`, {
          scope: { list: first.list },
          directives: { outer: [Outer, [], { transclude: true }], item: [Item, ['n']] },
          config: inWrapper ? { wrapper: Outer } : {},
        });
        await hide(true);
        for (const list of steps) {
          // React renders hidden content when it is idle.
          await nextTask();
          await nextTask();
          app.set({ list });
        }
        mounts.length = 0;
        await hide(false);
        return [mounts, app.text()];
      }

      for (const hidden of [false, true]) {
        const when = hidden ? 'from the start' : 'after it was shown';

        it(`${when} stays away once it is removed`, async () =>
          expect(await reveal({ hidden, list: [1, 2] }, [1])).toEqual([[1], '1']));

        it(`${when} comes back with its latest props`, async () =>
          expect(await reveal({ hidden, list: [1] }, [2], [3])).toEqual([[3], '3']));

        it(`${when} is joined by those that were added and not removed`, async () =>
          expect(await reveal({ hidden, list: [1] }, [1, 2, 3], [1, 4])).toEqual([[1, 4], '14']));
      }
    });
  }
}
