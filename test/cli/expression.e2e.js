const fc = require('fast-check');
const { mayBeExpression } = require('../../src/cli/islands/mayBeExpression');
const { clashOf } = require('../../src/cli/islands/duplicates/Claims');
const { remedyFor } = require('../../src/cli/islands/remedyFor');
const { useBrowser } = require('../support/browser');

const TOKENS = [
  ..."a b 1 .5 1e3 $x 't' \"t\" ' + - ! * / % < >= === && || | ? : . , ; = ( ) [ ] { } :: # @ & \\".split(' '),
  ' ',
];

describe("the doctor's idea of AngularJS", () => {
  const browser = useBrowser();

  it('refuses nothing that AngularJS parses', async () => {
    const tokens = fc.array(fc.constantFrom(...TOKENS), { maxLength: 7 });
    const texts = fc.sample(tokens, { seed: 1, numRuns: 60_000 }).map((parts) => parts.join(''));
    texts.push('a | f:1:b | g', '{ a: [1, 2,], "b": c(d)(), e, }', 'a ? -b : !c; d = 1;', 'a.b[c].d()');
    const entries = fc.array(fc.constantFrom(..."a 1 't' [a] . : : , , ? { } ( )".split(' '), ' '), { maxLength: 6 });
    texts.push(...fc.sample(entries, { seed: 1, numRuns: 20_000 }).map((parts) => `{${parts.join('')}}`));
    const page = await browser.open('about:blank');
    await page.addScriptTag({ path: require.resolve('angular/angular.js') });
    const parsed = await page.evaluate((all) => {
      const parse = window.angular
        .injector([
          'ng',
          ($filterProvider) => [...'abfg'].forEach((name) => $filterProvider.register(name, () => String)),
        ])
        .get('$parse');
      return JSON.parse(all).filter((text) => {
        try {
          return parse(text);
        } catch {
          return false;
        }
      });
    }, JSON.stringify(texts));
    expect(new Set(parsed).size).toBeGreaterThan(300);
    expect(parsed.filter((text) => !mayBeExpression(text))).toEqual([]);
  });

  it('gives remedies that AngularJS reads as JavaScript reads the original', async () => {
    const texts = [
      'cart?.total',
      'none?.total',
      "cart?.['total']",
      'cart.sum?.(1)',
      "none?.a || 'b?.c'",
      '{cart.total}',
    ];
    const page = await browser.open('about:blank');
    await page.addScriptTag({ path: require.resolve('angular/angular.js') });
    const fixes = texts.map((text) => /Write a="(.*)"\.$/.exec(remedyFor('a', text))[1]);
    const lacks = ['a ?? b', '`a`', '() => a', 'typeof a', 'new Date()', '[...a]', '{{a}}'];
    const results = await page.evaluate(
      (all) => {
        const parse = window.angular.injector(['ng']).get('$parse');
        return all.map((text) => {
          try {
            return String(parse(text)({ cart: { total: 3, sum: (more) => 3 + more }, zero: 0 }));
          } catch {
            return 'throws';
          }
        });
      },
      [...fixes, 'zero == null ? 1 : zero', 'none == null ? 1 : none', ...texts, ...lacks],
    );
    expect(results).toEqual([
      '3',
      'undefined',
      '3',
      '4',
      'b?.c',
      '3',
      '0',
      '1',
      ...[...texts, ...lacks].map(() => 'throws'),
    ]);
    expect([...texts, ...lacks].filter(mayBeExpression)).toEqual([]);
  });

  it('is right about what a < binding makes of JSX and of {{ }}', async () => {
    const page = await browser.open('about:blank');
    await page.addScriptTag({ path: require.resolve('angular/angular.js') });
    const results = await page.evaluate(
      (attributes) => {
        let result;
        function controller() {
          this.$onInit = () => (result = JSON.stringify(this.userName) ?? 'lost');
        }
        const injector = window.angular.injector([
          'ng',
          ($compileProvider, $provide) => {
            $provide.value('$exceptionHandler', () => (result = 'throws'));
            $compileProvider.component('bound', { bindings: { userName: '<' }, controller });
          },
        ]);
        const scope = Object.assign(injector.get('$rootScope'), { x: 1 });
        return attributes.map((text) => {
          scope.$apply(() => injector.get('$compile')(`<bound ${text}></bound>`)(scope));
          return result;
        });
      },
      ['user-name="x"', 'user-name={x}', 'userName="x"', 'user-name="{{ x }}"', `user-name="'{{ x }}'"`],
    );
    expect(results).toEqual(['1', '{"x":1}', 'lost', 'throws', '"{{ x }}"']);
  });

  it('sees a clash of two directives just where $compile throws multidir', async () => {
    const claims = fc.record({
      priority: fc.constantFrom(0, 0, 1),
      template: fc.constantFrom(undefined, undefined, 'template', 'templateUrl'),
      controller: fc.constantFrom(false, false, true),
      scope: fc.constantFrom(undefined, 'child', 'isolate'),
      transclude: fc.constantFrom(false, false, true),
    });
    const pairs = fc.sample(fc.tuple(claims, claims), { seed: 1, numRuns: 500 });
    const page = await browser.open('about:blank');
    await page.addScriptTag({ path: require.resolve('angular/angular.js') });
    const thrown = await page.evaluate((text) => {
      const all = JSON.parse(text);
      let errors;
      const define = ({ template, controller, scope, transclude, ...rest }) => ({
        ...rest,
        ...(template && { [template]: 'markup' }),
        controller: controller && function () {},
        scope: { child: true, isolate: {} }[scope],
        transclude,
        link: (_scope, _element, _attrs, _controller, show) => transclude && show?.(() => {}),
      });
      const injector = window.angular.injector([
        'ng',
        ($compileProvider, $provide) => {
          $provide.value('$exceptionHandler', (error) => errors.push(error));
          $provide.value('$rootElement', window.angular.element('<p>'));
          all.forEach((pair, index) =>
            pair.forEach((each) => $compileProvider.directive(`a${index}`, () => define(each))),
          );
        },
      ]);
      injector.get('$templateCache').put('markup', '<b></b>');
      return all.map((_, index) => {
        errors = [];
        const scope = injector.get('$rootScope').$new();
        scope.$apply(() => injector.get('$compile')(`<div><a${index}></a${index}></div>`)(scope));
        injector.get('$rootScope').$digest();
        return errors.some((error) => /multidir/.test(error));
      });
    }, JSON.stringify(pairs));
    expect(new Set(thrown).size).toBe(2);
    expect(pairs.filter(([one, other], index) => !!clashOf(one, other) !== thrown[index]).slice(0, 5)).toEqual([]);
  });

  it('refuses what people write as text', () => {
    const texts = [
      'Total due',
      '100px',
      '50%',
      '/parts',
      '#top',
      'Hello!',
      'Name:',
      'https://a.example',
      "It's",
      'a, b',
      'a(b',
      'Größe wählen',
    ];
    expect(texts.filter(mayBeExpression)).toEqual([]);
  });
});
