import { cleanUpHybrids, LEGACY, pause, startHybrid } from '../../test/karma/hybridApp';
import { NgZone } from '@angular/core';
import React from 'react';
import { AngularTemplate, useService } from 'ngreact-islands';
import { until } from '../../test/karma/console';
import { run } from '../../test/karma/run';

const COUNT = '<output>{{ props.basket.count }}</output>';
const start = (html, View) => startHybrid('UpgradeModule', html + COUNT, View, { props: { basket: { count: 0 } } });
const count = (element) => element.querySelector('output').textContent;

// @angular/upgrade needs zone.js. React 16 listens once for all specs, in the zone of the first.
if (run.ZONE && run.react >= 17)
  describe('under UpgradeModule,', () => {
    cleanUpHybrids();

    it('what an effect changes after a timer or a request is shown', async () => {
      function View({ basket }) {
        React.useEffect(() => {
          setTimeout(() => basket.count++, 30);
          void fetch('data:,').then(() => basket.count++);
        }, []);
        return null;
      }
      const { element } = await start(LEGACY, View);
      await until(() => count(element) === '2');
      expect(count(element)).toBe('2');
    });

    for (const islands of [1, 40]) {
      it(`what a handler changes is shown, in the last of ${islands} islands`, async () => {
        const View = ({ basket }) => <button onClick={() => basket.count++} />;
        const { element } = await start(LEGACY.repeat(islands), View);
        [...element.querySelectorAll('button')].at(-1).click();
        await pause();
        expect(count(element)).toBe('1');
      });
    }

    it('an island that a handler brings in works in the zone, even after a digest outside it', async () => {
      const inZone = [];
      function View({ menu }) {
        const root = useService('$rootScope');
        React.useLayoutEffect(() => void inZone.push(NgZone.isInAngularZone()), []);
        return <button onClick={() => menu.open(root)} />;
      }
      const menu = { open: (root) => Zone.root.run(() => root.$apply('open = true')) };
      const html = `${LEGACY}<p ng-if="open">${LEGACY}</p>`;
      const { element } = await startHybrid('UpgradeModule', html, View, { props: { menu } });
      element.querySelector('button').click();
      await until(() => inZone.length === 2);
      expect(inZone).toEqual([true, true]);
    });

    for (const depth of ['value', 'reference']) {
      it(`the page comes to rest with a prop that is new at every look, at ${depth} depth`, async () => {
        const html = `<react-component name="View" props="props.next()" watch-depth="${depth}"></react-component>`;
        let looks = 0;
        const props = { next: () => ({ look: looks++ }) };
        const { root, apply } = await startHybrid('UpgradeModule', html, ({ look }) => look, { props });
        apply();
        await pause();
        const watcher = jasmine.createSpy('watcher');
        root.$watch(watcher);
        await pause();
        expect(watcher).not.toHaveBeenCalled();
        expect(looks).toBeLessThan(100);
      });
    }

    describe('an app with outsideZone', () => {
      it("starts no digest for React's timers and listeners, and comes to rest with an island that is always compared", async () => {
        function View() {
          const [count, setCount] = React.useState(0);
          React.useEffect(() => void (count < 10 && setTimeout(() => setCount(count + 1), 10)), [count]);
          return <b>{count}</b>;
        }
        const { element, root } = await startHybrid('UpgradeModule', LEGACY, View, {
          props: { rows: [new Date()] },
          outsideZone: true,
        });
        const watcher = jasmine.createSpy('watcher');
        root.$watch(watcher);
        await until(() => element.textContent === '10');
        element.querySelector('b').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
        await pause();
        expect(watcher).not.toHaveBeenCalled();
      });

      it("runs callbacks, templates and the digests that React code causes in Angular's zone", async () => {
        const inZone = {};
        const note = (name) => void (inZone[name] = NgZone.isInAngularZone());
        function View({ onPick }) {
          const [$q, [open, setOpen]] = [useService('$q'), React.useState(false)];
          const handleClick = () => {
            note('handler');
            onPick('callback');
            $q.resolve('promise').then(note);
            setOpen(true);
          };
          React.useLayoutEffect(() => onPick('effect'), []);
          const template = <AngularTemplate template={`<i ng-init="note('template')"></i>`} locals={{ note }} />;
          return <button onClick={handleClick}>{open && template}</button>;
        }
        const { element } = await startHybrid('UpgradeModule', LEGACY, View, {
          props: { onPick: note },
          outsideZone: true,
        });
        element.querySelector('button').click();
        await until(() => Object.keys(inZone).length === 5);
        expect(inZone).toEqual({ effect: true, handler: false, callback: true, promise: true, template: true });
      });
    });
  });
