const { ROOTS, usePage } = require('./usePage');

describe("a form-associated element around a library's control", () => {
  const open = usePage('libraries.jsx');

  async function pickPear(page) {
    await page.keyboard.type('pea');
    expect(await page.evaluate('heard()')).toEqual(Array(3).fill(jasmine.stringMatching(/^input /)));
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    return page.evaluate('heard()');
  }

  for (const [root, shadow] of Object.entries(ROOTS)) {
    it(`picks, submits, resets and disables react-select, with ${root}`, async () => {
      const page = await open({ control: 'select', shadow, attributes: 'required' });
      const pear = '{"label":"pear","value":"pear"}';
      const shown = () => page.evaluate("heard().then(() => root.querySelector('[class*=control]').textContent)");
      await page.click('#go');
      expect(await pickPear(page)).toEqual([`input q=${pear}`, `change q=${pear}`]);
      await page.keyboard.press('Enter');
      expect([await page.evaluate('heard()'), await shown()]).toEqual([['submit go'], 'pear']);
      await page.evaluate('form.reset()');
      expect(await shown()).toBe('Select...');
      for (const [change, disabled] of [
        ['fieldset.disabled = true', true],
        ['fieldset.disabled = false', false],
        ['field.disabled = true', true],
      ])
        expect(await page.evaluate(`${change}, heard().then(() => root.querySelector('input').disabled)`)).toBe(
          disabled,
        );
    });

    it(`reads MUI's Autocomplete, with ${root}`, async () => {
      const page = await open({ control: 'autocomplete', shadow });
      await page.click('label');
      expect(await pickPear(page)).toEqual(['input q="pear"', 'change q="pear"']);
      await page.keyboard.press('Enter');
      expect(await page.evaluate('heard()')).toEqual(['submit go']);
    });

    it(`toggles MUI's Checkbox by its label and by key, with ${root}`, async () => {
      const page = await open({ control: 'checkbox', shadow });
      await page.click('label');
      await page.keyboard.press('Space');
      expect(await page.evaluate('heard()')).toEqual([
        'input q=true',
        'change q=true',
        'input q=false',
        'change q=false',
      ]);
    });
  }

  it('keeps its value, and asks for read, when onChange gets an event that holds none', async () => {
    open.allow(/keeps its value/);
    const page = await open({ control: 'autocomplete without read', attributes: 'value="apple"' });
    const logged = page.waitForEvent('console');
    await page.click('label');
    await page.keyboard.press('ControlOrMeta+a');
    expect([await pickPear(page), await page.evaluate('field.value')]).toEqual([[], 'apple']);
    expect((await logged).text()).toMatch(/<x-field> keeps its value.*modelProps: { read/);
  });
});
