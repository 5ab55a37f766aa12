const { useGallery } = require('./useGallery');

const DEPTHS = ['reference', 'collection', 'value'];

describe('the watch depths example', () => {
  const { open } = useGallery();
  let page;
  beforeEach(async () => (page = await open('watch-depth/')));

  const press = (name) => page.getByRole('button', { name }).click();
  const atEachDepth = (read) => Promise.all(DEPTHS.map((name) => read(page.getByRole('region', { name }))));
  const renders = () => atEachDepth(async (island) => Number(await island.locator('output').textContent()));
  const lists = () => atEachDepth(async (island) => (await island.locator('li').allTextContents()).join(', '));

  it('renders once at mount, and then at the depths that see each change', async () => {
    expect(await renders()).toEqual([1, 1, 1]);
    for (const [change, expected] of [
      ['Edit an item', [1, 1, 2]],
      ['Push an item', [1, 2, 3]],
      ['Assign an equal copy', [2, 3, 3]],
      ['Assign a new list', [3, 4, 4]],
    ]) {
      await press(change);
      expect(await renders())
        .withContext(change)
        .toEqual(expected);
    }
  });

  it('shows at each depth the list as it last saw it', async () => {
    await press('Push an item');
    await press('Edit an item');
    expect(await lists()).toEqual(['Apples 1, Pears 1', 'Apples 1, Pears 1, Plums 1', 'Apples 2, Pears 1, Plums 1']);
    await press('Assign a new list');
    expect(await lists()).toEqual(DEPTHS.map(() => 'Pears 1, Plums 1'));
  });
});
