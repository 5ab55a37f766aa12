import React from 'react';
import ReactDOM from 'react-dom';
import { type } from '../../../test/karma/components';
import { nextTask, until } from '../../../test/karma/console';
import { startAfterIslands } from '../../../test/karma/crowd';
import { renderInto } from '../../../test/karma/reactRoot';
import { run } from '../../../test/karma/run';

const nativeDispatch = EventTarget.prototype.dispatchEvent;

describe("the first island's events", () => specifyEvents(0));
describe("the 33rd island's events", () => specifyEvents(32));

function specifyEvents(islandsBefore) {
  const deferring = islandsBefore >= 32 && run.internals && run.react >= 18;
  const startApp = (html, options) => startAfterIslands(islandsBefore, html, options);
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
    expect(count() < 15).toBe(deferring || run.react === 16);
    host.firstChild.click();
    expect(count() > 100).toBe(run.react > 16);
  });

  it(`need ${deferring ? 'no' : 'an'} empty onclick on the element, and leave the element's own alone`, () => {
    const app = startApp('<my-view></my-view><my-view onclick="this.title = event.type"></my-view>', {
      directives: { myView: [Button] },
    });
    const [plain, own] = app.findAll('my-view');
    own.firstChild.click();
    expect([!!plain.onclick, own.title, log]).toEqual([!deferring, 'click', ['capture', 'click']]);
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

  const IMAGE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
  const Scroller = (props) => (
    <div style={{ height: 9, overflow: 'auto' }} {...props}>
      <p style={{ height: 99 }} />
    </div>
  );
  const Form = (props) => <form method="dialog" {...props} />;
  const fade = (node) => {
    node.style.transition = '1ms';
    node.getBoundingClientRect();
    node.style.opacity = '0';
  };
  const animate = (node) => {
    node.innerHTML = '<style>@keyframes fade { to { opacity: 0 } }</style>';
    node.style.animation = 'fade 1ms';
  };

  /** Events that no pointer or focus announces. `quiet` ones do not bubble, and `shown` ones need a document. */
  const firstEvents = {
    'a scroll': { Tag: Scroller, event: 'Scroll', cause: (node) => (node.scrollTop = 5), quiet: true, shown: true },
    'a media event': { Tag: 'video', event: 'VolumeChange', cause: (node) => (node.volume = 0.5), quiet: true },
    'the load of an image': { Tag: 'img', event: 'Load', cause: (node) => (node.src = IMAGE), quiet: true },
    'the start of an animation': { event: 'AnimationStart', cause: animate, shown: true },
    ...(run.react > 18 && { 'the start of a transition': { event: 'TransitionRun', cause: fade, shown: true } }),
    'the end of an animation': { event: 'AnimationEnd', cause: animate, shown: true },
    'the end of a transition': { event: 'TransitionEnd', cause: fade, shown: true },
    'form.reset()': { Tag: Form, event: 'Reset', cause: (node) => node.reset() },
    'form.requestSubmit()': { Tag: Form, event: 'Submit', cause: (node) => node.requestSubmit(), shown: true },
    'a dispatched key': { event: 'KeyDown', cause: (node) => fire(node, 'keydown', KeyboardEvent) },
    'a dispatched input': { Tag: 'input', event: 'Change', cause: (node) => type(node, 'a') },
    'a change that goes around our dispatchEvent': {
      Tag: 'select',
      event: 'Change',
      cause: (node) => nativeDispatch.call(node, new Event('change', { bubbles: true })),
    },
    'a dispatched mouseover': { event: 'MouseOver', cause: (node) => fire(node, 'mouseover', MouseEvent) },
    'a dispatched play': {
      Tag: 'video',
      event: 'Play',
      cause: (node) => fire(node, 'play', Event, { bubbles: false }),
    },
  };

  /** `move` gets the app's element between the mount and the event. */
  async function expectFirstEvent({ Tag = 'p', event, cause, quiet }, move) {
    const app = start(() => <Tag {...{ [`on${event}Capture`]: note('capture'), [`on${event}`]: note('own') }} />);
    const node = app.find('my-view').firstChild;
    move?.(app.element);
    cause(node);
    await until(() => log.includes('own'));
    // The one limit of deferring, which docs/architecture.md states.
    expect(log).toEqual(deferring && move && quiet ? ['own'] : ['capture', 'own']);
  }

  for (const [name, first] of Object.entries(firstEvents)) it(`include ${name}`, () => expectFirstEvent(first));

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

      for (const [name, first] of Object.entries(firstEvents)) {
        if (first.shown && place === 'a detached element') continue;
        it(`include ${name} after the island has moved to ${place}`, () =>
          expectFirstEvent(first, (element) => makeParent().append(element)));
      }
    }
  }

  if (run.react > 16) {
    it('include one that is dispatched in a shadow root of a detached island', () => {
      const app = start(() => <p onKeyDown={note('key')} />);
      const inside = app.find('p').attachShadow({ mode: 'closed' }).appendChild(document.createElement('a'));
      app.element.remove();
      fire(inside, 'keydown', KeyboardEvent, { composed: true });
      expect(log).toEqual(['key']);
    });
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

  /** The element of an unmounted island, still in the document. */
  function vacatedHost() {
    const app = start(Button);
    const host = app.find('my-view');
    app.scope.$destroy();
    add('div').append(host);
    return host;
  }

  it("reach React content that takes over an unmounted island's element", () => {
    const host = vacatedHost();
    start(() => ReactDOM.createPortal(<Button />, host));
    expectTwoClicks(host.firstChild);
  });

  it("reach a root that is made on an unmounted island's element", () => {
    const host = vacatedHost();
    renderInto(host, <Button />);
    expectTwoClicks(host.firstChild);
  });

  it('leave dispatchEvent as the DOM has it, and untouched unless listeners are deferred', () => {
    const dispatches = spyOn(EventTarget.prototype, 'dispatchEvent').and.callThrough();
    const app = start(() => <p onKeyDown={(event) => event.preventDefault()} />);
    expect(EventTarget.prototype.dispatchEvent !== dispatches).toBe(deferring);
    expect(() => app.find('p').dispatchEvent('keydown')).toThrowError(TypeError);
    const press = (node) => fire(node, 'keydown', KeyboardEvent, { cancelable: true });
    expect([add('p'), app.find('p')].map(press)).toEqual([true, false]);
    expect(dispatches.calls.allArgs().filter(([{ type }]) => type === 'keydown').length).toBe(2);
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
}
