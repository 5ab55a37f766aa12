import { react2angular } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';

describe("HTML's own attributes, where nothing lists the props", () => {
  function start(attributes, { props, tag = 'div' } = {}) {
    const View = recorder();
    const app = startApp(`<${tag} my-view ${attributes}></${tag}>`, {
      scope: { vm: { label: 'Io' }, field: 'label' },
      directives: { myView: [View, props, { restrict: 'A' }] },
    });
    return [app, View];
  }

  for (const [name, text, tag] of [
    ['aria-label', 'Due date'],
    ['aria-label', "Don't save (yet)!"],
    ['aria-label', 'Größe…'],
    ['aria-label', 'e.g. a date'],
    ['aria-describedby', 'hint-1 hint-2'],
    ['aria-label', 'Step 1: choose'],
    ['role', 'switch checkbox'],
    ['id', '2nd'],
    ['data-testid', 'cart:row/1'],
    ['href', '/parts/1', 'a'],
  ]) {
    it(`leave ${name}="${text}" to the element`, () => {
      const [app, View] = start(`n="1" ${name}="${text}"`, { tag });
      expect([View.props, app.find('[my-view]').getAttribute(name)]).toEqual([{ n: 1 }, text]);
    });
  }

  it('may hold interpolated text', () => {
    const [app, View] = start('aria-label="Moon {{ vm.label }}"');
    app.set({ vm: { label: 'Europa' } });
    expect([View.renders.length, app.find('[my-view]').getAttribute('aria-label')]).toEqual([1, 'Moon Europa']);
  });

  it('are props if they hold expressions', () => {
    const [, View] = start(`aria-label="vm.label" id="vm.{{ field }}" role="field" data-n="'a b'"`);
    expect(View.props).toEqual({ ariaLabel: 'Io', id: 'Io', role: 'label', n: 'a b' });
  });

  for (const typo of ['vm.label +', 'vm..label', 'label(', "'Due date", 'label | absent', '::a b', 'on ? 1']) {
    it(`report the mistyped ${typo}`, () =>
      expect(start(`role="${typo}"`)[0].takeErrors()).toEqual([jasmine.stringContaining('cannot read "role"')]));
  }

  it('report text for a listed prop, and for an attribute that the element does not have', () => {
    expect(start('role="Due date"', { props: ['role'] })[0].takeErrors().length).toBe(1);
    expect(start('placeholder="Due date"')[0].takeErrors().length).toBe(1);
  });

  it('are no lost props to react2angular', () => {
    const warn = jasmine.createSpy();
    startApp('<my-view aria-label="Due date"></my-view>', {
      values: { $log: { warn } },
      setup: (module) => module.component('myView', react2angular(recorder())),
    });
    expect(warn).not.toHaveBeenCalled();
  });
});
