// Other libraries take an HTMLElement to mean a browser. See before.ts.
if ('isLent' in HTMLElement) delete (globalThis as { HTMLElement?: unknown }).HTMLElement;

export {};
