import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'src/testing/**'];
const BROWSER = ['react', 'react-*', 'leaflet', 'comlink'];
const NODE = ['node:*'];

/** Each layer, and what it may not import. */
const LAYERS = {
  geometry: {
    layers: ['planner', 'formats', 'picture', 'worker', 'app', 'cli', 'bench'],
    packages: [...BROWSER, ...NODE],
  },
  planner: {
    layers: ['formats', 'picture', 'worker', 'app', 'cli', 'bench'],
    packages: [...BROWSER, ...NODE],
  },
  samples: {
    layers: ['formats', 'picture', 'worker', 'app', 'cli', 'bench'],
    packages: [...BROWSER, ...NODE],
  },
  formats: { layers: ['picture', 'worker', 'app', 'cli', 'bench'], packages: [...BROWSER, ...NODE] },
  picture: { layers: ['worker', 'app', 'cli', 'bench'], packages: [...BROWSER, ...NODE] },
  worker: { layers: ['app', 'cli', 'bench'], packages: NODE },
  app: { layers: ['cli', 'bench'], packages: NODE },
  cli: { layers: ['worker', 'app', 'bench'], packages: BROWSER },
};

const oneWayImports = Object.entries(LAYERS).map(([layer, banned]) => ({
  files: [`src/${layer}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...banned.layers, 'testing'].join('|')})/`,
            message: 'Imports run one way.',
          },
          { group: banned.packages, message: `Not for the ${layer} layer.` },
        ],
      },
    ],
  },
}));

const ENGINE_DEPENDENT = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'exp',
  'log',
  'pow',
  'hypot',
  'random',
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  oneWayImports,
  {
    files: ['src/planner/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'process'],
      'no-restricted-properties': [
        'error',
        ...ENGINE_DEPENDENT.map((property) => ({
          object: 'Math',
          property,
          message: 'Differs between engines: use geometry/math or planner/random.',
        })),
      ],
    },
  },
);
