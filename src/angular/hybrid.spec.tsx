import React from 'react';
import { useService } from 'ngreact-islands';
import { cleanUpHybrids, LEGACY, startHybrid, UNIT } from '../../test/karma/hybridApp';
import { useInject } from 'ngreact-islands/angular';
import { nextTask, until } from '../../test/karma/console';
import { startAfterIslands } from '../../test/karma/crowd';
import { run } from '../../test/karma/run';

const Store = React.createContext();

function createWrapper() {
  function Wrapper({ children }) {
    React.useLayoutEffect(() => (Wrapper.mounted++, () => void Wrapper.mounted--), []);
    return <Store.Provider value={React.useState(0)}>{children}</Store.Provider>;
  }
  Wrapper.mounted = 0;
  return Wrapper;
}

function Count() {
  const [count, setCount] = React.useContext(Store);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

// @angular/upgrade needs zone.js.
if (run.ZONE)
  describe('a hybrid app', () => {
    cleanUpHybrids();

    for (const kind of ['UpgradeModule', 'downgradeModule']) {
      describe(`under ${kind}`, () => {
        it('lets one component use useService and useInject, on either side', async () => {
          const Both = () => `${useService('greeting')} ${useInject(UNIT)};`;
          const { element } = await startHybrid(kind, `${LEGACY}<ng-side></ng-side>`, Both);
          await until(() => element.textContent === 'hello kg;hello kg;');
          expect(element.querySelectorAll('react-component').length).toBe(2);
        });

        for (const [first, html] of [
          ['AngularJS', `${LEGACY}<ng-side ng-if="later"></ng-side>`],
          ['Angular', `<ng-side></ng-side><p ng-if="later">${LEGACY}</p>`],
        ]) {
          it(`mounts one wrapper for both sides, where ${first} comes first, until both have gone`, async () => {
            const wrapper = createWrapper();
            const { element, root, apply, destroyAngular } = await startHybrid(kind, html, Count, { wrapper });
            await until(() => element.textContent === '0');
            element.querySelector('button').click();
            apply('later = true');
            await until(() => element.textContent === '11');
            element.querySelectorAll('button')[1].click();
            await until(() => element.textContent === '22');
            destroyAngular();
            expect(wrapper.mounted).toBe(1);
            root.$destroy();
            await nextTask();
            expect(wrapper.mounted).toBe(0);
          });
        }
      });
    }

    it('shares no wrapper with another app', async () => {
      const wrapper = createWrapper();
      await startHybrid('UpgradeModule', '<ng-side></ng-side>', Count, { wrapper });
      await startHybrid('UpgradeModule', LEGACY, Count, { wrapper });
      expect(wrapper.mounted).toBe(2);
    });

    it('has useInject wait for Angular, and does not start it', async () => {
      const html = `${LEGACY}|<ng-side ng-if="later"></ng-side>`;
      const { element, apply } = await startHybrid('downgradeModule', html, () => useInject(UNIT));
      expect(element.textContent).toBe('|');
      apply('later = true');
      await until(() => element.textContent === 'kg|kg');
    });

    // Earlier Reacts' listeners are never deferred.
    if (run.react >= 18)
      it("an island's waiting listeners are unknown to zone.js, and leave the document with it", () => {
        const app = startAfterIslands(32, '<hello></hello>', { directives: { hello: [() => 'hello'] } });
        const isHeard = () => {
          const event = new MouseEvent('mousemove');
          const reads = spyOn(event, 'composedPath').and.callThrough();
          document.dispatchEvent(event);
          return reads.calls.any();
        };
        expect([isHeard(), document.eventListeners('mousemove'), app.find('hello').eventListeners('click')]).toEqual([
          true,
          [],
          [],
        ]);
        app.stop();
        expect(isHeard()).toBe(false);
      });
  });
