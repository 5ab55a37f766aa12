// Tells the code that a project only carries from the code that it is made of.

const VENDOR_FOLDER = /^(.*\/)?(vendors?|third[-_]?party|jspm_packages|web_modules)\//i;

/** A shop may have a feature called vendors. Libraries are kept in the usual places, or come with a package's files. */
const USUAL_PLACE =
  /(^|(^|\/)(public|static|assets|libs?|js|scripts|javascripts|www)\/)[^/]+\/$|\/(?!vendors?\/)[^/]+\/$/i;
const PACKAGE_FILE = /\/(package\.json|\.?bower\.json|licen[cs]e(\.\w+)?)$|\.min\.js$/i;

/** Libraries whose plain builds may lack a banner. A small file of such a name is the project's own set-up. */
const LIBRARY_NAME =
  /(^|\/)(angular|jquery|lodash|underscore|moment|bootstrap|ui-bootstrap|react|react-dom|d3|require|backbone)([.-][\w.-]+)?\.js$/i;
const SMALLEST_LIBRARY = 30_000;

/** Some teams put a version and a copyright on each of their files. A small one counts only with a banner as builds write it. */
function hasBanner(text: string): boolean {
  const [comment] = /^\s*(\/\*[^]*?\*\/|(\/\/.*\s*)+)/.exec(text.slice(0, 4000)) ?? [''];
  const isBuilt = /\bv\d+\.\d+\.\d+/.test(comment) && /\/[*/]!|@license|@preserve/.test(comment);
  const isSigned = /\d+\.\d+\.\d+/.test(comment) && /\/[*/]!|@preserve|\b(MIT|BSD|Apache)\b/.test(comment);
  return isBuilt || (isSigned && text.length > SMALLEST_LIBRARY);
}

/** Nobody writes thousands of characters with hardly a space. A long line of data leaves the other lines short. */
function isMinified(text: string): boolean {
  const sample = text.slice(0, 50_000);
  const countOf = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return sample.length > 5000 && countOf(/\n/g) < sample.length / 500 && countOf(/[(){};]/g) > countOf(/ /g);
}

/** The folders that hold libraries, each with its slash. */
export function vendorFolders(files: string[]): string[] {
  const folders = files.flatMap((file) => {
    const folder = VENDOR_FOLDER.exec(file)?.[0];
    return folder && (USUAL_PLACE.test(folder) || PACKAGE_FILE.test(file)) ? folder : [];
  });
  return [...new Set(folders)];
}

/** Why a script is not the project's own source, if it is not. */
export function whyVendored(file: string, text: string): string | undefined {
  if (/[.-]min\.js$/i.test(file) || isMinified(text)) return 'it is minified';
  const isLibrary =
    /\.js$/i.test(file) && (hasBanner(text) || (LIBRARY_NAME.test(file) && text.length > SMALLEST_LIBRARY));
  return isLibrary ? 'it is a copy of a library' : undefined;
}
