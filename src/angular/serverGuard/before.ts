// @angular/elements extends HTMLElement as it loads, which throws where there is no DOM. These two files
// lend it an empty class for that moment. The build keeps them apart, so that the order of imports holds.
globalThis.HTMLElement ??= class {
  static readonly isLent = true;
} as never;

export {};
