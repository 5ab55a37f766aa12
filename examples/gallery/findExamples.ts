import fs from 'node:fs';
import path from 'node:path';

/** What an `example.json` holds. Paths are relative to its folder. */
interface Metadata {
  title: string;
  /** A sentence or two. Text in backticks is set as code. */
  summary: string;
  /** The heading that it stands under. Groups follow the order of their first example. */
  group: string;
  order: number;
  /** The files to show. */
  files: string[];
  /** The pages to offer, by their label. The default is `index.html`. */
  pages: Record<string, string>;
  /** The files to bundle, each to a `.js` file of the same name. The default is `app.tsx` or `app.jsx`. */
  entries: string[];
}

export interface Example extends Metadata {
  /** The name of its folder, which is also its URL. */
  name: string;
  folder: string;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const hasTexts = (value: unknown): boolean =>
  typeof value === 'object' && !!value && Object.keys(value).length > 0 && isTextList(Object.values(value));

const FIELDS: Record<keyof Metadata, [expected: string, holds: (value: unknown) => boolean]> = {
  title: ['text', isText],
  summary: ['text', isText],
  group: ['text', isText],
  order: ['a number', Number.isFinite],
  files: ['a list of one or more paths', (value) => Array.isArray(value) && hasTexts(value)],
  pages: ['an object such as { "Label": "index.html" }', (value) => !Array.isArray(value) && hasTexts(value)],
  entries: ['a list of paths', isTextList],
};

/** Every folder in `parent` that has an `example.json`, in the gallery's order. */
export function findExamples(parent: string): Example[] {
  return fs
    .readdirSync(parent)
    .filter((name) => fs.existsSync(path.join(parent, name, 'example.json')))
    .map((name) => {
      const folder = path.join(parent, name);
      try {
        return { ...readMetadata(folder), name, folder };
      } catch (error) {
        throw new Error(`${name}/example.json: ${(error as Error).message}`, { cause: error });
      }
    })
    .sort((a, b) => a.order - b.order);
}

function readMetadata(folder: string): Metadata {
  const exists = (file: string): boolean => fs.existsSync(path.join(folder, file));
  const metadata: Metadata = {
    pages: { Result: 'index.html' },
    entries: ['app.tsx', 'app.jsx'].filter(exists),
    ...JSON.parse(fs.readFileSync(path.join(folder, 'example.json'), 'utf8')),
  };
  const unknown = Object.keys(metadata).find((key) => !Object.hasOwn(FIELDS, key));
  if (unknown) throw new Error(`there is no field "${unknown}". Use ${Object.keys(FIELDS).join(', ')}.`);
  for (const [key, [expected, holds]] of Object.entries(FIELDS)) {
    if (!holds(metadata[key as keyof Metadata])) throw new Error(`"${key}" must be ${expected}.`);
  }
  const pageFiles = Object.values(metadata.pages).map((page) => page.replace(/[?#].*/, ''));
  const missing = [...metadata.files, ...metadata.entries, ...pageFiles].find((file) => !exists(file));
  if (missing) throw new Error(`the folder has no "${missing}". Add the file, or correct the name.`);
  return metadata;
}
