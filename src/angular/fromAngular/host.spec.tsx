import { define, start } from '../../../test/karma/angularInReact';
import { Component, Directive, EventEmitter, forwardRef } from '@angular/core';
import React from 'react';

describe("fromAngular's host", () => {
  for (const lazy of [false, true]) {
    it(`has the props that host directives expose${lazy ? ' through forwardRef' : ''}`, async () => {
      const directive = (name, more?) =>
        Directive({
          inputs: [`value: ${name}`, 'secret'],
          outputs: [`out: ${name}Out`],
          host: { [`[attr.${name}]`]: 'value + secret', '(click)': 'out.emit(value)' },
          ...more,
        })(
          class {
            secret = '';
            out = new EventEmitter();
          },
        );
      const expose = (type, name, alias) => ({
        directive: lazy ? forwardRef(() => type) : type,
        inputs: [`${name}: ${alias}`],
        outputs: [`${name}Out: ${alias}Done`],
      });
      const Outer = directive('b', { hostDirectives: [expose(directive('a'), 'a', 'nested')] });
      const Base = Component({
        selector: `app-base-${lazy}`,
        template: '',
        hostDirectives: [expose(directive('c'), 'c', 'inherited')],
      })(class {});
      const Chip = define('', { hostDirectives: [expose(Outer, 'b', 'title')] }, class extends Base {});
      const [app, heard] = [await start(), []];
      const hear = (value) => heard.push(value);
      const callbacks = { onNestedDone: hear, onTitleDone: hear, onInheritedDone: hear };
      for (const nested of ['0', '1'])
        app.show(<Chip nested={nested} title="2" inherited="3" secret="!" {...callbacks} />);
      const host = app.find('[a]');
      host.click();
      expect(['a', 'b', 'c', 'title'].map((name) => host.getAttribute(name))).toEqual(['1', '2', '3', null]);
      expect(heard.sort()).toEqual(['1', '2', '3']);
    });
  }

  it('shares its classes, styles and attributes with the bindings of the component', async () => {
    const host = {
      class: 'own',
      role: 'note',
      '[class.on]': 'on',
      '[style.margin-top.px]': '3',
      '[style.top.px]': '1',
    };
    const Box = define('', { inputs: ['on'], host });
    const app = await start();
    const style = { margin: 8, lineHeight: 2, '--myGap': 4 };
    app.show(
      <Box on className="a on own" style={style} id="x" role="tab" tabIndex={0} aria-busy={false} data-n={1} hidden />,
    );
    const box = app.find('#x');
    const classes = () => [...box.classList].sort().join(' ');
    const styles = () =>
      ['margin-top', 'top', 'line-height', '--myGap'].map((name) => box.style.getPropertyValue(name));
    const attributes = () =>
      ['role', 'tabindex', 'aria-busy', 'data-n', 'hidden'].map((name) => box.getAttribute(name));
    expect([classes(), styles(), attributes()]).toEqual([
      'a on own',
      ['8px', '1px', '2', '4'],
      ['tab', '0', 'false', '1', ''],
    ]);
    app.show(<Box on className="b" />);
    expect([classes(), styles(), attributes()]).toEqual([
      'b on own',
      ['3px', '1px', '', ''],
      ['note', null, null, null, null],
    ]);
    app.show(<Box on={false} className="on" />);
    expect(classes()).toBe('on own');
    app.show(<Box on={false} />);
    expect(classes()).toBe('own');
  });

  it("calls the latest DOM handlers, in their turn among React's", async () => {
    const Box = define('<input /><ng-content />', { selector: 'app-field' });
    const [app, heard] = [await start(), []];
    const hear = (name) => (event) => heard.push(`${name} ${event.currentTarget.localName}`);
    for (const age of ['old', 'new']) {
      app.show(
        <div onClick={hear('outer')}>
          <Box
            onClick={hear(age)}
            onChange={hear(`${age} change`)}
            onMouseEnter={hear('enter')}
            onScroll={hear('scroll')}
          >
            <b onClick={hear('child')} />
          </Box>
        </div>,
      );
    }
    app.find('b').click();
    expect(heard.splice(0)).toEqual(['child b', 'new app-field', 'outer div']);
    app.find('input').click();
    app.find('input').dispatchEvent(new Event('change', { bubbles: true }));
    app.find('app-field').dispatchEvent(new Event('scroll'));
    app.find('app-field').dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    expect(heard).toEqual([
      'new app-field',
      'outer div',
      'new change app-field',
      'scroll app-field',
      'enter app-field',
    ]);
  });

  it('leaves a name to an input or output that has it', async () => {
    const Box = define(
      '<b (click)="click.emit(7)">{{ className }} {{ style }} {{ id }} {{ children.length }}</b>',
      { inputs: ['className', 'style', 'id', 'children'], outputs: ['click'] },
      class {
        click = new EventEmitter();
      },
    );
    const [app, heard] = [await start(), []];
    app.show(<Box className="a" style="b" id="c" children={[{}]} onClick={(value) => heard.push(value)} />);
    app.find('b').click();
    expect([app.text(), heard, app.find('.a, #c')]).toEqual(['a b c 1', [7], null]);
  });
});
