import PropTypes from 'prop-types';
import { Hello, recorder } from '../components';
import { nextTask } from '../console';

export function describeProps({ onPage, define, show, takeErrors }) {
  let page;
  onPage((element) => (page = element));

  async function propsFor(options, attributes, View = recorder()) {
    await show(define(View, options), `<x-x ${attributes}></x-x>`);
    return View.props;
  }

  describe('props', () => {
    const props = { text: 'string', count: 'number', on: 'boolean', data: 'json', list: (text) => text.split(',') };

    it('are parsed by type', async () => {
      expect(await propsFor({ props }, `text="1" count=" 2.5" on data='{"a":[1]}' list="a,b" other="x"`)).toEqual({
        text: '1',
        count: 2.5,
        on: true,
        data: { a: [1] },
        list: ['a', 'b'],
      });
      expect(await propsFor({ props }, 'on="false" text=""')).toEqual({ on: false, text: '' });
    });

    it('in a list are JSON, else text, and never code', async () => {
      expect(await propsFor({ props: ['a', 'b', 'c'] }, 'a="[1]" b="alert(1)" c="null"')).toEqual({
        a: [1],
        b: 'alert(1)',
        c: null,
      });
    });

    it('default to the propTypes, less those that the DOM needs', async () => {
      const View = Object.assign(recorder(), {
        propTypes: { a: PropTypes.any, children: PropTypes.any, style: PropTypes.any },
      });
      expect(await propsFor({}, 'a="1" b="2" style="color: red"', View)).toEqual({ a: 1 });
      expect([page.firstChild.children.length, page.firstChild.style.color]).toEqual([0, 'red']);
    });

    for (const attribute of ['user-name', 'username', 'data-user-name', 'data-username']) {
      it(`follow the attribute ${attribute}, and are undefined once it is removed`, async () => {
        const View = recorder();
        const element = await show(define(View, { props: { userName: 'string' } }), `<x-x ${attribute}="a"></x-x>`);
        element.setAttribute(attribute, 'b');
        await nextTask();
        element.removeAttribute(attribute);
        await nextTask();
        expect(View.renders.map(({ userName }) => userName)).toEqual(['a', 'b', undefined]);
      });
    }

    it('pass any value by reference as properties, and the last to be set wins', async () => {
      const View = recorder();
      const element = await show(define(View, { props }), '<x-x count="1"></x-x>');
      const value = new Map();
      expect(element.count).toBe(1);
      element.count = value;
      await nextTask();
      expect([View.props.count === value, element.count === value]).toEqual([true, true]);
      element.setAttribute('count', '1');
      expect(element.count).toBe(1);
    });

    it('come from data-props too, under the single ones', async () => {
      expect(await propsFor({ props }, `data-props='{"count":1,"text":"all","extra":2,"ref":"x"}' text="own"`)).toEqual(
        { count: 1, text: 'own', extra: 2 },
      );
    });

    for (const [attribute, text] of [
      ['count', 'many'],
      ['count', ''],
      ['data', '{oops'],
      ['data-props', '[1]'],
    ]) {
      it(`report ${attribute}="${text}" with tag and attribute, and keep the last good value`, async () => {
        const View = recorder();
        const tag = define(View, { props });
        const element = await show(tag, `<x-x count="1" data="2" data-props='{"on":true}'></x-x>`);
        element.setAttribute(attribute, text);
        element.text = 'new';
        await nextTask();
        expect(takeErrors().map((message) => message.includes(`<${tag}> ignores ${attribute}="${text}"`))).toEqual([
          true,
        ]);
        expect(View.props).toEqual({ count: 1, data: 2, on: true, text: 'new' });
      });
    }

    it('that are set as text are parsed, unless they may be meant as text', async () => {
      const typed = await show(
        define(Hello, { props: { ...props, name: (text) => text.trim(), url: (text) => new URL(text) } }),
      );
      const listed = document.createElement(define(Hello, { props: ['data'] }));
      for (const [element, name, text, expected] of [
        [typed, 'count', '3', 3],
        [typed, 'on', '', true],
        [typed, 'on', 'false', false],
        [typed, 'data', '{"a":1}', { a: 1 }],
        [typed, 'list', 'a,b', ['a', 'b']],
        [typed, 'text', '3', '3'],
        [typed, 'data', '3', '3'],
        [typed, 'data', '[draft]', '[draft]'],
        [typed, 'name', ' a ', ' a '],
        [typed, 'url', 'none', 'none'],
        [listed, 'data', '[1]', '[1]'],
      ]) {
        element[name] = text;
        expect(element[name]).withContext(`${name} = '${text}'`).toEqual(expected);
      }
      typed.count = 'many';
      expect([typed.count, takeErrors()]).toEqual([3, [jasmine.stringContaining('ignores count="many"')]]);
    });
  });
}
