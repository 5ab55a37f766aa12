import React from 'react';
import ReactDOM from 'react-dom';
import { startApp } from '../../test/karma/app';
import { type } from '../../test/karma/components';
import { nextTask, until } from '../../test/karma/console';
import { run } from '../../test/karma/run';

const deferring = run.internals && run.react >= 18;

describe("an island's events", () => {
  let log, added;
  const note = (name) => () => log.push(name);
  const Button = () => <button onClickCapture={note('capture')} onClick={note('click')} />;
  const start = (View, options) => startApp('<my-view></my-view>', { directives: { myView: [View] }, ...options });
  const add = (tag) => added[added.push(document.body.appendChild(document.createElement(tag))) - 1];
  const fire = (target, type, Kind = Event, init = {}) =>
    target.dispatchEvent(new Kind(type, { bubbles: true, ...init }));
  const expectTwoClicks = (button) => {
    button.click();
    button.click();
    expect(log).toEqual(['capture', 'click', 'capture', 'click']);
  };

  beforeEach(() => ([log, added] = [[], []]));
  afterEach(() => added.forEach((node) => node.remove()));

  it('arrive once each, the first too', () => expectTwoClicks(start(Button).find('button')));

  it(`cost ${deferring ? 'few listeners until the first' : 'what React gives them'}`, () => {
    const listens = spyOn(EventTarget.prototype, 'addEventListener').and.callThrough();
    const host = start(Button).find('my-view');
    const count = () => listens.calls.all().filter(({ object }) => object === host).length;
    expect(count() < 10).toBe(deferring || run.react === 16);
    host.firstChild.click();
    expect(count() > 100).toBe(run.react > 16);
  });

  it('include the focus of autoFocus', () => {
    const app = start(() => <input autoFocus onFocus={note('focus')} />);
    expect([document.activeElement, log]).toEqual([app.find('input'), ['focus']]);
  });

  it('include a click from a layout effect', () => {
    start(() => {
      const ref = React.useRef();
      React.useLayoutEffect(() => ref.current.firstChild.click(), []);
      return (
        <p ref={ref}>
          <Button />
        </p>
      );
    });
    expect(log).toEqual(['capture', 'click']);
  });

  it('include entering from outside, and from one island to the next', () => {
    const View = ({ n }) => <p onMouseEnter={note(`enter ${n}`)} onMouseLeave={note(`leave ${n}`)} />;
    const app = startApp('<my-view ng-repeat="n in [1, 2]" n="n">', { directives: { myView: [View] } });
    const path = [document.body, ...app.findAll('p'), document.body];
    path.slice(1).forEach((to, index) => {
      fire(path[index], 'mouseout', MouseEvent, { relatedTarget: to });
      fire(to, 'mouseover', MouseEvent, { relatedTarget: path[index] });
    });
    expect(log).toEqual(['enter 1', 'leave 1', 'enter 2', 'leave 2']);
  });

  const notBubbling = {
    scroll: [
      () => (
        <div style={{ height: 9, overflow: 'auto' }} onScrollCapture={note('capture')} onScroll={note('own')}>
          <p style={{ height: 99 }} />
        </div>
      ),
      (node) => (node.scrollTop = 5),
    ],
    media: [
      () => <video onVolumeChangeCapture={note('capture')} onVolumeChange={note('own')} />,
      (node) => (node.volume = 0.5),
    ],
    load: [
      () => <img onLoadCapture={note('capture')} onLoad={note('own')} />,
      (node) => (node.src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'),
    ],
  };
  for (const [name, [View, cause]] of Object.entries(notBubbling)) {
    it(`include ${name}, which does not bubble`, async () => {
      cause(start(View).find('my-view').firstChild);
      await until(() => log.includes('own'));
      expect(log).toEqual(['capture', 'own']);
    });
  }

  it('include the first change of an input', () => {
    type(start(() => <input onChange={note('change')} />).find('input'), 'a');
    expect(log).toEqual(['change']);
  });

  /** React 16 listens on the document alone, which sees no more of these than the outer element. */
  const places = {
    'a same-origin frame': () => add('iframe').contentDocument.body,
    ...(run.react > 16 && {
      'a detached element': () => document.createElement('div'),
      'an open shadow root': () => add('div').attachShadow({ mode: 'open' }),
      'a closed shadow root': () => add('div').attachShadow({ mode: 'closed' }),
    }),
  };
  for (const [place, makeParent] of Object.entries(places)) {
    it(`arrive in ${place}`, () => {
      const app = start(
        () => (
          <form onReset={note('reset')}>
            <button type="button" onClickCapture={note('capture')} onClick={note('click')} />
          </form>
        ),
        { parent: makeParent() },
      );
      app.find('form').reset();
      expect(log.splice(0)).toEqual(['reset']);
      expectTwoClicks(app.find('button'));
    });

    if (run.react > 16) {
      it(`arrive after the island has moved to ${place}`, () => {
        const app = start(Button);
        makeParent().append(app.element);
        expectTwoClicks(app.find('button'));
      });
    }
  }

  it('arrive from a portal out of the island, and bubble into it', () => {
    const app = start(() => (
      <p onClick={note('island')}>{ReactDOM.createPortal(<Button />, added[0] ?? add('div'))}</p>
    ));
    added[0].firstChild.click();
    app.find('p').click();
    expect(log).toEqual(['capture', 'click', 'island', 'island']);
  });

  it('are not doubled by a portal into an element around the island', () => {
    const parent = add('div');
    expectTwoClicks(
      start(
        () => (
          <>
            <Button />
            {ReactDOM.createPortal(<hr />, parent)}
          </>
        ),
        { parent },
      ).find('button'),
    );
  });

  it('bubble from an island that was compiled inside another', () => {
    const app = startApp('<outer></outer>', {
      directives: {
        outer: [
          () => (
            <p onClick={note('outer')}>
              <i />
            </p>
          ),
        ],
        inner: [Button],
      },
    });
    app.find('i').innerHTML = '<inner></inner>';
    app.set(() => app.injector.get('$compile')(app.find('inner'))(app.scope));
    app.find('button').click();
    // React 16 follows the React tree alone.
    expect(log).toEqual(run.react > 16 ? ['capture', 'click', 'outer'] : ['capture', 'click']);
  });

  it("reach React content that takes over an unmounted island's element", () => {
    const first = start(Button);
    const host = first.find('my-view');
    first.scope.$destroy();
    add('div').append(host);
    start(() => ReactDOM.createPortal(<Button />, host));
    expectTwoClicks(host.firstChild);
  });

  it('leave no listener of ours on the document', async () => {
    start(Button).stop();
    const [adds, removes] = ['addEventListener', 'removeEventListener'].map((method) =>
      spyOn(document, method).and.callThrough(),
    );
    const app = start(Button);
    await nextTask();
    expect(adds.calls.count() > 50).toBe(deferring);
    app.stop();
    const lasting = (spy) => spy.calls.allArgs().filter(([type]) => type !== 'error');
    expect(lasting(removes)).toEqual(lasting(adds));
  });
});
