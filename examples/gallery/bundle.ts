import path from 'node:path';
import { promisify } from 'node:util';
import webpack, { type Configuration, type Stats } from 'webpack';

const checkout = path.join(__dirname, '../..');

/** Bundles each entry, with development React, to its key plus `.js`. Returns the errors and warnings. */
export async function bundle(entry: Record<string, string>, output: string): Promise<string[]> {
  const config: Configuration = {
    mode: 'development',
    context: checkout,
    entry,
    devtool: false,
    output: { path: output },
    resolve: {
      extensions: ['.tsx', '.ts', '.jsx', '.js'],
      extensionAlias: { '.js': ['.ts', '.tsx', '.js'], '.cjs': ['.cts', '.cjs'] },
      // `ngreact-islands` leads to src/index.ts, and `ngreact-islands/x` to src/x/index.ts.
      alias: { 'ngreact-islands': path.join(checkout, 'src') },
    },
    module: {
      rules: [
        {
          test: /\.(c?ts|[jt]sx)$/,
          loader: 'esbuild-loader',
          options: { target: 'es2020', tsconfig: path.join(checkout, 'examples/tsconfig.json') },
        },
      ],
    },
  };
  const stats = await promisify<Configuration, Stats | undefined>(webpack)(config);
  const { errors = [], warnings = [] } = stats!.toJson('errors-warnings');
  return [...errors, ...warnings].map(({ moduleName, message }) => [moduleName, message].filter(Boolean).join(': '));
}
