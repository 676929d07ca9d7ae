import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

const LAYERS = [
  'grammar',
  'frontend',
  'ir',
  'backend-wasm',
  'runtime',
  'bindings',
  'driver',
  'language-service',
  'disk',
  'stdlib',
  'integrations',
  'cli',
  'playground',
];

/** The folders of `frontend/tailspin/lower`. At run time each imports only those before it. */
const LOWERING = [
  'values',
  'calls',
  'arithmetic',
  'matchers',
  'types',
  'collectors',
  'paths',
  'state',
  'composer',
  'routines',
  'expressions',
  'modules',
  'host',
  'standard',
  'program',
];

/** The only files that may be in an import cycle at run time. They are named one by one, so no other can join. */
const RECURSIONS = [
  // The builders of the syntax tree follow the grammar, whose rules hold each other.
  'frontend/tailspin/parser/tree/{arithmetic,chains,composers,expressions,matchers,modules,references,routines,statements,strings}.ts',
  // So do the writers of random programs.
  'test/generated-programs/{conditions,effects,floats,numbers,records,relations,statements,streams,summaries,values,writes}.ts',
];

/** Limits `files` to the named layers and packages. A layer may name one file, as in `runtime/abi`. */
function mayImport(files, { layers = [], packages = [], also = [] }) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!(${layers.join('|')})[/.])(${LAYERS.join('|')})/`,
      message: `This layer may import only: ${layers.join(', ')}.`,
    },
    {
      regex: `^(?!${['\\.', ...packages].join('|')})`,
      message: `This file may import only these packages: ${packages.join(', ') || 'none'}.`,
    },
    ...also,
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** Of the folders of lowering, limits `files` to the `earlier` ones, except for types. */
function lowering(files, earlier, layers = []) {
  const order = {
    regex: `^(\\./|\\.\\./)(?!(${['\\.\\.', 'generated', ...earlier].join('|')})/)[^/]+/`,
    allowTypeImports: true,
    message: `Only these folders come earlier: ${earlier.join(', ') || 'none'}. See lower/recursion.ts.`,
  };
  return mayImport([`frontend/tailspin/lower/${files}`], {
    layers: ['frontend', 'ir', ...layers],
    also: [order],
  });
}

const backEnd = ['backend-wasm', 'ir', 'runtime/abi'];
const driver = ['driver', 'frontend', 'ir', 'backend-wasm', 'runtime', 'bindings'];

export default defineConfig(
  { ignores: ['**/dist', '**/generated'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['console', 'process', 'performance', 'URL', 'WebAssembly'].map((name) => [name, 'readonly']),
      ),
    },
  },
  { files: ['test/**/*.ts', 'examples/**/*.ts', '*.ts'], extends: [ts.configs.recommended] },
  {
    files: LAYERS.map((layer) => `${layer}/**/*.ts`),
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `import { type T }` still loads its file, which the rule on cycles would overlook.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    ignores: RECURSIONS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/ignore': ['node_modules', '/dist/'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  // Binaryen's typings lag its code.
  { files: ['backend-wasm/binaryen.ts'], rules: { '@typescript-eslint/consistent-type-assertions': 'off' } },
  mayImport(['grammar/**'], { layers: ['grammar'], packages: ['antlr4ng'] }),
  mayImport(['ir/**'], { layers: ['ir'] }),
  mayImport(['frontend/**'], { layers: ['frontend', 'ir'], packages: ['fastest-levenshtein'] }),
  mayImport(['frontend/*/parser/**'], { layers: ['frontend', 'ir', 'grammar'], packages: ['antlr4ng'] }),
  lowering('**', []),
  LOWERING.map((folder, i) =>
    // The host's values are told apart by the names that the ABI gives their kinds.
    lowering(`${folder}/**`, LOWERING.slice(0, i), folder === 'host' ? ['runtime/abi'] : []),
  ),
  mayImport(['backend-wasm/**'], { layers: backEnd }),
  mayImport(['backend-wasm/binaryen.ts'], {
    layers: backEnd,
    packages: ['binaryen', '@jridgewell/sourcemap-codec'],
  }),
  mayImport(['backend-wasm/source-map.ts'], { layers: backEnd, packages: ['@jridgewell/sourcemap-codec'] }),
  mayImport(['runtime/**'], { layers: ['runtime'] }),
  mayImport(['bindings/**'], { layers: ['bindings', 'ir', 'runtime/abi'] }),
  mayImport(['driver/**'], { layers: driver }),
  mayImport(['driver/node.ts'], { layers: driver, packages: ['node:'] }),
  mayImport(['language-service/**'], { layers: ['language-service', 'driver', 'frontend', 'ir'] }),
  mayImport(['integrations/lsp/**'], {
    layers: ['language-service', 'disk', 'driver', 'frontend', 'ir', 'runtime/guards'],
    packages: ['node:', 'vscode-languageserver'],
  }),
  mayImport(['disk/**'], { layers: ['disk', 'driver', 'bindings', 'runtime'], packages: ['node:'] }),
  mayImport(['stdlib/**'], { layers: ['stdlib', 'disk', 'runtime'], packages: ['node:'] }),
  mayImport(['integrations/vite/**'], {
    layers: ['disk', 'driver', 'runtime'],
    packages: ['node:', 'vite'],
  }),
  mayImport(['integrations/vscode/*.ts'], { packages: ['node:', 'vscode'] }),
  mayImport(['cli/**'], {
    layers: ['cli', 'integrations', 'disk', 'stdlib', 'driver', 'bindings', 'runtime'],
    packages: ['node:', 'commander'],
  }),
  mayImport(['playground/**/*.ts'], {
    layers: ['playground', 'driver', 'language-service', 'runtime'],
    packages: ['@codemirror/', '@lezer/'],
  }),
  mayImport(['playground/vite.config.ts'], { packages: ['vite'] }),
);
