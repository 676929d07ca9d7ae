// The published types, and those of a library, as a consumer's compiler sees them.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, TIMEOUT } from './harness.js';
import { folderWith, PROJECT } from './scratch.js';

const LIBRARY = `use 'js:host' stand-alone
use 'std:files' stand-alone
templates ask $ -> files/read -> host/answer ! end ask`;

const CONSUMER = `import { compile } from 'tailspin-wasm';
import { fileAccess } from 'tailspin-wasm/files';
import { renderReport, reportOf } from 'tailspin-wasm/report';
import { instantiate, loadLibrary, TailspinError, type WasmSource } from 'tailspin-wasm/runtime';
import { load } from './library.js';

const modules = { host: { answer: () => 1 }, 'std:files': fileAccess({ read: ['.'] }) };
export const loaders = (wasm: WasmSource) => [instantiate(wasm), loadLibrary(wasm), load({ wasm, modules })];
export const shown = (error: TailspinError): string => renderReport(reportOf(error));
loaders((await compile('main.tt')).wasm);
// @ts-expect-error A number is no module.
loaders(1);
`;

const WITH_URLS = `${CONSUMER}[new URL('file:'), new Response(), fetch('')].map(loaders);\n`;

let folder: string;
beforeAll(async () => {
  const host = memoryHost({ '/library.tt': LIBRARY });
  const { library } = await compile('/library.tt', { host, library: true, optimize: 0 });
  folder = folderWith({
    'package.json': '{ "type": "module" }',
    'node_modules/tailspin-wasm': { linkTo: PROJECT },
    'library.d.ts': library!.declarations,
    'bare.ts': CONSUMER,
    'node.ts': WITH_URLS,
    'dom.ts': `${WITH_URLS}loaders(await WebAssembly.compile(new Uint8Array()));`,
  });
}, TIMEOUT);

test.for([
  ['neither the DOM nor Node', 'bare.ts', [], []],
  ['Node but not the DOM', 'node.ts', [], ['node']],
  ['the DOM', 'dom.ts', ['lib.dom.d.ts'], []],
] as const)('a project with the types of %s can use ours', { timeout: TIMEOUT }, ([, file, lib, types]) => {
  const program = ts.createProgram([join(folder, file)], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', ...lib],
    types: [...types],
    typeRoots: [join(PROJECT, 'node_modules/@types')],
  });
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));
  expect(ours.map(({ fileName }) => fileName)).toContain(join(PROJECT, 'dist/runtime/index.d.ts'));
  const problems = ours.flatMap((source) =>
    program
      .getSemanticDiagnostics(source)
      .map(({ messageText }) => `${source.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  );
  expect(problems).toEqual([]);
});
