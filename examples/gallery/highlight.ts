import fs from 'node:fs';
import path from 'node:path';

/** A source file as highlighted HTML, in colours that follow the page's colour scheme. */
export async function highlight(file: string): Promise<string> {
  // Shiki is an ES module only.
  const { bundledLanguages, codeToHtml } = await import('shiki');
  const extension = path.extname(file).slice(1);
  return codeToHtml(fs.readFileSync(file, 'utf8').trimEnd(), {
    lang: extension in bundledLanguages ? extension : 'text',
    themes: { light: 'github-light-default', dark: 'github-dark-default' },
    defaultColor: 'light-dark()',
    // The default gives up on a line after 500 ms, which a busy machine spends on compiling the grammar.
    tokenizeTimeLimit: 0,
    // The tab panel around it scrolls and takes the focus.
    tabindex: false,
  });
}
