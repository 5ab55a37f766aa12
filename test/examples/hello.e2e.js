const { useGallery } = require('./useGallery');

describe('the hello example', () => {
  const { open } = useGallery();
  const greetings = (page) => page.locator('react-component h2, say-hello h2').allTextContents();

  it('greets through both directives as a name is typed', async () => {
    const page = await open('hello/');
    expect(await greetings(page)).toEqual(['Hello, world!', 'Hello, world!']);
    await page.getByLabel('Name').clear();
    expect(await greetings(page)).toEqual(['Hello, stranger!', 'Hello, stranger!']);
    await page.keyboard.type('Mars');
    expect(await greetings(page)).toEqual(['Hello, Mars!', 'Hello, Mars!']);
  });

  it('shows markup in a name as text', async () => {
    const page = await open('hello/');
    await page.getByLabel('Name').fill('<b>{{1 + 1}}</b>');
    expect(await greetings(page)).toEqual(['Hello, <b>{{1 + 1}}</b>!', 'Hello, <b>{{1 + 1}}</b>!']);
  });
});
