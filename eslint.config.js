import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import tseslint from 'typescript-eslint';

/** Each layer may use only those before it. */
const SOLVER_LAYERS = ['linalg', 'conic', 'relaxations', 'search'];

const platformModules = {
  regex: `^(node:|(electron|${builtinModules.join('|')})(/|$))`,
  message: 'This code must run without Node and Electron.',
};

const folders = (names, message) => ({ regex: `^[.].*/(${names.join('|')})(/|$)`, message });

const outsideShared = [
  platformModules,
  folders(['src-main', 'src-renderer'], 'src-shared imports neither of the other two.'),
];

/** `no-restricted-imports` does not see `import()`, so that needs a rule of its own. */
const forbidImports = (files, patterns) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
        message,
      })),
    ],
  },
});

export default defineConfig(
  globalIgnores(['out/', 'dist/', '**/*.generated.ts', 'test/fixtures/']),
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  svelte.configs.recommended,
  {
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    // AssemblyScript has built-in types of its own, which the TypeScript compiler cannot check.
    files: ['**/*.js', 'src-shared/linalg/assembly/**/*.ts'],
    extends: [tseslint.configs.disableTypeChecked],
  },
  { files: ['examples/*.js'], languageOptions: { globals: { console: 'readonly' } } },
  {
    // svelte-check sees the types of components, and which names are defined.
    files: ['**/*.svelte', '**/*.svelte.ts'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: { 'no-undef': 'off' },
  },
  {
    // Tests need no type annotations.
    files: ['test/**/*.ts'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    // AssemblyScript's `==` does not coerce.
    files: ['src-shared/linalg/assembly/**/*.ts'],
    rules: { eqeqeq: 'off' },
  },
  {
    files: ['src-shared/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document'],
    },
  },
  forbidImports('src-shared/**/*.ts', outsideShared),
  SOLVER_LAYERS.slice(0, -1).map((layer, index) =>
    forbidImports(`src-shared/${layer}/**/*.ts`, [
      ...outsideShared,
      folders(SOLVER_LAYERS.slice(index + 1), `${layer} may not use the layers built on it.`),
    ]),
  ),
  forbidImports('src-main/**/*.ts', [
    folders(['src-renderer'], 'The main process never imports the renderer.'),
  ]),
  forbidImports('src-renderer/**/*.{ts,svelte}', [
    platformModules,
    folders(['src-main'], 'The renderer never imports src-main.'),
  ]),
);
