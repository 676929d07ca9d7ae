import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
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

/** Limits `files` to the named layers and packages. A layer may name one file, as in `runtime/abi`. */
function mayImport(files, { layers = [], packages = [] }) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!(${layers.join('|')})[/.])(${LAYERS.join('|')})/`,
      message: `This layer may import only: ${layers.join(', ')}.`,
    },
    {
      regex: `^(?!${['\\.', ...packages].join('|')})`,
      message: `This file may import only these packages: ${packages.join(', ') || 'none'}.`,
    },
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  // Binaryen's typings lag its code.
  { files: ['backend-wasm/binaryen.ts'], rules: { '@typescript-eslint/consistent-type-assertions': 'off' } },
  mayImport(['grammar/**'], { layers: ['grammar'], packages: ['antlr4ng'] }),
  mayImport(['ir/**'], { layers: ['ir'] }),
  mayImport(['frontend/**'], { layers: ['frontend', 'ir'], packages: ['fastest-levenshtein'] }),
  mayImport(['frontend/*/parser/**'], { layers: ['frontend', 'ir', 'grammar'], packages: ['antlr4ng'] }),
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
