import { valueForModel } from './formControl';

function eventFrom(type, html) {
  const { firstChild } = Object.assign(document.createElement('div'), { innerHTML: html });
  const event = new Event(type);
  firstChild.dispatchEvent(event);
  return event;
}

const madeUp = (target) => ({ type: 'click', target, preventDefault() {} });

describe('the value of a change', () => {
  const READ = {
    'a field': [() => [eventFrom('change', '<input value="a">')], 'a'],
    'a field, with more arguments': [() => [eventFrom('change', '<input value="a">'), { value: 'b' }], 'a'],
    'a field that is left': [() => [eventFrom('focusout', '<textarea>a</textarea>')], 'a'],
    'a button with a value': [() => [eventFrom('click', '<button value="a"></button>')], 'a'],
    "a library's stand-in for a field": [() => [madeUp({ value: 3 }), 'child'], 3],
    "a library's stand-in for a checkbox": [() => [madeUp({ type: 'checkbox', checked: true })], true],
  };
  for (const [source, [args, value]] of Object.entries(READ)) {
    it(`is read from ${source}`, () => expect(valueForModel({}, args())).toBe(value));
  }

  const REFUSED = {
    'a list item': () => [eventFrom('click', '<li></li>'), 'Io'],
    'an icon': () => [eventFrom('click', '<svg></svg>')],
    'a plain button': () => [eventFrom('click', '<button></button>')],
    'a toggle button of a group': () => [eventFrom('click', '<button value="a"></button>'), ['a', 'b']],
    'a key in a search field': () => [eventFrom('keydown', '<input value="Eu">'), 'Europa'],
    'a custom element with no value': () => [eventFrom('change', '<x-tabs></x-tabs>')],
    nowhere: () => [new Event('change')],
  };
  for (const [source, args] of Object.entries(REFUSED)) {
    it(`is not guessed from ${source}`, () => expect(() => valueForModel({}, args())).toThrowError(/read: /));
  }

  it('needs a function for read', () => {
    expect(() => valueForModel({ read: 'value' }, [1])).toThrowError(/modelProps.read is "value"/);
  });
});
