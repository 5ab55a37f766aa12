import { define, start } from '../../../test/karma/angularInReact';
import { ViewEncapsulation } from '@angular/core';
import fc from 'fast-check';
import React from 'react';
import { until } from '../../../test/karma/console';
import { expectProperty } from '../../../test/karma/property';

const CARD = '<ng-content select="h2, .title, app-head" />|<ng-content />|<ng-content select="[cardEnd], [at=1.5]" />';
const Card = define(CARD);
const Head = define('head', { selector: 'app-head' });
const Title = ({ children }) => <h2>{children}</h2>;
const Plain = ({ children }) => <p>{children}</p>;

describe("fromAngular's children", () => {
  for (const strictMode of [false, true]) {
    it(`reach the slot that they match${strictMode ? ' under StrictMode' : ''}`, async () => {
      const app = await start(strictMode);
      app.show(
        <Card>
          <i cardEnd>x</i>
          text
          <>
            <b className="big title">a</b>
            {[<h2 key="b">b</h2>, <i key="y" at="1.5" children="y" />]}
          </>
          <Title>c</Title>
          <Head />
          <p ngProjectAs=".title">d</p>
          <Plain ngProjectAs="[cardEnd]">z</Plain>
          <h2 ngProjectAs="other">!</h2>
        </Card>,
      );
      expect(app.text()).toBe('abcheadd|text!|xyz');
    });
  }

  it('keep their order through any change of a keyed list', async () => {
    const app = await start();
    const item = fc.record({ key: fc.nat(6), slot: fc.nat(2) });
    const marks = [{ className: 'title' }, {}, { cardEnd: true }];
    const property = fc.property(fc.uniqueArray(item, { selector: ({ key }) => key }), (items) => {
      app.show(
        <Card>
          {items.map(({ key, slot }) => (
            <i key={key} {...marks[slot]} children={key} />
          ))}
        </Card>,
      );
      const keysIn = (slot) => items.flatMap((item) => (item.slot === slot ? item.key : [])).join('');
      return app.text() === [0, 1, 2].map(keysIn).join('|');
    });
    expectProperty(property, 60);
  });

  it("follow a child's own state, in the same instance", async () => {
    const app = await start();
    let setStep;
    function Changing() {
      const [step, set] = React.useState(0);
      setStep = set;
      return [null, <p>a</p>, <p className="title">a</p>, <Head />][step];
    }
    app.show(
      <Card>
        <Changing />
      </Card>,
    );
    const host = app.find('react-content > *');
    for (const [step, text] of ['||', '|a|', 'a||', 'head||'].entries()) {
      setStep(step);
      await until(() => app.text() === text);
    }
    expect(host.isConnected).toBe(true);
  });

  for (const encapsulation of ['Emulated', 'ShadowDom']) {
    if (encapsulation === 'ShadowDom' && React.version.startsWith('16')) continue;
    it(`hear events once in any slot, with ${encapsulation} encapsulation`, async () => {
      const Box = define(CARD, { encapsulation: ViewEncapsulation[encapsulation] });
      const app = await start();
      const [heard, ref] = [[], React.createRef()];
      app.show(
        <Box>
          <i cardEnd ref={ref} onClick={() => heard.push('title')} />
        </Box>,
      );
      ref.current.click();
      expect(heard).toEqual(['title']);
    });
  }

  const FALLBACK = '<ng-content select="h2">Untitled</ng-content>';
  for (const template of [FALLBACK, `@if (true) {${FALLBACK}}`]) {
    it(`leave fallback content until one matches: ${template}`, async () => {
      const Box = define(`${template}|@if (true) {:}<ng-content select="p" />`);
      const [app, ref] = [await start(), React.createRef()];
      app.show(<Box ref={ref} />);
      const first = ref.current;
      app.show(
        <Box ref={ref}>
          <p>a</p>
        </Box>,
      );
      expect([app.text(), ref.current === first]).toEqual(['Untitled|:a', true]);
      app.show(
        <Box ref={ref}>
          <p>a</p>
          <h2>b</h2>
        </Box>,
      );
      expect(app.text()).toBe('b|:a');
      await until(() => ref.current !== first);
      expect(app.appRef.viewCount).toBe(2);
    });
  }

  it('are reported once if no slot takes them, and the others are shown', async () => {
    const [Box, Empty] = [define('<ng-content select="app-head" />'), define('')];
    const app = await start();
    app.show(
      <>
        <Box>
          <Head /> <Plain>a</Plain>
          <p>b</p>
        </Box>
        <Empty>text</Empty>
      </>,
    );
    await app.settled();
    expect(app.text()).toBe('head');
    expect(app.takeErrors()).toEqual([
      jasmine.stringMatching(/<p> child: it matches none of the slots \("app-head"\).*ngProjectAs/),
      jasmine.stringMatching(/text child: the component has no slot/),
    ]);
  });
});
