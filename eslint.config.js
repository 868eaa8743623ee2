import { builtinModules } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import tseslint from 'typescript-eslint';

/** In each list, a folder or file may import only those before it. */
const LAYERS = {
  'src-shared': `errors monitor random pair-count formula-guard palette wording linalg network formats problem
    weights conic relaxations verify search analysis writers drawing charts reports paper questions api`,
  'src-main': 'files store reports engine library service server desktop cli',
  'src-renderer': `app ui charts reports studies annotations filter tables graph history import questions compare experiments
    paper welcome sidebar shell main`,
};

const PLATFORM_MODULE = new RegExp(`^(node:|(electron|${builtinModules.join('|')})(/|$))`);

/** Why `importer` may not import `imported`, if it may not. Both are paths from the project's root. */
function findBreach(importer, imported) {
  const [[ownRoot, own], [root, other]] = [importer, imported].map((path) =>
    path.split(sep).map((part) => part.split('.')[0]),
  );
  if (root !== ownRoot) {
    return root in LAYERS && root !== 'src-shared' && `${ownRoot} never imports ${root}.`;
  }
  const order = LAYERS[root].split(/\s+/);
  if (!order.includes(own)) return `Give ${own} its place in the LAYERS of eslint.config.js.`;
  if (own === 'verify' && /(conic|search)[\\/]/.test(imported))
    return 'The checker imports no solver.';
  return (
    order.indexOf(other) > order.indexOf(own) &&
    `${own} may not use ${other}, which comes after it.`
  );
}

const importOrder = {
  create(context) {
    const importer = relative(import.meta.dirname, context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const message = source.value.startsWith('.')
        ? findBreach(importer, join(dirname(importer), source.value))
        : PLATFORM_MODULE.test(source.value) &&
          !importer.startsWith('src-main') &&
          'This code must run without Node and Electron.';
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

export default defineConfig(
  globalIgnores(['out/', 'dist/', 'coverage/', '**/*.generated.ts', 'test/fixtures/']),
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  svelte.configs.recommended,
  {
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      // A module that is imported only for its types would otherwise load at every start.
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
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
  {
    files: ['src-*/**/*.{ts,svelte}'],
    plugins: { densek: { rules: { 'import-order': importOrder } } },
    rules: { 'densek/import-order': 'error' },
  },
);
