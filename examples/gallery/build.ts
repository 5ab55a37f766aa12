import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundle.js';
import type { Example } from './findExamples.js';
import { highlight } from './highlight.js';
import { renderPage, type Sources } from './page.js';

/** Writes the gallery and its examples to `output`. Returns what failed to build. */
export async function buildGallery(examples: Example[], output: string): Promise<string[]> {
  const entry: Record<string, string> = { gallery: path.join(__dirname, 'client.ts') };
  const sources: Sources = new Map();
  fs.cpSync(path.join(__dirname, 'assets'), output, { recursive: true });
  for (const example of examples) {
    const { name, folder, entries, files } = example;
    // Served from a copy, so that what runs stays what the gallery shows.
    fs.cpSync(folder, path.join(output, name), {
      recursive: true,
      filter: (file) => path.basename(file) !== 'node_modules',
    });
    for (const file of entries) entry[`${name}/${file.replace(/\.\w+$/, '')}`] = path.join(folder, file);
    sources.set(example, await Promise.all(files.map((file) => highlight(path.join(folder, file)))));
  }
  fs.writeFileSync(path.join(output, 'index.html'), renderPage(sources));
  return bundle(entry, output);
}
