// Runs every program under programs/, except those in a lib/ folder. Comments say what to expect:
//
//   //> TEXT               a line of output
//   //< TEXT               a line of input
//   // args: A B           command-line arguments
//   // mode: tests         run the inline tests; their report follows the output
//   //! run LINE MESSAGE   the run fails at that line, after the output, and its message has that first line
//   //! compile CODE LINE  the source is refused
//
// The expectations are what the reference interpreter does, except in the folders for what it lacks or does otherwise.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../dist/driver/node.js';
import type { FailedAssertion, TestResult } from '../dist/runtime/index.js';
import { BUILDS } from './builds.js';
import { outputOf, runFile, TIMEOUT, type Options } from './harness.js';

const PROGRAMS = join(import.meta.dirname, 'programs');
const EXAMPLES = join(import.meta.dirname, '../examples');
const EXAMPLE_INPUT: Readonly<Record<string, string>> = { 'log-analyser': 'requests.log' };

type Failure =
  { phase: 'run'; line: number; message: string } | { phase: 'compile'; code: string; line: number };

interface Expectation {
  readonly options: Options;
  readonly stdout: string;
  readonly failure: Failure | undefined;
}

function parseExpectation(source: string): Expectation {
  const linesMarked = (marker: string) =>
    [...source.matchAll(new RegExp(`^//${marker} ?(.*)`, 'gm'))].map(([, text]) => text);
  const textMarked = (marker: string) =>
    linesMarked(marker)
      .map((line) => `${line}\n`)
      .join('');
  const [failure] = linesMarked('!');
  const stdout = textMarked('>');
  if (!stdout && !failure) throw new Error('the program expects neither output nor a failure');
  return {
    options: {
      args: linesMarked(' args:').flatMap((line) => line.split(' ')),
      stdin: textMarked('<'),
      tests: linesMarked(' mode:').includes('tests'),
    },
    stdout,
    failure: failure ? parseFailure(failure) : undefined,
  };
}

function parseFailure(text: string): Failure {
  const run = /^run (\d+) (.+)$/.exec(text);
  if (run) return { phase: 'run', line: Number(run[1]), message: run[2] };
  const compile = /^compile (\S+) (\d+)$/.exec(text);
  if (compile) return { phase: 'compile', code: compile[1], line: Number(compile[2]) };
  throw new Error(`cannot read the expectation "${text}"`);
}

/** The reference interpreter's report, but always ending in a newline. */
function report(tests: readonly TestResult[]): string {
  const verdict = ({ problem, actual }: FailedAssertion) =>
    ({
      mismatch: `failed with value ${actual}`,
      noValue: 'did not get any value.',
      severalValues: `got too many values: ${actual}`,
    })[problem];
  const lines = tests
    .filter(({ failures }) => failures.length > 0)
    .flatMap(({ name, failures }) => [
      `${name} failed:`,
      ...failures.map((failure) => `assertion that ${failure.description} ${verdict(failure)}`),
    ]);
  return `${lines.join('\n') || 'Pass'}\n`;
}

async function checkProgram(path: string, build: Options): Promise<void> {
  const { options, stdout, failure } = parseExpectation(readFileSync(path, 'utf8'));
  const running = runFile(path, { ...options, ...build, modulePath: join(PROGRAMS, 'modules/lib') });
  if (failure?.phase === 'compile') {
    const { code, line } = failure;
    const diagnostic = expect.objectContaining({ code, position: expect.objectContaining({ line }) });
    await expect(running).rejects.toMatchObject({
      name: 'CompileError',
      diagnostics: expect.arrayContaining([diagnostic]),
    });
    return;
  }
  const outcome = await running;
  if (failure) {
    const { error } = outcome;
    expect({ phase: 'run', line: error?.position.line, message: error?.message.split('\n')[0] }).toEqual(
      failure,
    );
    expect(outcome.stdout).toBe(stdout);
  } else {
    expect(outputOf(outcome) + (options.tests ? report(outcome.tests) : '')).toBe(stdout);
  }
}

async function expectNoErrors(path: string): Promise<void> {
  const diagnostics = await check(path, { modulePath: join(PROGRAMS, 'modules/lib') });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
}

function programsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.split(sep))
    .filter((parts) => !parts.includes('lib'))
    .map((parts) => parts.join('/'))
    .filter((path) => /\.(tt|fear)$/.test(path))
    .sort();
}

describe.each(Object.entries(BUILDS))('at %s', { timeout: TIMEOUT }, (_, build) => {
  for (const file of programsIn(PROGRAMS)) {
    test(file, () => checkProgram(join(PROGRAMS, file), build));
  }

  // An example with a folder of its own needs a host, and has its own test.
  for (const file of programsIn(EXAMPLES).filter((path) => !path.includes('/'))) {
    test(`examples/${file}`, async () => {
      const name = basename(file, extname(file));
      const input = EXAMPLE_INPUT[name];
      const stdin = input ? readFileSync(join(EXAMPLES, input), 'utf8') : '';
      const outcome = await runFile(join(EXAMPLES, file), { ...build, stdin });
      expect(outputOf(outcome)).toBe(readFileSync(join(PROGRAMS, 'examples', `${name}.txt`), 'utf8'));
    });
  }
});

describe('check finds no error in', () => {
  for (const file of programsIn(PROGRAMS)) {
    const path = join(PROGRAMS, file);
    if (!parseExpectation(readFileSync(path, 'utf8')).failure) test(file, () => expectNoErrors(path));
  }
  for (const file of programsIn(EXAMPLES))
    test(`examples/${file}`, () => expectNoErrors(join(EXAMPLES, file)));
});
