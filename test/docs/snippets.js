// Reads the code blocks of a Markdown page. Comments in the page say how they run:
//   <!-- setup -->          the blocks since the last mark go before every later run of the page
//   <!-- shows: text -->    the blocks since the last mark make a page that comes to show this text
//   <!-- run by: file -->   the blocks since the last mark stand, word for word, in that tested file
const fs = require('node:fs');

const CODE = { js: 'script', jsx: 'script', ts: 'script', tsx: 'script', html: 'html' };

/** Returns the page's marks, each with its blocks, and any blocks that no mark follows. */
exports.readSnippets = (file) => {
  const marks = [];
  let setup = [];
  let blocks = [];
  const pattern = /^```(\w*)\n([^]*?)^```$|^<!-- (setup|shows|run by):? ?(.*?) ?-->$/gm;
  for (const [, language, code, kind, argument] of fs.readFileSync(file, 'utf8').matchAll(pattern)) {
    if (kind === 'setup') setup = [...setup, ...blocks];
    else if (kind) marks.push({ kind, argument, blocks: kind === 'shows' ? [...setup, ...blocks] : blocks });
    if (kind) blocks = [];
    else if (CODE[language]) blocks.push({ type: CODE[language], code });
  }
  return { marks, unmarked: blocks };
};
