// Builds the declarations in dist/, which compile from TypeScript 3.9 on.
const fs = require('node:fs');
const path = require('node:path');

/** Not `export =`, which would hide the named types and keep users from augmenting them. */
const FACADE_TYPES = `export * from './cjs/index.js';
export { default } from './cjs/index.js';
export declare const name: string;
`;

/** The names of an import or export, which the compiler prints on one line. */
const NAME_LIST = /^(import|export) (\w+, )?\{.*\}/gm;

/** `{ type Name }` needs TypeScript 4.5, and means no more than `{ Name }` in a declaration file. */
const withoutTypeModifiers = (text) => text.replace(NAME_LIST, (list) => list.replace(/(?<=[{,] )type (?=\w)/g, ''));

/** Puts the compiler's declarations beside the modules of both formats. */
exports.buildTypes = (compiled, dist) => {
  for (const file of fs.readdirSync(compiled, { recursive: true }).filter((name) => /\.d\.c?ts$/.test(name))) {
    const text = withoutTypeModifiers(fs.readFileSync(path.join(compiled, file), 'utf8'));
    for (const format of ['esm', 'cjs']) fs.writeFileSync(path.join(dist, format, file), text);
  }
  fs.writeFileSync(path.join(dist, 'main.d.ts'), FACADE_TYPES);
};
