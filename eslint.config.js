import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, top row first. A folder imports only from rows below its own. */
const layers = [
  ['ui', 'cli'],
  ['workers'],
  ['storage', 'services'],
  ['pipeline', 'threads'],
  ['formats'],
  ['sharing'],
  ['parsers', 'review'],
  ['statistics', 'search'],
  ['lexicon'],
  ['ax', 'frames', 'tagger'],
  ['languages'],
  ['corpus'],
  ['unification'],
  ['common'],
];

/** Packages that tie code to one place to run, and the folders that may use them. */
const platformPackages = [
  { regex: '^(node:|commander)', folders: ['cli'] },
  { regex: '^(react|zustand|wouter|d3$)', folders: ['ui'] },
  { regex: '^dexie$', folders: ['storage'] },
];

/** Only the registry of languages knows Czech from any other. */
const czech = {
  regex: '(^|/)languages/cs(/|$)|^\\.\\.?/cs(/|$)',
  message: 'Ask the Language value.',
};

const tests = ['**/*.test.ts', 'src/testing/**'];

function layerRules(folder, row) {
  const closed = layers
    .slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message: 'Import from lower layers only.' },
    czech,
    ...platformPackages
      .filter(({ folders }) => !folders.includes(folder))
      .map(({ regex, folders }) => ({ regex, message: `Only ${folders} may use this.` })),
  ];
  const foreignGlobals = [
    ...(folder === 'ui' ? [] : ['window', 'document', 'localStorage']),
    ...(folder === 'cli' ? [] : ['process', 'Buffer']),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...foreignGlobals],
    },
  };
}

export default defineConfig(
  {
    ignores: [
      'dist',
      'test-results',
      '**/*.{ax,statistical,treeton,pushdown,configurations,government,language,weights,tagger,grammar,css,txt,tsv,json,conllu,csts}',
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // With noUncheckedIndexedAccess, `!` marks an index that is known to be in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: 'only-allowed-literals' },
      ],
    },
  },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: '^(useLoaded|useJudged)$' }],
      // These advise the React Compiler, which is not used.
      'react-hooks/refs': 'off',
      'react-hooks/incompatible-library': 'off',
      'react-hooks/preserve-manual-memoization': 'off',
    },
  },
  layers.flatMap((folders, row) => folders.map((folder) => layerRules(folder, row))),
  {
    files: ['src/languages/registry.ts'],
    rules: { 'no-restricted-imports': 'off' },
  },
);
