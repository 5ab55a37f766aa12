const fs = require('node:fs');
const path = require('node:path');

const read = (file) => fs.readFileSync(path.join(__dirname, file), 'utf8');

describe('each difference that the differential test lets pass', () => {
  it('has a row in the docs', () => {
    // Read as text, since the files run only under Karma.
    const titles = [
      ...['differences.ts', 'throwers.ts', 'digests.ts']
        .map(read)
        .join()
        .matchAll(/title: '(.+)'/g),
    ].map(([, title]) => title);
    const docs = read('../../docs/from-ngreact.md');
    expect(titles.length).toBeGreaterThan(0);
    expect(titles.filter((title) => !docs.includes(`\n| ${title} |`))).toEqual([]);
  });
});
