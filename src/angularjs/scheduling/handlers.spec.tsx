import angular from 'angular';
import React from 'react';
import ReactDOM from 'react-dom';
import { AngularJSProvider, react2angular, useApply, useWatch } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { nextTask, until } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';
import { run } from '../../../test/karma/run';

describe('new props from a callback in a React handler', () => {
  let renders, inHandler, outside;
  beforeEach(() => {
    [renders, inHandler] = [[], []];
    outside = document.body.appendChild(document.createElement('div'));
  });
  afterEach(() => outside.remove());

  /** Raises its state before and after it calls its prop, which raises `n`. */
  const stepper = (place = (button) => button, event = 'onClick') =>
    class Stepper extends React.Component {
      state = { before: 0, after: 0 };
      step = () => {
        this.setState({ before: this.state.before + 1 });
        this.props.onStep();
        inHandler.push(this.props.n);
        this.setState({ after: this.state.after + 1 });
      };
      render() {
        renders.push([this.state.before, this.props.n, this.state.after].join(''));
        return place(<button {...{ [event]: this.step }}>{this.props.n}</button>);
      }
    };

  function start(View, { more = '', content = '', parent, unwrapped } = {}) {
    const model = { n: 0 };
    const step = () => (unwrapped ? app.scope.$apply(() => model.n++) : model.n++);
    const app = startApp(`<my-view n="model.n" on-step="step" ${more}></my-view>${content}`, {
      scope: { model, step },
      directives: { ...(!unwrapped && { myView: [View, ['n', 'onStep']] }), other: [({ n }) => <u>{n}</u>] },
      setup: (module) => unwrapped && module.component('myView', react2angular(View, ['n', 'onStep'])),
      parent,
    });
    return app;
  }

  const expectOneRender = () => expect([renders, inHandler]).toEqual([['000', '111'], [0]]);

  for (const unwrapped of [false, true]) {
    describe(unwrapped ? 'that calls $apply itself' : 'that we wrap', () => {
      it("arrive with the handler's state, when it ends", () => {
        start(stepper(), { unwrapped }).find('button').click();
        expectOneRender();
      });

      it('do so from a portal', () => {
        start(
          stepper((button) => ReactDOM.createPortal(button, outside)),
          { unwrapped },
        );
        outside.firstChild.click();
        expectOneRender();
      });

      it('do so where the handler stops the event', () => {
        const Stepper = stepper((button) => <p onClick={(event) => event.stopPropagation()}>{button}</p>);
        start(Stepper, { unwrapped }).find('button').click();
        expectOneRender();
      });

      it('do so in the capture phase', () => {
        start(stepper(undefined, 'onClickCapture'), { unwrapped }).find('button').click();
        expectOneRender();
      });

      it('do so beside an ng-click on the element', () => {
        start(stepper(), { unwrapped, more: 'ng-click="clicked = true"' }).find('button').click();
        expectOneRender();
      });

      it('do so where islands come and go in the same digest', () => {
        const content = '<other ng-if="!model.n" n="\'old\'"></other><other ng-if="model.n" n="\'new\'"></other>';
        const app = start(stepper(), { unwrapped, content });
        app.find('button').click();
        expectOneRender();
        expect(app.text()).toBe('1new');
      });

      if (run.react > 16) {
        it('do so in a shadow root', () => {
          start(stepper(), { unwrapped, parent: outside.attachShadow({ mode: 'closed' }) })
            .find('button')
            .click();
          expectOneRender();
        });
      }

      for (const [handler, type, bubbles] of [
        ['onMouseMove', 'mousemove', true],
        ['onAnimationEnd', 'animationend', true],
        ['onMouseEnter', 'mouseover', true],
        ...(run.internals ? [['onScroll', 'scroll', false]] : []),
      ]) {
        it(`do so in ${handler}`, async () => {
          const app = start(stepper(undefined, handler), { unwrapped });
          app.find('button').dispatchEvent(new MouseEvent(type, { bubbles }));
          await until(() => app.text() === '1');
          expectOneRender();
        });
      }
    });
  }

  it('arrive at each of many clicks in one task', () => {
    const app = start(stepper());
    for (let n = 0; n < 60; n++) app.find('button').click();
    expect(app.text()).toBe('60');
  });

  it('wait for the outer handler, where one event sets off another', () => {
    const Stepper = stepper((button) => (
      <>
        <a onClick={({ target }) => (target.nextSibling.click(), inHandler.push(target.nextSibling.textContent))} />
        {button}
      </>
    ));
    const app = start(Stepper);
    app.find('a').click();
    expect([inHandler, app.text()]).toEqual([[0, '0'], '1']);
  });

  if (run.internals) {
    it("arrive with the handler's state in a React root of the app's own", async () => {
      const app = startApp('', { scope: { n: 0 } });
      const Stepper = stepper();
      const Shell = () => <Stepper n={useWatch('n')} onStep={useApply(() => app.scope.n++)} />;
      const { element } = renderReact(
        <AngularJSProvider injector={app.injector}>
          <Shell />
        </AngularJSProvider>,
      );
      element.firstChild.click();
      await nextTask();
      expectOneRender();
    });
  }

  describe('are not those from another listener, after whose $apply the DOM is current:', () => {
    const listenOn = { 'inside the island': 'button', "on the island's element": 'my-view', 'around it': 'div' };
    for (const [place, selector] of Object.entries(listenOn)) {
      it(`one ${place}`, () => {
        const listen = (node) =>
          angular.element(node).on('click', () => {
            app.set({ n: 1 });
            inHandler.push(app.text());
          });
        const app = startApp('<div listens="div"><my-view n="n" listens="my-view"></my-view></div>', {
          directives: { myView: [({ n }) => <button onClick={() => {}}>{n}</button>, ['n']] },
          setup: (module) =>
            module.directive(
              'listens',
              () =>
                (_scope, element, { listens }) =>
                  listens === selector && listen(element),
            ),
        });
        if (selector === 'button') listen(app.find('button'));
        app.find('button').click();
        expect(inHandler).toEqual(['1']);
      });
    }
  });
});
