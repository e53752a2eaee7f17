import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import, besides itself, errors/ and text/. */
const layers = {
  errors: [],
  text: [],
  source: [],
  contract: [],
  config: ['source', 'policy', 'consumers', 'result'],
  result: ['contract'],
  openapi: ['source', 'contract'],
  witness: ['contract'],
  compare: ['contract', 'witness'],
  graphql: ['source', 'contract', 'compare'],
  policy: ['contract', 'compare', 'result'],
  consumers: ['source', 'contract', 'compare', 'graphql', 'result'],
  testgen: ['source', 'contract', 'witness', 'graphql', 'result'],
  report: ['contract', 'result'],
  scaffold: ['source', 'contract', 'openapi', 'graphql', 'result', 'report'],
  github: ['result', 'report'],
  release: ['source', 'contract', 'config', 'result', 'openapi', 'github'],
};
const below = Object.keys(layers);
layers.gate = below.filter((folder) => folder !== 'github');
layers.cli = [...layers.gate, 'gate'];
layers.action = [...below, 'gate'];

const zones = Object.entries(layers).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, 'errors', 'text', ...allowed])].map((name) => `./${name}`),
  message: 'Imports run one way: see docs/architecture.md.',
}));

export default typescript.config(
  { ignores: ['dist/', 'build/', 'coverage/', '**/node_modules/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { projectService: true } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-default-export': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
      eqeqeq: 'error',
    },
  },
);
