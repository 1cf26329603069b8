import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'src/testing/**'];
const BROWSER = ['react', 'react-*', 'leaflet', 'comlink'];
const NODE = ['node:*'];

/** A folder imports only from those before it. */
const LAYERS = [
  'geometry',
  'model',
  'flight',
  'planner',
  'review',
  'detect',
  'samples',
  'formats',
  'picture',
  'worker',
  'cli',
  'bench',
  'app',
];
const PLANNER_STAGES = ['site', 'tour', 'methods', 'finish'];

const BANNED_PACKAGES = { worker: NODE, app: NODE, cli: BROWSER, bench: BROWSER };
/** What a layer may not import although it comes earlier: the page and the command line share no code of their own. */
const APART = { cli: ['worker'], bench: ['worker'], app: ['cli', 'bench'] };

const after = (list, name) => list.slice(list.indexOf(name) + 1);

function importsOf(folder, layer, laterStages = []) {
  const banned = [...after(LAYERS, layer), ...(APART[layer] ?? []), ...laterStages, 'testing'];
  const patterns = [
    { regex: `^(\\.\\./)+(${banned.join('|')})(/|$)`, message: 'Imports run one way.' },
    { group: BANNED_PACKAGES[layer] ?? [...BROWSER, ...NODE], message: `Not for the ${layer} layer.` },
  ];
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const oneWayImports = [
  ...LAYERS.map((layer) => importsOf(layer, layer)),
  ...PLANNER_STAGES.map((stage) =>
    importsOf(`planner/${stage}`, 'planner', [...after(PLANNER_STAGES, stage), 'pipeline', 'experiment']),
  ),
];

const TUPLES = [
  'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
  'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
].map((selector) => ({ selector, message: 'Give each variable a statement of its own.' }));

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
    rules: { 'no-restricted-syntax': ['error', ...TUPLES] },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  oneWayImports,
  {
    files: ['src/planner/**', 'src/flight/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'process'],
      'no-restricted-properties': [
        'error',
        ...ENGINE_DEPENDENT.map((property) => ({
          object: 'Math',
          property,
          message: 'Differs between engines: use geometry/math or geometry/random.',
        })),
      ],
    },
  },
);
