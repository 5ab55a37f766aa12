import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const FRAMEWORKS = { angularjs: ['angular'], angular: ['@angular/*'] };

/** The folders of `src`, and which of the others each may import besides `core`. */
const LAYERS = {
  core: [],
  angularjs: [],
  element: [],
  angular: ['element'],
  remote: [],
  'remote/angularjs': ['angularjs', 'remote'],
  federation: ['remote'],
  'ui-router': ['angularjs'],
  'react-router': ['angularjs'],
  migrate: ['angularjs'],
  testing: ['angularjs', 'migrate'],
  portal: [],
  frames: [],
  inspector: [],
  cli: ['angularjs', 'federation'],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = (name) => name !== layer && name !== 'core' && !allowed.includes(name);
  const group = [
    ...Object.keys(LAYERS)
      .filter(barred)
      .map((name) => `**/${name}/*`),
    ...Object.keys(FRAMEWORKS)
      .filter(barred)
      .flatMap((name) => FRAMEWORKS[name]),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.spec.*'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group, message: 'Imports point one way: see docs/architecture.md.' }] },
      ],
    },
  };
});

export default tseslint.config(
  { ignores: ['**/dist/', '.cache/', 'ngReact.js', 'ngReact.min.js'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.jasmine } },
    rules: { eqeqeq: 'error' },
  },
  { files: ['**/*.{js,cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**'],
    ignores: ['**/*.spec.*'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layerRules,
);
