const fc = require('fast-check');
const { mayBeExpression } = require('../../src/cli/islands/checkExpression');
const { useBrowser } = require('../support/browser');

const TOKENS = [
  ..."a b 1 .5 1e3 $x 't' \"t\" ' + - ! * / % < >= === && || | ? : . , ; = ( ) [ ] { } :: # @ & \\".split(' '),
  ' ',
];

describe("the doctor's idea of an expression", () => {
  const browser = useBrowser();

  it('refuses nothing that AngularJS parses', async () => {
    const tokens = fc.array(fc.constantFrom(...TOKENS), { maxLength: 7 });
    const texts = fc.sample(tokens, { seed: 1, numRuns: 60_000 }).map((parts) => parts.join(''));
    texts.push('a | f:1:b | g', '{ a: [1, 2,], "b": c(d)(), e, }', 'a ? -b : !c; d = 1;', 'a.b[c].d()');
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
