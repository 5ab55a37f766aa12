/** The file in what is imported, less a query and loaders: webpack's and AMD's stand before it, SystemJS's after. */
export function fileIn(specifier: string): string {
  const parts = specifier.split('!').map((part) => part.split('?')[0]);
  return parts.findLast((part) => /[./]/.test(part)) ?? parts.at(-1)!;
}
