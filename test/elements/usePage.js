const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

exports.ROOTS = { 'no shadow root': false, 'an open shadow root': 'open', 'a closed shadow root': 'closed' };

/** Gives a `describe` a browser. The result opens a page that has run `file`, and calls its `show` with the arguments. */
exports.usePage = (file) => {
  const browser = useBrowser();
  const scripts = {};
  const open = async (options, react = 19) => {
    scripts[react] ??= await bundle(path.join(__dirname, file), react, { minify: false });
    const page = await browser.open('about:blank');
    await page.addScriptTag({ content: scripts[react] });
    await page.evaluate((given) => window.show(given), options);
    return page;
  };
  return Object.assign(open, { allow: browser.allow });
};
