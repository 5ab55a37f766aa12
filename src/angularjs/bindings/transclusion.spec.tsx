import angular from 'angular';
import 'angular-animate';
import React from 'react';
import ReactDOM from 'react-dom';
import { startApp } from '../../../test/karma/app';
import { Counter, deferredLazy, Hello, recorder, type } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';

const Theme = React.createContext('none');
const Themed = () => <q>{React.useContext(Theme)}</q>;

/** Shows its children at one of three places, or nowhere. */
const Panel = ({ at = 'main', theme = 'dark', children }) => (
  <Theme.Provider value={theme}>
    <header>{at === 'header' && children}</header>
    <main>{at === 'main' && children}</main>
    {at instanceof Element && ReactDOM.createPortal(children, at)}
  </Theme.Provider>
);

const hosts = {
  '<react-component transclude>': (content) =>
    `<react-component ng-if="!gone" name="Panel" props="{ at: at, theme: theme }" transclude>${content}</react-component>`,
  'transclude: true': (content) => `<my-panel ng-if="!gone" at="at" theme="theme">${content}</my-panel>`,
};

for (const [way, host] of Object.entries(hosts)) {
  for (const strictMode of [false, true]) {
    describe(`children through ${way}${strictMode ? ' under StrictMode' : ''}`, () => {
      const start = (content, { around = (html) => html, directives, values, ...options } = {}) =>
        startApp(around(host(content)), {
          values: { Panel, ...values },
          directives: {
            myPanel: [values?.Panel ?? Panel, null, { transclude: true }],
            themed: [Themed],
            counter: [Counter],
            ...directives,
          },
          config: { strictMode },
          ...options,
        });

      it('stay live on the outer scope, with ng-if and ng-repeat at their top level', () => {
        const app = start('{{ title }}<b ng-if="list.length > 1">!</b><i ng-repeat="n in list">{{ n }}</i>', {
          scope: { title: 'a', list: [1] },
        });
        expect(app.find('main').textContent).toBe('a1');
        app.set({ title: 'b', list: [3, 1, 2] });
        expect([app.find('main').textContent, app.text()]).toEqual(['b!312', 'b!312']);
      });

      it('keep their nodes, and stay current, as React moves, hides and shows them', () => {
        const app = start('<input><i ng-repeat="n in list">{{ n }}</i>', { scope: { list: [1] } });
        const input = app.find('main input');
        app.set({ at: 'header' });
        expect(app.find('header input')).toBe(input);
        app.set({ at: 'nowhere' });
        app.set({ list: [1, 2] });
        expect([input.isConnected, app.text()]).toEqual([false, '']);
        app.set({ at: 'main' });
        expect([app.find('main input'), app.text()]).toEqual([input, '12']);
      });

      it('keep the focus while the island renders', () => {
        const app = start('<input>');
        app.find('input').focus();
        app.set({ theme: 'light' });
        expect(document.activeElement).toBe(app.find('input'));
      });

      for (const [place, at] of Object.entries({
        shown: 'main',
        hidden: 'nowhere',
        'in a portal': document.createElement('div'),
      })) {
        it(`join an outer form and find outer controllers while ${place}`, () => {
          let found;
          const app = start(
            '<input name="early" ng-model="m.a"><input ng-if="late" name="late" ng-model="m.b" required needs-outer>',
            {
              around: (html) => `<form name="form"><outer>${html}</outer></form>`,
              scope: { at, m: {} },
              setup: (module) =>
                module
                  .directive('outer', () => ({
                    controller: function () {
                      this.mark = 'outer';
                    },
                  }))
                  .directive('needsOuter', () => ({
                    require: '^^outer',
                    link: (_scope, _element, _attrs, outer) => (found = outer),
                  })),
            },
          );
          app.set({ late: true });
          const { form } = app.scope;
          expect([!!form.early, !!form.late, form.$valid, found.mark]).toEqual([true, true, false, 'outer']);
        });

        it(`are destroyed with the island while ${place}`, () => {
          const log = [];
          const app = start('<p marked></p>', {
            scope: { at },
            setup: (module) =>
              module.directive('marked', () => (scope, element) => {
                scope.$on('$destroy', () => log.push('scope'));
                element.on('$destroy', () => log.push('element'));
              }),
          });
          app.set({ gone: true });
          expect(log).toEqual(['scope', 'element']);
        });
      }

      it('take typing into ng-model', () => {
        const app = start('<input ng-model="m.text">', { scope: { m: {} } });
        type(app.find('input'), 'typed');
        expect(app.scope.m.text).toBe('typed');
      });

      it('give islands among them the context at their place, now and later', () => {
        const app = start('<themed></themed><div><themed ng-if="late"></themed></div>', {
          around: (html) => `${html}<themed></themed>`,
        });
        expect(app.text()).toBe('darknone');
        app.set({ late: true, theme: 'light' });
        expect(app.text()).toBe('lightlightnone');
        app.set({ at: 'nowhere' });
        app.set({ at: 'header', late: false, theme: 'blue' });
        expect(app.text()).toBe('bluenone');
      });

      it('give an island the context of the nearest island around it', () => {
        const app = start(`<my-panel theme="'inner'"><themed></themed></my-panel><themed></themed>`);
        expect(app.text()).toBe('innerdark');
      });

      it('are in the page when the effects of an island among them run', () => {
        const seen = new Set();
        const Measures = () => {
          const ref = React.useRef();
          React.useLayoutEffect(() => void seen.add(ref.current.isConnected));
          return <input ref={ref} autoFocus />;
        };
        const app = start('<measures></measures>', { directives: { measures: [Measures] } });
        expect([[...seen], document.activeElement]).toEqual([[true], app.find('input')]);
      });

      it("send their events, and their islands', to the component once", async () => {
        const clicked = jasmine.createSpy();
        const app = start('<a></a><counter></counter>', {
          values: { Panel: ({ children }) => <div onClick={clicked}>{children}</div> },
        });
        app.find('button').click();
        app.find('a').click();
        await nextTask();
        expect([clicked.calls.count(), app.text()]).toEqual([2, '1']);
      });

      it('are undefined where there is only white space', () => {
        expect(start(' \n ', { values: { Panel: ({ children }) => children ?? 'empty' } }).text()).toBe('empty');
      });

      it('wait for a lazy component', async () => {
        const [Lazy, load] = deferredLazy(Panel);
        const app = start('<themed></themed>', { values: { Panel: Lazy } });
        expect(app.text()).toBe('');
        load();
        await until(() => app.text() === 'dark');
      });

      it('never have what React rendered compiled', () => {
        const app = start('<hello ng-repeat="n in list" name="text"></hello>', {
          scope: { text: '{{ 6 * 7 }}', list: [1] },
          directives: { hello: [Hello] },
        });
        app.set({ list: [1, 2], at: 'header' });
        expect(app.text()).toBe('Hello {{ 6 * 7 }}'.repeat(2));
      });

      it(
        'survive an error in the component, and contain one in their own islands',
        throwing(() => {
          const boom = () => {
            throw new Error('boom');
          };
          const app = start('{{ 1 + 1 }}<fails></fails>', {
            values: { Panel: ({ at, children }) => (at ? boom() : <p>{children}</p>) },
            directives: { fails: [boom] },
          });
          expect([app.text(), app.takeErrors().length]).toEqual(['2', 1]);
          app.set({ at: 'bad' });
          app.set({ at: undefined });
          expect([app.text(), app.takeErrors().length]).toEqual(['2', 1]);
        }),
      );
    });
  }
}

describe('a slot map', () => {
  it('gives a prop for each filled slot, the same at every render, and the rest as children', () => {
    const Card = recorder(({ title, footer, children }) => (
      <>
        <h1>{title}</h1>
        <main>{children}</main>
        <footer>{footer ?? 'none'}</footer>
      </>
    ));
    const app = startApp('<my-card n="n">body <card-title>{{ n }}</card-title>text</my-card>', {
      scope: { n: 1 },
      directives: { myCard: [Card, ['n'], { transclude: { title: 'cardTitle', footer: '?cardFooter' } }] },
    });
    app.set({ n: 2 });
    expect(['h1', 'main', 'footer'].map((tag) => app.find(tag).textContent)).toEqual(['2', 'body text', 'none']);
    expect(Card.renders[1].title).toBe(Card.renders[0].title);
  });
});

describe('an island that ngAnimate takes away', () => {
  it('keeps its content, and that of its children, until the element is gone', async () => {
    const unmounted = jasmine.createSpy();
    const View = ({ children }) => (React.useLayoutEffect(() => unmounted, []), (<p>outer {children}</p>));
    let finish;
    const app = startApp('<div class="slow" ng-if="!gone"><my-view><hello name="1"></hello></my-view></div>', {
      modules: ['react', 'ngAnimate'],
      directives: { myView: [View, null, { transclude: true }], hello: [Hello] },
      setup: (module) => module.animation('.slow', () => ({ leave: (_element, done) => void (finish = done) })),
    });
    app.injector.get('$animate').enabled(true);
    app.injector.get('$animate').pin(angular.element(app.element), angular.element(document.body));
    await nextTask();
    app.set({ gone: true });
    await until(() => finish);
    expect([app.text(), unmounted.calls.count()]).toEqual(['outer Hello 1', 0]);
    finish();
    await until(() => unmounted.calls.count() === 1);
    expect(app.text()).toBe('');
  });
});

describe('a slot that is cloned', () => {
  const start = (added) =>
    startApp(
      '<react-component name="Trigger" transclude><button style="height: 50px">Open</button></react-component>',
      {
        values: { Trigger: ({ children }) => React.cloneElement(children, added) },
      },
    );

  it('with a ref and handlers is a box around the content, which takes them and the attributes', () => {
    const ref = React.createRef();
    const onClick = jasmine.createSpy('onClick');
    const app = start({ ref, onClick, 'aria-expanded': true, className: 'open', size: 'large' });
    app.find('button').click();
    expect(onClick).toHaveBeenCalledTimes(1);
    expect(ref.current.matches('.open[aria-expanded=true]:not([size])')).toBe(true);
    const [box, button] = [ref.current, app.find('button')].map((node) => node.getBoundingClientRect());
    expect([box.width, box.height]).toEqual([button.width, 50]);
  });

  it('with other props stays out of the layout', () => {
    expect(getComputedStyle(start({ size: 'large' }).find('react-component').firstChild).display).toBe('contents');
  });
});
