declare const require: (id: string) => unknown;

// `react-dom/client` exists from React 18 on. A `require` inside `try`, in a CommonJS file, is the
// one way to ask for it that webpack, esbuild and Vite all let fail on 16 and 17.
let client: unknown;
try {
  client = require('react-dom/client');
} catch {
  client = require('react-dom');
}

/** The module that has `createRoot` (React 18 and later) or `render` (16 and 17). */
export = client;
