// `tailspin eval`, as a user meets it. A compile takes a second or two, so tests share chains where they can.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { planOneLiner, type OneLinerFlags } from '../dist/cli/commands/eval/plan.js';
import { compile, CompileError } from '../dist/driver/node.js';
import { CHAIN_FILE } from '../dist/driver/one-liner.js';
import { instantiate } from '../dist/runtime/index.js';
import { TIMEOUT } from './harness.js';

vi.setConfig({ testTimeout: TIMEOUT });

const MAIN = join(import.meta.dirname, '../dist/bin/main.js');
const scratch = fs.mkdtempSync(join(tmpdir(), 'tailspin-eval-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const PEOPLE = '{"name":"Ada","born":1815}\n{"name":"Alan","born":1912}\n';

for (const [name, contents] of Object.entries({
  'people.jsonl': PEOPLE,
  'people.txt': PEOPLE,
  'people.CSV': 'name,born\nGrace,1906\n',
  'people.tsv': 'name\tborn\nBarbara, Jane\t1939\n',
  "it's $odd;.log": 'a line\n',
  'bad.json': '{"a":1}\n{"a":2,}\n{"a":3}\n',
  'titled.csv': 'Report\nname,born,died\nAda,1815,1852\nAlan,1912,1954\n',
}))
  fs.writeFileSync(join(scratch, name), contents);

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

function start(args: readonly string[], env: NodeJS.ProcessEnv = {}): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [MAIN, 'eval', ...args], {
    cwd: scratch,
    env: { TAILSPIN_CACHE_DIR: join(scratch, 'cache'), ...env },
  });
  child.stdin.on('error', () => {});
  return child;
}

async function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const streams = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (streams[name] += text));
  const [status] = await once(child, 'close');
  return { status, ...streams };
}

function tailspinEval(args: readonly string[], stdin: string | Uint8Array = ''): Promise<Outcome> {
  const child = start(args);
  child.stdin.end(stdin);
  return outcomeOf(child);
}

const planned = (chain: string, flags: Partial<OneLinerFlags> = {}) =>
  planOneLiner({ chain, files: [], flags: { out: 'json', guard: true, ...flags } });

/** In this process, which saves loading the compiler each time. Standard error and the exit code join the output. */
async function evaluated(
  chain: string,
  stdin: string | Uint8Array,
  flags: Partial<OneLinerFlags> = {},
): Promise<string> {
  const { oneLiner, args } = planned(chain, flags);
  const { wasm, diagnostics } = await compile(CHAIN_FILE, { oneLiner, optimize: 1, verify: true });
  expect(diagnostics).toEqual([]);
  let output = '';
  const write = (text: string) => (output += text);
  const program = await instantiate(wasm, { args, stdin, stdout: write, stderr: write, outputBuffer: 0 });
  const code = await program.run();
  return code === undefined ? output : `${output}exit ${code}`;
}

describe('the chain', () => {
  test.for([
    ['$.name', '"Ada"\n"Alan"\n'],
    ['\\(<{born: <1900..>}> $!\\)', '{"name":"Alan","born":1912}\n'],
    ['..=Count // a comment', '2\n'],
    ['csv/line', '"Ada,1815"\n"Alan,1912"\n'],
    ['... -> ..=Count', '4\n'],
    ['$... -> ..=Count -> $ * 2', '8\n'],
    ['data born <"y"> ..=Sum&{of: :(born:)}', '3727\n'],
    ['data born <"y">\ndata name <\'.*\'>\n$.born / 2', '907.5\n956\n'],
    ['..=collect {n: Count} by {age: §.born::raw ~/ 1000}', '{"age":1,"n":2}\n'],
  ])('may be %j', async ([chain, output]) => {
    expect(await evaluated(chain, PEOPLE)).toBe(output);
  });

  test('imports nothing of a standard module that it does not call', async () => {
    const { wasm } = await compile(CHAIN_FILE, { ...planned('$'), optimize: 0 });
    const modules = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).map(({ module }) => module);
    expect(modules).toContain('tailspin');
    expect(modules.filter((module) => module.startsWith('std:'))).toEqual([]);
  });

  test('can exit, after the results of the records before', async () => {
    const chain = "\\(<{born: <1900..>}> 'late ' -> !ERR::write 3 -> !SYS::exit <> $.name ! \\)";
    expect(await evaluated(chain, PEOPLE)).toBe('"Ada"\nlate exit 3');
  });

  test.for([
    ['$ -> !OUT::write 1', 'syntax', 1, 3, 'single chain'],
    ['$ ! 1', 'syntax', 1, 3, 'single chain'],
    ['!VOID', 'syntax', 1, 1, 'single chain'],
    ['$ \\) -> \\($', 'syntax', 1, 3, 'end of the chain'],
    ['1 def x: 1;', 'syntax', 1, 3, 'end of the chain'],
    ['$.a ->', 'syntax', 1, 7, 'end of the chain'],
    ["'open", 'syntax', 1, 1, 'never closed'],
    [`data 'in $' <"USD"> $`, 'syntax', 1, 10, 'dollar sign'],
    ['', 'syntax', 1, 1, 'no stages'],
    ['.name', 'syntax', 1, 1, '`$`'],
    ['99999999999999999999', 'bad-literal', 1, 1, 'at most'],
    ['data a <"m"> $.a -> twise', 'unknown-name', 1, 21, 'twise'],
    ['data a <"m">\n  $nobody', 'unknown-name', 2, 4, 'nobody'],
  ] as const)('%j is refused at the place where it was typed', async ([chain, code, line, column, words]) => {
    const error: unknown = await compile(CHAIN_FILE, planned(chain)).catch((refusal: unknown) => refusal);
    expect(error).toBeInstanceOf(CompileError);
    const position = { file: CHAIN_FILE, line, column, sourceLine: chain.split('\n')[line - 1] };
    expect(error).toMatchObject({
      diagnostics: [{ code, position, message: expect.stringContaining(words) }],
    });
  });
});

describe('input', () => {
  /** The same kinds of input need only one compile. */
  const mixed = (csv: string, json: string) => ['$', csv, '-', 'people.tsv', "it's $odd;.log", json];

  test('each file is read in the format that its extension names, and - is standard input', async () => {
    expect(await tailspinEval(mixed('people.CSV', 'people.jsonl'), '[1.5]')).toEqual({
      status: 0,
      stdout: `{"name":"Grace","born":"1906"}\n[1.5]\n{"name":"Barbara, Jane","born":"1939"}\n"a line"\n${PEOPLE}`,
      stderr: '',
    });
  });

  test('the named files are the only ones that can be read, and a failure shows its place in the chain', async () => {
    const chain = "$.name -> 'bad.json' -> files/read";
    const { status, stderr } = await tailspinEval([chain, 'people.jsonl']);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^<chain>:1:25: error: .*'bad.json'.*--allow-read\n {2}1 \| \$\.name -> .*\n.*\^\n$/,
    );
  });

  test.for([
    ['nowhere.json', 'no such file or directory'],
    ['.', 'it is a folder'],
  ])('%s is refused before any file is read', async ([file, reason]) => {
    expect(await tailspinEval(['$', 'people.jsonl', file])).toEqual({
      status: 1,
      stdout: '',
      stderr: `error: cannot read '${file}': ${reason}\n`,
    });
  });

  test('a bad record ends the run with its place in the input, and no source', async () => {
    const { status, stdout, stderr } = await tailspinEval(mixed('people.CSV', 'bad.json'));
    expect([status, stdout]).toEqual([1, expect.stringMatching(/\n\{"a":1\}\n$/)]);
    expect(stderr).toMatch(/^error: bad.json, line 2, column 8: .*trailing comma\n {2}\{"a":2,\}\n$/);
  });

  test("--skip-bad notes a bad record and goes on, whatever the chain's keys are", async () => {
    const output = await evaluated(
      'data input <[]>, name <[]>, line <[]>, problem <[]> $',
      '"a"\n{"a":2,}\n3\n',
      { skipBad: true },
    );
    expect(output).toMatch(/^"a"\nwarning: skipped standard input, line 2: .*trailing comma\n3\n$/);
  });

  test("an error that names a reader's option also names the flag", async () => {
    const { stderr } = await tailspinEval(mixed('titled.csv', 'people.jsonl'));
    expect(stderr).toMatch(/title above the header[^]*help: On the command line, use --skip\n$/);
  });

  test('the flags reach the CSV reader', async () => {
    const flags = ['--in', 'csv', '--skip', '1', '--separator', '|', '--decimal', ',', '--quote', "'"];
    const more = ['--encoding', 'windows-1252', '--header', 'item,unit price', '--limit', '1000'];
    const input = Buffer.from("Title\n'caf\xe9|s'|1,234\n", 'latin1');
    const { stdout } = await tailspinEval([...flags, ...more, `data 'unit price' <"EUR"> $`], input);
    expect(stdout).toBe('{"item":"café|s","unit price":1.234}\n');
  });

  test('--no-header gives arrays, and --items the elements of a JSON array', async () => {
    expect(await evaluated('$', 'a,b\n', { in: 'csv', header: false })).toBe('["a","b"]\n');
    expect(await evaluated('$', '[1, [2]]', { items: true })).toBe('1\n[2]\n');
  });

  test('a result comes before the input ends, whatever the chain writes, and a closed pipe ends quietly', async () => {
    const child = start(['--skip-bad', '--out', 'csv', '\\(<{a: <=0>}> $ -> !ERR::write <> $ ! \\)']);
    const outcome = outcomeOf(child);
    child.stdin.write('{"a":1}\n');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    child.stdin.write('{"a":2}\n'.repeat(100_000));
    expect(await outcome).toEqual({ status: 0, stdout: 'a\n1\n', stderr: '' });
  });

  test('a collector sees all records of all inputs, in the format of --in, though the heap could not hold them', async () => {
    const args = ['--in', 'json', '[$.name, $.born] -> ..=Count', 'people.txt', '-'];
    expect((await tailspinEval(args)).stdout).toBe('2\n');
    const child = start(args, { NODE_OPTIONS: '--max-old-space-size=24' });
    child.stdin.end(PEOPLE.repeat(500_000));
    expect(await outcomeOf(child)).toEqual({ status: 0, stdout: '1000002\n', stderr: '' });
  });
});

describe('output', () => {
  test('text has each value on a line, as interpolation prints it', async () => {
    expect(await evaluated('$', '"a b" [1,2.5]', { out: 'text' })).toBe('a b\n[1, 2.5]\n');
  });

  test("CSV has the first structure's keys as its header, and refuses to lose a later key", async () => {
    const input = '{"b":1,"a":"x,y"} {"a":"=1","b":2} {"a":null} [3,4] 5 {"a":6,"c":7}';
    expect(await evaluated('$', input, { out: 'csv' })).toMatch(
      /^b,a\n1,"x,y"\n2,'=1\n"",\n3,4\n5\nerror: a result has the key "c".*\n.*--columns.*\nexit 1$/,
    );
  });

  test('--columns, --out-separator and --no-guard shape the CSV', async () => {
    const flags = { out: 'csv', columns: ['c', 'a'], outSeparator: ';', guard: false } as const;
    expect(await evaluated('$', '{"a":"=1","b":2}', flags)).toBe('c;a\n;=1\n');
  });
});

describe('arguments', () => {
  test('a value of --arg is a string, whatever it holds, and a new one needs no new compile', async () => {
    const cached = () => fs.readdirSync(join(scratch, 'cache/modules')).length;
    const withValue = (value: string) =>
      tailspinEval(['--arg', `OUT=${value}`, '--arg', 'n=1', '[$OUT, $n]'], '0');
    expect((await withValue("it's $x; a=b\n")).stdout).toBe('["it\'s $x; a=b\\n","1"]\n');
    const before = cached();
    expect((await withValue('')).stdout).toBe('["","1"]\n');
    expect(cached()).toBe(before);
  });

  test.for([
    [['--arg', 'a b=1', '$'], 'NAME=VALUE'],
    [['--arg', 'name', '$'], 'NAME=VALUE'],
    [['--in', 'xml', '$'], 'lines, json, csv'],
    [['--separator', ';', '$'], '--in csv'],
    [['--columns', 'a', '$'], '--out csv'],
    [[], "argument 'chain'"],
  ] as const)('%j is wrong usage', async ([args, words]) => {
    expect(await tailspinEval(args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});
