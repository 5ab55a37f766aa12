import React from 'react';
import { compare } from '../../../test/karma/comparing';

describe('what compareComponent perceives', () => {
  const look = (template, element, options) =>
    compare({ template: `${template}.` }, () => <>{element}.</>, { steps: [{ wait: 0 }], ...options });
  const Field = ({ label }) => {
    const id = `field-${String(Math.random()).slice(2)}`;
    return (
      <>
        <label htmlFor={id}>{label}</label>
        <input id={id} />
      </>
    );
  };
  const select = (value, ...options) => (
    <select defaultValue={value}>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
  const OPTIONS = `<select ng-model="pick" ng-options="o for o in ['a', 'b']"></select>`;

  // prettier-ignore
  const alike = {
    'white space around boxes': ['<p>1</p>\n  <p> of  2 </p>', <><p>1</p><p>of 2</p></>],
    'where a space is written': ['<b>1 </b>\n  <i> of  2</i>', <><b>1</b> <i>of 2</i></>],
    'split text and comments': ['a<!-- b -->{{ "c" }} <span ng-bind="1"></span>', <>{'a'}{'c'} {1}</>],
    'hidden against absent': ['<p ng-show="0">a</p><p hidden>b</p><p style="display: none">c</p>', null],
    'boxes': ['<div><p>a</p></div>', <span>a</span>],
    'links that lead nowhere': ['<a href="">a</a><a ng-href="{{ none }}">b</a>', <><a href="#">a</a><a>b</a></>],
    'empty against absent attributes': ['<input placeholder="{{ none }}" title="">', <input type="text" defaultValue="" />],
    'the values and the blank of ng-options': [OPTIONS, select('', '', 'a', 'b')],
    'generated ids': ['<label for="f{{ $id }}">Name</label><input id="f{{ $id }}">', <Field label="Name" />],
  };
  for (const [what, [template, element]] of Object.entries(alike)) {
    it(`passes over ${what}`, async () => expect(await look(template, element)).toEqual([]));
  }

  // prettier-ignore
  const unlike = {
    'a lost space between words': ['{{ "Ada" }} {{ "King" }}', <>{'Ada'}{'King'}</>, '"Ada King.", and the port "AdaKing."'],
    'a lost space before a link': ['from <a href="/a">Io</a>', <>from<a href="/a">Io</a></>, '"from Io.", and the port "fromIo."'],
    'a space too many': ['<b>1</b><i>st</i>', <><b>1</b> <i>st</i></>, '"1st.", and the port "1 st."'],
    'order': ['<ul><li>a<li>b</ul>', <ul><li>b</li><li>a</li></ul>, 'shows listitem "a" before listitem "b"'],
    'a role': ['<button>a</button>', <div>a</div>, 'the original shows the button "a"'],
    'a level': ['<h1>a</h1>', <h2>a</h2>, 'has the level "1" in the original, and "2" in the port'],
    'a link': ['<a href="/a">a</a>', <a href="/b">a</a>, 'destination "/a" in the original, and "/b"'],
    'an image': ['<img alt="Io" ng-src="data:,1">', <img alt="Io" src="data:,2" />, 'the image "Io" has the source'],
    'a label that is not attached': ['<label>a<input></label>', <><label>a</label><input /></>, 'has the name "a"'],
    'a tick': ['<input type="checkbox" checked>', <input type="checkbox" />, 'is checked in the original'],
    'a type of field': ['<input type="password">', <input />, 'has the type "password"'],
    'a first option in place of none': [OPTIONS, select('a', 'a', 'b'), 'has no value in the original, and "a"'],
    'an ARIA state': ['<button aria-expanded="true">a</button>', <button aria-expanded={false}>a</button>, 'is expanded'],
    'hidden against shown': ['<p ng-hide="1">a</p>', <p>a</p>, 'and the port "a ."'],
  };
  for (const [what, [template, element, words]] of Object.entries(unlike)) {
    it(`finds ${what}`, async () => expect(await look(template, element)).toContain(jasmine.stringContaining(words)));
  }

  describe('with markup', () => {
    const template = '<p ng-if="1" class="b a" ng-class="{ on: 1 }" data-kind="x" ng-style="{ top: 0 }">a</p>';
    const port = (Tag, props) => (
      <Tag className="a b on" data-kind="x" style={{ top: 0 }} {...props}>
        a
      </Tag>
    );

    it("passes over the order of classes, AngularJS's own, and generated ids", async () => {
      expect(await look(template, port('p'), { markup: true })).toEqual([]);
      expect(await look(...alike['generated ids'], { markup: true })).toEqual([]);
    });

    it('passes over the element of an inner component, unless it has a class', async () => {
      expect(await look('<user-card user="a"><b>a</b></user-card>', <b>a</b>, { markup: true })).toEqual([]);
      expect(await look('<user-card class="x"><b>a</b></user-card>', <b>a</b>, { markup: true })).toContain(
        jasmine.stringContaining('has the class "x" in the original'),
      );
    });

    it("lets any tag carry the class of an inner component's element", async () => {
      const element = <span className="x">a</span>;
      expect(await look('<user-card class="x">a</user-card>', element, { markup: true })).toEqual([]);
    });

    it('goes on below a tag that differs', async () => {
      const button = (
        <button>
          <b>a</b>
        </button>
      );
      for (const original of ['<p><b class="x">a</b></p>', '<p><button><b class="x">a</b></button></p>']) {
        expect(await look(original, button, { markup: true })).toEqual([
          jasmine.stringContaining('the original shows the <p> "a", and the port the button'),
          jasmine.stringContaining('the <b> "a" has the class "x" in the original'),
        ]);
      }
    });

    it('finds a tag, class, style or attribute, which it otherwise does not', async () => {
      const changes = [{ className: 'a b' }, { style: {} }, { 'data-kind': 'y' }, { id: 'main' }];
      for (const element of [port('div'), ...changes.map((props) => port('p', props))]) {
        expect(await look(template, element, { markup: true })).toHaveSize(1);
        expect(await look(template, element)).toEqual([]);
      }
    });
  });
});
