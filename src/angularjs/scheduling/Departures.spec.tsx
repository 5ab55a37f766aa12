import 'angular-animate';
import React from 'react';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { nextTask, until } from '../../../test/karma/console';

let log;
beforeEach(() => (log = []));

class Page extends React.Component {
  node = React.createRef();
  constructor(props) {
    super(props);
    log.push(`construct ${props.n}`);
  }
  componentWillUnmount() {
    log.push(`unmount ${this.props.n}`);
    Page.wasInPage = this.node.current.isConnected;
  }
  render = () => (
    <p ref={this.node} style={{ height: 40, margin: 0 }} onClick={this.props.onNext}>
      {this.props.n}
    </p>
  );
}

async function start(html, { animate, directives, ...options } = {}) {
  const model = { at: 1 };
  const app = startApp(html, {
    modules: animate ? ['react', 'ngAnimate'] : ['react'],
    scope: { model, next: () => void model.at++ },
    directives: { page: [Page], ...directives },
    ...options,
  });
  // ngAnimate animates nothing until the app has started.
  if (animate) await until(() => app.injector.get('$animate').enabled());
  log = [];
  return { ...app, model };
}

const page = (more, n) => `<div ${more}><page n="${n}" on-next="next"></page></div>`;
const swaps = {
  'ng-switch': `<div ng-switch="model.at">${page('ng-switch-when="1"', 1)}${page('ng-switch-when="2"', 2)}</div>`,
  'ng-if': page('ng-if="model.at === 2"', 2) + page('ng-if="model.at === 1"', 1),
  'ng-repeat': page('ng-repeat="n in [model.at]"', 'n'),
};
const causes = {
  'a digest': (app) => app.set(app.scope.next),
  'a React handler': (app) => app.find('p').click(),
};

describe('an island that leaves', () => {
  for (const animate of [false, true]) {
    const loaded = animate ? ', with ngAnimate loaded' : '';
    for (const [directive, html] of Object.entries(swaps)) {
      for (const [cause, swap] of Object.entries(causes)) {
        it(`unmounts before its successor is constructed: ${directive}, from ${cause}${loaded}`, async () => {
          const app = await start(html, { animate });
          swap(app);
          expect([log, app.text()]).toEqual([['unmount 1', 'construct 2'], '2']);
        });
      }
    }

    it(`sets off no loop while a handler keeps React from committing${loaded}`, async () => {
      const app = await start(swaps['ng-if'], { animate });
      const commits = spyOn(React.Component.prototype, 'forceUpdate').and.callThrough();
      causes['a React handler'](app);
      expect(commits.calls.count()).toBeLessThan(20);
    });

    it(`finds its DOM in the page as it unmounts under ng-if${loaded}`, async () => {
      causes['a digest'](await start(swaps['ng-if'], { animate }));
      expect(Page.wasInPage).toBe(true);
    });

    for (const [cause, swap] of Object.entries(causes)) {
      it(`shows what its clean-up writes to the model, from ${cause}${loaded}`, async () => {
        const Writer = ({ onNext }) => {
          React.useLayoutEffect(() => () => void (app.model.note = 'gone'), []);
          return <p onClick={onNext} />;
        };
        const app = await start('<writer ng-if="model.at === 1" on-next="next"></writer>{{ model.note }}', {
          animate,
          directives: { writer: [Writer] },
        });
        swap(app);
        await nextTask();
        expect(app.text()).toBe('gone');
      });
    }

    it(`may call $apply from its clean-up, and its successor is still there in time${loaded}`, async () => {
      const Applier = ({ n }) => {
        React.useLayoutEffect(() => () => void (app.scope.$$phase || app.scope.$apply()), []);
        return n;
      };
      const app = await start(swaps['ng-switch'], { animate, directives: { page: [Applier] } });
      causes['a digest'](app);
      expect(app.text()).toBe('2');
    });

    const removals = {
      'ng-if': '<editor ng-if="model.at === 1" on-cancel="next"></editor>',
      'ng-repeat': '<div ng-repeat="n in model.at === 1 ? [1] : []"><editor on-cancel="next"></editor></div>',
    };
    for (const [directive, html] of Object.entries(removals)) {
      for (const cause of Object.keys(causes)) {
        it(`hears no blur as it is removed: ${directive}, from ${cause}${loaded}`, async () => {
          const Editor = ({ onCancel }) => <input onBlur={() => log.push('blur')} onClick={onCancel} />;
          const app = await start(html, { animate, directives: { editor: [Editor] } });
          const input = app.find('input');
          input.focus();
          input.blur();
          input.focus();
          if (cause === 'a digest') app.set(app.scope.next);
          else input.click();
          await nextTask();
          expect([app.find('input'), log]).toEqual([null, ['blur']]);
        });
      }
    }
  }

  describe("in the digest that starts its parent's animation", () => {
    const startInside = (css) =>
      start(
        `<style>.dim { transition: opacity 50ms } ${css}</style>
        <section ng-class="{ dim: model.at === 2 }">${swaps['ng-if']}</section>`,
        { animate: true },
      );

    it('does not wait to learn that it has none of its own', async () => {
      causes['a digest'](await startInside(''));
      expect(log).toEqual(['unmount 1', 'construct 2']);
    });

    it('waits for one of its own', async () => {
      causes['a digest'](await startInside('div.ng-leave { transition: opacity 50ms }'));
      expect(log).toEqual(['construct 2']);
      await until(() => log.length === 2);
    });
  });

  it('does not wait for an animation that runs around it', async () => {
    let finish;
    const app = await start(`<section class="slow" ng-class="{ on: on }">${swaps['ng-if']}</section>`, {
      animate: true,
      setup: (module) => module.animation('.slow', () => ({ addClass: (_element, _name, done) => (finish = done) })),
    });
    app.set({ on: true });
    await until(() => finish);
    causes['a digest'](app);
    expect(log).toEqual(['unmount 1', 'construct 2']);
    finish();
  });
});

describe('an island that enters', () => {
  for (const [cause, swap] of Object.entries(causes)) {
    it(`has its content when an animation measures it, from ${cause}`, async () => {
      const app = await start(swaps['ng-if'].replace('<div', '<div class="slide"'), {
        animate: true,
        setup: (module) =>
          module.animation('.slide', () => ({
            enter(element, done) {
              log.push(`${element[0].scrollHeight}px`);
              done();
            },
          })),
      });
      swap(app);
      await until(() => log.length === 3);
      expect(log).toEqual(['unmount 1', 'construct 2', '40px']);
    });
  }

  const panels = {
    '<react-component>': '<react-component ng-if="open" name="Panel" transclude>$</react-component>',
    'a directive': '<panel ng-if="open">$</panel>',
  };
  for (const [host, html] of Object.entries(panels)) {
    it(`leaves the focus with transcluded content that took it as it linked: ${host}`, async () => {
      const Panel = ({ children }) => <section>{children}</section>;
      const app = await start(html.replace('$', '<input takes-focus ng-blur="$root.blurred = true">'), {
        values: { Panel },
        directives: { panel: [Panel, [], { transclude: true }] },
        setup: (module) => module.directive('takesFocus', () => (_scope, element) => element[0].focus()),
      });
      app.set({ open: true });
      await nextTask();
      expect([document.activeElement, app.scope.blurred]).toEqual([app.find('section input'), undefined]);
    });
  }

  for (const [kind, makeScope] of Object.entries({
    'a destroyed scope': (scope) => scope,
    'an isolate scope below a destroyed one': (scope) => scope.$new(true),
  })) {
    it(`does not mount on ${kind}`, async () => {
      const View = recorder();
      const app = await start('', { directives: { myView: [View] } });
      const outer = app.scope.$new();
      const scope = makeScope(outer);
      outer.$destroy();
      app.set(() => app.injector.get('$compile')('<my-view></my-view>')(scope));
      await nextTask();
      expect(View.renders).toEqual([]);
    });
  }
});
