const { doctor, makeProject, progress } = require('./project');
const { brief } = require('./sample');

describe('a port that replaceComponent puts in place', () => {
  let folder;
  beforeAll(() => {
    folder = makeProject({
      'a.js': `import { replaceComponent, replaceComponent as swap } from 'ngreact-islands/migrate';
        import { takeOver } from './kit';
        app.config(replaceComponent('badge', Badge, { fallback: true })).config(takeOver('flagged', C, { enabled: isOn }));
        const block = swap('aliased', C);
        const port = (name, C) => app.config(replaceComponent(name, C));
        port('helped', C);
        app.config(replaceComponent('ofLibrary', C)).config(replaceComponent('shared', C));
        editor.replaceComponent('stays', C);`,
      'kit.js': "export { replaceComponent as takeOver } from 'ngreact-islands/migrate';",
      'z.js': `app.component('badge', { bindings: { stock: '<', label: '@title2', onPick: '&?' }, transclude: { head: 'badges' } })
        .component('flagged', {}).component('helped', {}).component('stays', {})
        .directive('aliased', () => ({ scope: {} })).directive('shared', () => ({ scope: true }));`,
      'page.html': `<badge stock="3" title2="Total due" on-pick="pick(item)"><badges></badges></badge>
        <flagged note="Read from $attrs"></flagged><of-library text="Any thing" on-go="go()"></of-library>
        <badge stokc="3"></badge>`,
    });
  });

  it('counts as React, unless the original cannot be taken over', () => {
    const { react, angularjs, unfollowed } = progress(folder);
    const names = (entries) => entries.map(({ name }) => name).sort();
    expect(names(react)).toEqual(['aliased', 'badge', 'flagged', 'helped', 'ofLibrary']);
    expect(names(angularjs)).toEqual(['shared', 'stays']);
    expect(unfollowed.map(({ reason }) => reason)).toEqual([jasmine.stringContaining('cannot take over "shared"')]);
  });

  it('is no React where it never runs, and keeps an original that a child requires', () => {
    const { react, originals, unfollowed } = progress(
      makeProject({
        'a.js': `import { replaceComponent } from 'ngreact-islands/migrate';
          const view = { template: '<b></b>' };
          app.component('off', view).config(replaceComponent('off', C, { enabled: false }))
            .component('userBox', view).config(replaceComponent('userBoxx', C))
            .component('tabs', view).config(replaceComponent('tabs', C)).component('tab', { require: { tabs: '^^' } })
            .component('list', view).config(replaceComponent('list', C))
            .directive('row', () => ({ scope: {}, require: ['^list'] })).config(replaceComponent('row', C))
            .component('dropped', view);
          replaceComponent('dropped', C);`,
      }),
    );
    expect(react.map(({ name }) => name)).toEqual(['list', 'row', 'tabs']);
    expect(originals.map(({ name, keptFor }) => [name, keptFor])).toEqual([
      ['list', undefined],
      ['tabs', 'tab requires its controller'],
    ]);
    expect(unfollowed.map(({ reason }) => reason)).toEqual([jasmine.stringContaining('such as "userBox"')]);
  });

  it("is checked by the original's bindings", () => {
    expect(brief(doctor(folder).findings)).toEqual(['page.html:3 unknown-prop']);
  });
});
