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

  it("is checked by the original's bindings", () => {
    expect(brief(doctor(folder).findings)).toEqual(['page.html:3 unknown-prop']);
  });
});
