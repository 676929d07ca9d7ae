// Regenerates grammar/generated from the ANTLR grammars. With --check, fails if it is stale. Needs Java.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lexerTable } from './lexer-table.js';

const grammars = fileURLToPath(new URL('../grammar', import.meta.url));
const generated = join(grammars, 'generated');

// ANTLR's output is not written for our compiler options. Its declared types still check our use of it.
const PREAMBLE = '// @ts-nocheck\n';

/** The text of each generated file, by name. */
function generate() {
  const antlr = createRequire(import.meta.url).resolve('antlr4ng-cli/index.js');
  const sources = readdirSync(grammars).filter((name) => name.endsWith('.g4'));
  const options = ['-Dlanguage=TypeScript', '-encoding', 'UTF-8', '-no-listener', '-no-visitor', '-Werror'];
  const scratch = mkdtempSync(join(tmpdir(), 'tailspin-grammar-'));
  try {
    // ANTLR quotes the grammar's path in its output, so it is given bare file names.
    execFileSync(process.execPath, [antlr, ...options, '-o', scratch, ...sources], {
      cwd: grammars,
      stdio: 'inherit',
    });
    const names = readdirSync(scratch).filter((name) => name.endsWith('.ts'));
    const files = new Map(names.map((name) => [name, PREAMBLE + readText(join(scratch, name))]));
    files.set('TailspinParser.ts', withoutSimulator(files.get('TailspinParser.ts')));
    return files.set('TailspinLexerTable.ts', lexerTable(files.get('TailspinLexer.ts')));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** An LL(1) parser needs its ATN only to word an error, and so need not set it up as it loads. */
function withoutSimulator(parserSource) {
  return parserSource.replace(/^.*decisionsToDFA.*\n/gm, '');
}

function readText(path) {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

const checking = process.argv.includes('--check');
for (const [name, text] of generate()) {
  const path = join(generated, name);
  if (existsSync(path) && readText(path) === text) continue;
  if (checking) {
    console.error(`grammar/generated/${name} is stale. Run: npm run generate`);
    process.exitCode = 1;
  } else {
    mkdirSync(generated, { recursive: true });
    writeFileSync(path, text);
  }
}
