// Reads the code blocks of a Markdown page. Comments in the page say how they run:
//   <!-- setup -->          the blocks since the last mark go before every later run of the page
//   <!-- shows: text -->    the blocks since the last mark make a page that comes to show this text
//   <!-- run by: file -->   the blocks since the last mark stand, word for word, in that tested file
// types.e2e.js checks the types of each TypeScript block, with the others of its run or in its file.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../scripts/run');

const CODE = { js: 'script', jsx: 'script', ts: 'script', tsx: 'script', typescript: 'script', html: 'html' };

exports.pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)].filter((file) =>
  file.endsWith('.md'),
);

/** Returns the page's marks, each with its blocks, and any blocks that no mark follows. */
exports.parseSnippets = (markdown) => {
  const marks = [];
  let setup = [];
  let blocks = [];
  const pattern = /^ *```(\w*).*\n([^]*?)^ *```$|^<!-- (setup|shows|run by):? ?(.*?) ?-->$/gm;
  for (const match of markdown.matchAll(pattern)) {
    const [, language, code, kind, argument] = match;
    const line = markdown.slice(0, match.index).split('\n').length + 1;
    if (kind === 'setup') setup = [...setup, ...blocks];
    else if (kind) marks.push({ kind, argument, blocks: kind === 'shows' ? [...setup, ...blocks] : blocks });
    if (kind) blocks = [];
    else if (CODE[language]) blocks.push({ type: CODE[language], isTyped: language.startsWith('t'), code, line });
  }
  return { marks, unmarked: blocks };
};
