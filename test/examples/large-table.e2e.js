const { useGallery } = require('./useGallery');

// These specs find elements by CSS: a search by role takes seconds among 5,000 rows.
describe('the 5,000-row example', () => {
  const { open } = useGallery();
  let page;
  beforeEach(async () => (page = await open('large-table/')));

  const column = (number) =>
    page.evaluate(
      (selector) => [...document.querySelectorAll(selector)].map((cell) => cell.textContent),
      `td:nth-child(${number})`,
    );

  it('draws every row, selects the last, and takes new readings', async () => {
    expect(new Set(await column(1)).size).toBe(5000);
    await page.locator('tbody tr:last-child button').click();
    expect(await page.locator('[aria-pressed=true]').allTextContents()).toEqual(['S-5000']);
    expect(await page.locator('[role=status]').innerText()).toBe('5,000 shown, S-5000 selected');

    const before = await column(3);
    await page.locator('.angularjs button').click();
    const after = await column(3);
    expect(after.length).toBe(5000);
    expect(after.join() === before.join()).toBeFalse();
  });

  it('searches from AngularJS and sorts from React', async () => {
    await page.locator('input').pressSequentially('ridge');
    expect(await column(2)).toEqual(Array(1000).fill('Ridge'));

    const ascending = (await column(3)).map(Number).sort((a, b) => a - b);
    const heading = page.locator('th:last-child button');
    await heading.click();
    expect((await column(3)).map(Number)).toEqual(ascending);
    await heading.click();
    expect((await column(3)).map(Number)).toEqual(ascending.reverse());

    await page.locator('input').fill('nowhere');
    expect(await page.locator('sensor-table p').textContent()).toBe('No sensor matches.');
  });
});
