// The built command line, as a user meets it. Building takes a second or two, so most tests share one module.
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, test, vi } from 'vitest';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const PACKAGE = JSON.parse(fs.readFileSync(join(PROJECT, 'package.json'), 'utf8'));
const scratch = fs.mkdtempSync(join(tmpdir(), 'tailspin-cli-'));

interface Setting {
  readonly cwd?: string;
  readonly stdin?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
  readonly installation?: string;
  readonly nodeOptions?: readonly string[];
}

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

function start(args: readonly string[], setting: Setting = {}): ChildProcessWithoutNullStreams {
  const { cwd = scratch, env, installation = PROJECT, nodeOptions = [] } = setting;
  return spawn(process.execPath, [...nodeOptions, join(installation, PACKAGE.bin.tailspin), ...args], {
    cwd,
    env: { PATH: process.env.PATH, TAILSPIN_CACHE_DIR: join(scratch, 'cache'), ...env },
  });
}

async function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const streams = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (streams[name] += text));
  }
  const [status] = await once(child, 'close');
  return { status, ...streams };
}

function tailspin(args: readonly string[], setting: Setting = {}): Promise<Outcome> {
  const child = start(args, setting);
  child.stdin.on('error', () => {}).end(setting.stdin);
  return outcomeOf(child);
}

function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = fs.mkdtempSync(join(scratch, 'case-'));
  for (const [path, contents] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** A copy of the package's command, with none of its dependencies. */
function install(): string {
  const folder = folderWith({ 'package.json': JSON.stringify(PACKAGE) });
  fs.cpSync(join(PROJECT, 'dist/bin'), join(folder, 'dist/bin'), { recursive: true });
  for (const file of bundledFiles(folder)) fs.utimesSync(file, 1, 1);
  return folder;
}

const bundledFiles = (installation: string): string[] =>
  fs.readdirSync(join(installation, 'dist/bin')).map((name) => join(installation, 'dist/bin', name));

/** Fills the file with the text, but keeps its size and its time. */
function overwriteUnnoticed(file: string, text: string): void {
  fs.writeFileSync(file, text.padEnd(fs.statSync(file).size));
  fs.utimesSync(file, 1, 1);
}

const printed = (stdout: string): Outcome => ({ status: 0, stdout, stderr: '' });

const JAVASCRIPT_FRAME = /^\s+at /m;

/** Its first argument chooses what it does. */
const TOOLBOX = `templates depth
  when <=0> do 0 !
  otherwise ($ - 1 -> depth) + 1 !
end depth
templates yes
  when <> do 'y$#10;' -> !OUT::write $ -> #
end yes
templates tool
  when <='args'> do $ARGS... -> '($;)' !
  when <='lines'> do $IN::lines -> '($;)' !
  when <='greet'> do 'name? ' -> !OUT::write 'hello $IN::readline;' !
  when <='env'> do 'GREETING' -> SYS::property !
  when <='deep'> do 1000000 -> depth !
  when <='endless'> do -1 -> depth !
  when <='yes'> do 0 -> yes !
  when <='divide'> do 'before' -> !OUT::write 1 ~/ ($ARGS::length - 1) !
  when <='array'> do [] -> \\(@: $; 0 -> # <> ..|@: {n: $}; $ + 1 -> # \\) !
  when <='string'> do '' -> \\(<> '$;x' -> # \\) !
  when <='links'> do [] -> \\(<> [$] -> # \\) !
  when <='range'> do [1..100000000] !
  when <='branches'> do [100000, 2000]... -> branches -> '$.twigs::length; ' !
  when <='nested'> do
    def a: 100000 -> nest;
    def b: 100000 -> nest;
    $a -> \\(<=$b> 'equal ' ! \\) !
    {| {deep: $a}, {deep: $b} |} -> '$::count; ' !
    ['$a;'...] -> $::length !
end tool
templates nest @: []; 1..$ -> @: [$@]; $@ ! end nest
templates branches
  def size: $;
  {twigs: [1..$ -> \\(<?($size <100000..>)> {twigs: []} ! <=1> $size - 1 -> branches ! \\)]} !
end branches
$ARGS(1) -> tool -> !OUT::write
`;

const TESTS = `test 'sums'
  'noise' -> !OUT::write
  assert 1 + 1 <=3> 'it adds'
  assert 1..0 <=1> 'it gives something'
  assert ['p', 'q']... <='p'> 'it gives one'
end 'sums'
test 'identity'
  assert 1 <=1> 'one is one'
end 'identity'
`;

const EXPLODING_TESTS = `test 'wrong'
  assert 1 <=2> 'one is two'
end 'wrong'
test 'explodes'
  assert 1 ~/ $ARGS::length <=1> 'it divides'
end 'explodes'
test 'survivor'
  assert 1 <=1> 'one is one'
end 'survivor'
`;

const PASSING_TESTS = `test 'fine'
  assert $ARGS::length <0..> 'arguments are countable'
end 'fine'
`;

const BROKEN = '1 -> -> !OUT::write\n';

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

describe.concurrent('usage', () => {
  test('--help and --version succeed', async ({ expect }) => {
    expect(await tailspin(['--version'])).toEqual(printed(`${PACKAGE.version}\n`));
    expect(await tailspin(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--test FILE'),
    });
  });

  test.for([
    ['', /Usage/],
    ['biuld', /Did you mean build/],
    ['run', /missing required argument/],
    ['run -O3 a.tt', /0, 1 and 2/],
    ['build a.tt', /-o <file>/],
    ['--test', /missing required argument/],
    ['-O0 a.tt', /-O goes after 'tailspin run', 'tailspin build' or 'tailspin test'/],
    ['run --watch a.tt', /--watch goes after 'tailspin build'/],
    ['build a.tt -o -', /-o <file>/],
  ] as const)("'tailspin %s' exits with 2 and says why", async ([line, reason], { expect }) => {
    const outcome = await tailspin(line.split(' ').filter(Boolean));
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(reason) });
  });

  test('a missing file is named', async ({ expect }) => {
    const stderr = 'error[unreadable-file]: Cannot read absent.tt: there is no such file\n';
    expect(await tailspin(['absent.tt'])).toEqual({ status: 1, stdout: '', stderr });
  });

  test('a .wasm that is damaged or not ours is refused with the cause', async ({ expect }) => {
    const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
    const cwd = folderWith({
      'foreign.wasm': new Uint8Array(header),
      'cut.wasm': new Uint8Array([...header, 1, 9]),
    });
    for (const [file, cause] of [
      ['foreign.wasm', /^error: cannot run 'foreign.wasm'.*not built from Tailspin.*\n$/],
      ['cut.wasm', /^error: cannot run 'cut.wasm'.*damaged.*\n$/],
    ] as const) {
      expect(await tailspin(['run', file], { cwd })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(cause),
      });
    }
  });

  test('a bug of ours says so and exits with 70', async ({ expect }) => {
    const installation = install();
    fs.writeFileSync(join(installation, 'dist/bin/optimizer-worker.js'), 'throw new Error();');
    const cwd = folderWith({ 'a.tt': '1 -> !OUT::write' });
    expect(await tailspin(['build', 'a.tt', '-o', 'a.wasm'], { cwd, installation })).toMatchObject({
      status: 70,
      stderr: expect.stringContaining('a bug in tailspin-wasm'),
    });
  });
});

describe.concurrent('a built program', () => {
  const toolbox = join(scratch, 'out', 'toolbox.wasm');

  beforeAll(async () => {
    const cwd = folderWith({ 'toolbox.tt': TOOLBOX });
    const { status, stderr } = await tailspin(['build', 'toolbox.tt', '-o', toolbox], { cwd });
    if (status !== 0) throw new Error(stderr);
    fs.rmSync(cwd, { recursive: true });
  });

  test('gets everything after its name untouched, with or without run', async ({ expect }) => {
    const args = ['args', '--help', '-O0', '--', '', 'två ord'];
    const expected = printed('(args)(--help)(-O0)(--)()(två ord)');
    expect(await tailspin(['run', toolbox, ...args])).toEqual(expected);
    expect(await tailspin([toolbox, ...args])).toEqual(expected);
  });

  test('sees the environment, and needs no other package', async ({ expect }) => {
    const setting = { installation: install(), env: { GREETING: 'hej' } };
    expect(await tailspin([toolbox, 'env'], setting)).toEqual(printed('hej'));
  });

  test('reads and writes more than a pipe holds', async ({ expect }) => {
    const outcome = await tailspin([toolbox, 'lines'], { stdin: `${'å€😀\r\n'.repeat(100_000)}last` });
    expect(outcome).toEqual(printed(`${'(å€😀)'.repeat(100_000)}(last)`));
  });

  test('names the line of input that is not UTF-8', async ({ expect }) => {
    expect(
      await tailspin([toolbox, 'lines'], { stdin: Buffer.from('ok\ncaf\xe9\n', 'latin1') }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('line 2 of the input is not valid UTF-8'),
    });
  });

  test('shows its prompt before it waits for the answer', async ({ expect }) => {
    const child = start([toolbox, 'greet']);
    child.stdout.once('data', () => child.stdin.write('Ada\n'));
    expect(await outcomeOf(child)).toEqual(printed('name? hello Ada'));
  });

  test('stops quietly when its reader goes away', async ({ expect }) => {
    const child = start([toolbox, 'yes']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await outcomeOf(child)).toMatchObject({ status: 0, stderr: '' });
  });

  test('recurses a million deep', async ({ expect }) => {
    expect(await tailspin([toolbox, 'deep'])).toEqual(printed('1000000'));
  });

  test('ends a runaway recursion with a message', async ({ expect }) => {
    const { status, stderr } = await tailspin([toolbox, 'endless']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^toolbox\.tt:\d+:\d+: error: stack overflow/);
    expect(stderr).not.toMatch(JAVASCRIPT_FRAME);
  });

  test.for(['array', 'string', 'links', 'range'])(
    'ends plainly when the heap fills: %s',
    async (mode, { expect }) => {
      const env = { NODE_OPTIONS: '--max-old-space-size=32' };
      expect(await tailspin([toolbox, mode], { env })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^(toolbox\.tt:\d+:\d+: )?error: out of memory/),
      });
    },
  );

  test('needs little memory for a deep recursion in code that has made a long array', async ({ expect }) => {
    const env = { NODE_OPTIONS: '--max-old-space-size=32' };
    expect(await tailspin([toolbox, 'branches'], { env })).toEqual(printed('100000 1 '));
  });

  test('compares, hashes and prints data nested 100,000 deep', async ({ expect }) => {
    expect(await tailspin([toolbox, 'nested'])).toEqual(printed('equal 1 200002'));
  });

  test('keeps its earlier output when it fails, and shows the line without the source file', async ({
    expect,
  }) => {
    const { stderr, ...rest } = await tailspin([toolbox, 'divide']);
    expect(rest).toEqual({ status: 1, stdout: 'before' });
    expect(stderr).toMatch(
      /^toolbox\.tt:16:\d+: error: .*\n {2}16 \| .*'divide'.*\n {5}\| +\^+\n {2}in tool, called at toolbox\.tt:34:13\n$/,
    );
  });

  describe('on a Node without Wasm GC', () => {
    const nodeOptions = ['--import', 'data:text/javascript,WebAssembly.validate = () => false'];

    test('runs on the pinned Node in a checkout', async ({ expect }) => {
      expect(await tailspin([toolbox, 'lines'], { nodeOptions, stdin: 'a' })).toEqual(printed('(a)'));
    });

    test('fails plainly when told not to relaunch', async ({ expect }) => {
      expect(await tailspin([toolbox], { nodeOptions, env: { TAILSPIN_NO_RELAUNCH: '1' } })).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^error: .*Node 22.*\n$/),
      });
    });

    test.skipIf(process.platform === 'win32')(
      'installs the pinned Node once, and says so',
      async ({ expect }) => {
        const bin = folderWith({
          npm: `#!/bin/sh\nmkdir -p node_modules/node/bin && ln -s '${process.execPath}' node_modules/node/bin/node\n`,
        });
        fs.chmodSync(join(bin, 'npm'), 0o755);
        const env = { PATH: `${bin}:${process.env.PATH}`, TAILSPIN_CACHE_DIR: folderWith({}) };
        const setting = { nodeOptions, env, installation: install(), stdin: 'a' };
        expect(await tailspin([toolbox, 'lines'], setting)).toEqual({
          ...printed('(a)'),
          stderr: expect.stringContaining(`installing node@${PACKAGE.devDependencies.node}`),
        });
        expect(await tailspin([toolbox, 'lines'], setting)).toEqual(printed('(a)'));
      },
    );
  });
});

describe.concurrent('a job that outgrows the main thread', () => {
  const DEPTH = 'templates depth <=0> 0 ! <> ($ - 1 -> depth) + 1 ! end depth';
  const NOISE = "'out ' -> !OUT::write 'err ' -> !ERR::write";

  test.for([
    ['by its depth', '100000 -> depth', '100000'],
    ['by its time', '1..30000000 -> $ mod 7 -> ..=Max&{by: :(), select: :()}', '6'],
    ['by reading', '$IN::readline', 'typed'],
    ['by drawing a random number', '1 -> SYS::randomInt', '0'],
    ['by a large array', '[1..1000000 -> $ * $ARGS::length] -> $::length', '1000000'],
  ] as const)('%s writes everything once', async ([, chain, result], { expect }) => {
    const cwd = folderWith({ 'a.tt': `${DEPTH} ${NOISE} ${chain} -> !OUT::write 3 -> !SYS::exit` });
    expect(await tailspin(['a.tt'], { cwd, stdin: 'typed\n' })).toEqual({
      status: 3,
      stdout: `out ${result}`,
      stderr: 'err ',
    });
  });

  test('a test can recurse deeply, and those before it write once', async ({ expect }) => {
    const tests = `test 'a' ${NOISE} assert 1 <=1> 'one' end 'a'
      test 'b' assert 100000 -> depth <=100000> 'deep' end 'b'`;
    const cwd = folderWith({ 'a.tt': `${DEPTH} ${tests}` });
    expect(await tailspin(['--test', 'a.tt'], { cwd })).toEqual({
      status: 0,
      stdout: 'out Pass',
      stderr: 'err ',
    });
  });

  test('a small source whose definitions use each other deeply is compiled', async ({ expect }) => {
    const chain = Array.from({ length: 700 }, (_, i) => `source s${i + 1} $s${i} ! end s${i + 1}`);
    const cwd = folderWith({ 'a.tt': `source s0 7 ! end s0 ${chain.join('\n')} $s700 -> !OUT::write` });
    expect(await tailspin(['a.tt'], { cwd })).toEqual(printed('7'));
  });

  test.runIf(process.platform === 'linux')(
    'a small stack of the process does not limit the depth',
    ({ expect }) => {
      const cwd = folderWith({ 'a.tt': `${DEPTH} 100000 -> depth -> !OUT::write` });
      const command = [process.execPath, join(PROJECT, 'dist/bin/main.js'), 'run', '--no-cache', 'a.tt'];
      expect(
        execFileSync('sh', ['-c', 'ulimit -s 600 && exec "$@"', 'sh', ...command], { cwd, encoding: 'utf8' }),
      ).toBe('100000');
    },
  );

  test('TAILSPIN_STACK_MB limits the depth', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': `${DEPTH} 1000000 -> depth -> !OUT::write` });
    expect(await tailspin(['a.tt'], { cwd, env: { TAILSPIN_STACK_MB: '2' } })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('stack overflow'),
    });
  });
});

describe.concurrent('starting', () => {
  test('run, test and eval need no Binaryen', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': `1 -> !OUT::write ${PASSING_TESTS}` });
    const setting = { cwd, installation: install(), stdin: '1' };
    expect(await tailspin(['run', 'a.tt'], setting)).toEqual(printed('1'));
    expect(await tailspin(['--test', 'a.tt'], setting)).toEqual(printed('Pass'));
    expect(await tailspin(['eval', '$ + 1'], setting)).toEqual(printed('2\n'));
  });

  test('V8 accepts the bytecode that the build saved', ({ expect }) => {
    // The header names the version of V8, the length of the source, and the flags.
    const stampOf = (bytecode: Buffer): string =>
      bytecode.toString('hex', 0, 8) + bytecode.toString('hex', 12, 16);
    const fresh = execFileSync(
      process.execPath,
      ['-e', 'fs.writeSync(1, new vm.Script("").createCachedData())'],
      { env: {} },
    );
    const saved = bundledFiles(PROJECT).filter((file) => file.endsWith('.v8'));
    expect(new Set(saved.map((file) => stampOf(fs.readFileSync(file))))).toEqual(new Set([stampOf(fresh)]));
  });

  test('flags under which V8 rejects that bytecode change nothing but time', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': '1 -> !OUT::write' });
    expect(await tailspin(['a.tt'], { cwd, nodeOptions: ['--no-opt'] })).toEqual(printed('1'));
  });
});

describe.concurrent('build and check', () => {
  test('a failed build leaves the earlier output whole', async ({ expect }) => {
    const cwd = folderWith({ 'bad.tt': BROKEN, 'out.wasm': 'earlier' });
    expect(await tailspin(['build', 'bad.tt', '-o', 'out.wasm'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad\.tt:1:\d+: error\[syntax\]/),
    });
    expect(fs.readFileSync(join(cwd, 'out.wasm'), 'utf8')).toBe('earlier');
    expect(fs.readdirSync(cwd).sort()).toEqual(['bad.tt', 'out.wasm']);
  });

  test('--source-map writes a map whose sources resolve from its own folder', async ({ expect }) => {
    const cwd = folderWith({ 'src/a b.tt': '1 -> !OUT::write' });
    const args = ['build', 'src/a b.tt', '-O0', '--source-map', '-o', 'out/a.wasm'];
    expect(await tailspin(args, { cwd })).toEqual(printed(''));
    expect(JSON.parse(fs.readFileSync(join(cwd, 'out/a.wasm.map'), 'utf8'))).toMatchObject({
      sources: ['../src/a%20b.tt'],
      sourcesContent: ['1 -> !OUT::write'],
    });
    expect(fs.readFileSync(join(cwd, 'out/a.wasm'), 'latin1')).toContain('sourceMappingURL\x0aa.wasm.map');
  });

  test('--emit prints text, and -o never overwrites a source', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': '1 -> !OUT::write' });
    expect(await tailspin(['build', 'a.tt', '-O0', '--emit', 'wat'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\(module/),
    });
    expect(await tailspin(['build', 'a.tt', '-O0', '--emit', 'ir', '-o', 'a.tt'], { cwd })).toMatchObject({
      status: 2,
    });
    expect(fs.readFileSync(join(cwd, 'a.tt'), 'utf8')).toBe('1 -> !OUT::write');
  });

  test.for([
    ['-o b.tt', 2, 'the name of a source file'],
    ['-o b.fear --emit ir', 2, 'the name of a source file'],
    ['-o notes.txt', 2, 'something other than a module'],
    ['-o notes.txt --watch', 2, 'something other than a module'],
    ['-o a.wasm --emit wat', 2, "such as 'a.wat'"],
    ['-o out', 2, `such as '${join('out', 'a.wasm')}'`],
    ['-o new/', 2, 'it is a folder'],
    ['-o notes.txt/a.wasm -O0', 1, 'a file stands where a folder is needed'],
  ] as const)(
    "'build a.tt %s' is refused, and changes no file",
    async ([flags, status, reason], { expect }) => {
      const files = { 'a.tt': '1 -> !OUT::write', 'b.tt': 'mine', 'notes.txt': 'mine', 'out/kept': 'mine' };
      const cwd = folderWith(files);
      expect(await tailspin(['build', 'a.tt', ...flags.split(' ')], { cwd })).toMatchObject({
        status,
        stderr: expect.stringContaining(reason),
      });
      expect(fs.readdirSync(cwd).sort()).toEqual(['a.tt', 'b.tt', 'notes.txt', 'out']);
      for (const [path, text] of Object.entries(files))
        expect(fs.readFileSync(join(cwd, path), 'utf8')).toBe(text);
    },
  );

  test('a library in a CommonJS package gets a warning, whose advice works', async ({ expect }) => {
    const cwd = folderWith({ 'package.json': '{ "type": "commonjs" }', 'a.tt': 'def a: 1;' });
    const build = (output: string) => tailspin(['build', 'a.tt', '-O0', '--library', '-o', output], { cwd });
    expect((await build('old/a.wasm')).stderr).toMatch(/^warning: .*commonjs.*-o old\/a\.mjs\n$/s);
    expect(await build('new/a.mjs')).toEqual(printed(''));
    expect(fs.readdirSync(join(cwd, 'new')).sort()).toEqual(['a.d.mts', 'a.mjs', 'a.wasm']);
    const script = "import('./new/a.mjs').then(({ load }) => load()).then((lib) => console.log(lib.a()))";
    expect(await outcomeOf(spawn(process.execPath, ['-e', script], { cwd, env: {} }))).toEqual(
      printed('[ 1 ]\n'),
    );
  });

  test('check searches the working folder by default, and an empty one is no success', async ({ expect }) => {
    expect(await tailspin(['check'], { cwd: folderWith({ 'deep/a.tt': BROKEN }) })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^deep.a\.tt:1:.*\[syntax\]/),
    });
    expect(await tailspin(['check', folderWith({})])).toMatchObject({
      status: 1,
      stderr: 'error: no .tt files found\n',
    });
  });

  test.skipIf(process.platform === 'win32')('a source file can be a pipe', async ({ expect }) => {
    const main = join(PROJECT, PACKAGE.bin.tailspin);
    const child = spawn('sh', [
      '-c',
      'echo "1 -> !nowhere" | "$0" "$1" check /dev/stdin',
      process.execPath,
      main,
    ]);
    expect((await outcomeOf(child)).stderr).toMatch(/^\/dev\/stdin:1:7: error\[unknown-name\]/);
  });

  test('check warns of copies in a loop only with --copies', async ({ expect }) => {
    const cwd = folderWith({
      'a.tt':
        'source s @: [1..9]; 1..99 -> \\(def old: $@s; @s(1): $; $old(1) ! \\) ! end s $s -> !OUT::write',
    });
    expect(await tailspin(['check'], { cwd })).toEqual(printed(''));
    expect(await tailspin(['check', '--copies'], { cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('warning[copies-array]'),
    });
  });

  test('check runs nothing, needs no Binaryen, and reports on every file', async ({ expect }) => {
    const cwd = folderWith({
      'good.tt': '1 -> !OUT::write',
      'a.tt': BROKEN,
      'b.tt': '$nowhere -> !OUT::write',
    });
    const setting = { cwd, installation: install() };
    expect(await tailspin(['check', 'good.tt'], setting)).toEqual(printed(''));
    expect(await tailspin(['check', 'a.tt', 'good.tt', 'b.tt'], setting)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^a\.tt:1:.*\[syntax\].*^b\.tt:1:.*nowhere/ms),
    });
  });
});

describe.concurrent('tests', () => {
  const cwd = folderWith({
    'suite/sums.tt': TESTS,
    'suite/deeper/explodes.tt': EXPLODING_TESTS,
    'suite/fragment.tt': '$definedElsewhere -> !OUT::write',
    'suite/broken.tt': `test 'unfinished'\n`,
    'passing.tt': PASSING_TESTS,
  });

  test('a folder is searched, and no failure hides another', async ({ expect }) => {
    const { status, stdout } = await tailspin(['test', '-O0', 'suite'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /✗ sums\n +suite.sums\.tt:3:\d+: error: assertion 'it adds' failed: got 2\n.*assert 1 \+ 1/,
    );
    expect(stdout).toMatch(/✗ explodes\n +suite.deeper.explodes\.tt:5:.*\n.*\n.*\n {2}✓ survivor/);
    expect(stdout).toMatch(/broken\.tt:\d+:\d+: error\[syntax\]/);
    expect(stdout).not.toContain('fragment');
    expect(stdout).not.toContain('\x1b');
    expect(stdout).toMatch(/\n2 passed, 3 failed, 1 file not run\n$/);

    const filtered = (filter: string): Promise<Outcome> =>
      tailspin(['test', '-O0', join('suite', 'sums.tt'), '--filter', filter], { cwd });
    expect(await filtered('iden')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 passed, 0 failed'),
    });
    expect(await filtered('nothing')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no test'),
    });
  });

  test('--test prints Pass with no newline', async ({ expect }) => {
    expect(await tailspin(['--test', 'passing.tt', '--filter'], { cwd })).toEqual(printed('Pass'));
  });

  test("--test gives the reference's report after the tests' output, and exits with 0", async ({
    expect,
  }) => {
    expect(await tailspin(['--test', 'suite/sums.tt'], { cwd })).toMatchObject({
      status: 0,
      stdout:
        'noisesums failed:\n' +
        'assertion that it adds failed with value 2\n' +
        'assertion that it gives something did not get any value.\n' +
        "assertion that it gives one got too many values: ['p', 'q']\n",
    });
  });

  test('--test discards the report after a run-time error', async ({ expect }) => {
    expect(await tailspin(['--test', 'suite/deeper/explodes.tt'], { cwd })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/explodes\.tt:5:\d+: error/),
    });
  });
});

describe.concurrent('the compile cache', () => {
  const entriesIn = (cache: string): string[] =>
    fs.readdirSync(join(cache, 'modules')).map((name) => join(cache, 'modules', name));

  test('a hit needs no compiler and repeats the warnings, until the compiler is rebuilt', async ({
    expect,
  }) => {
    const installation = install();
    const cwd = folderWith({ 'a.tt': '(10 -> $) - 2 - 3 -> !OUT::write' });
    const run = (): Promise<Outcome> => tailspin(['run', '-O0', 'a.tt'], { cwd, installation });
    const first = await run();
    expect(first).toEqual({ status: 0, stdout: '5', stderr: expect.stringContaining('warning[precedence]') });

    const compiler = bundledFiles(installation).filter((file) => /compilation-[\w-]+\.js/.test(file));
    for (const file of compiler) overwriteUnnoticed(file, 'throw new Error();');
    expect(await run()).toEqual(first);

    // It now wants the compiler again, which is broken.
    fs.appendFileSync(join(installation, 'dist/bin/worker.js'), '\n');
    expect(await run()).toMatchObject({ status: 70 });
  });

  test('an edit to a module in TAILSPIN_MODULES is seen, even at the same size and time', async ({
    expect,
  }) => {
    const cwd = folderWith({
      'a.tt': "use 'module:words' stand-alone\n$words/word -> !OUT::write",
      'modules/words.tt': "def word: 'old';",
    });
    const words = join(cwd, 'modules/words.tt');
    const run = (): Promise<Outcome> => {
      fs.utimesSync(words, 1, 1);
      return tailspin(['run', '-O0', 'a.tt'], { cwd, env: { TAILSPIN_MODULES: join(cwd, 'modules') } });
    };
    expect(await run()).toEqual(printed('old'));
    fs.writeFileSync(words, "def word: 'new';");
    expect(await run()).toEqual(printed('new'));
  });

  test('a damaged entry or an unusable folder changes nothing but time', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': "'fine' -> !OUT::write" });
    const run = (cache: string): Promise<Outcome> =>
      tailspin(['run', '-O0', 'a.tt'], { cwd, env: { TAILSPIN_CACHE_DIR: cache } });
    await run('cache');
    // The damage leaves a valid module, which would print something else.
    const [entry = ''] = entriesIn(join(cwd, 'cache'));
    fs.writeFileSync(entry, fs.readFileSync(entry, 'latin1').replaceAll('fine', 'fire'), 'latin1');
    expect(await run('cache')).toEqual(printed('fine'));
    expect(await run('a.tt/not-a-folder')).toEqual(printed('fine'));
  });

  test('--no-cache writes nothing', async ({ expect }) => {
    const cwd = folderWith({ 'a.tt': '1 -> !OUT::write' });
    const env = { TAILSPIN_CACHE_DIR: 'cache' };
    expect(await tailspin(['run', '-O0', '--no-cache', 'a.tt'], { cwd, env })).toEqual(printed('1'));
    expect(fs.readdirSync(cwd)).toEqual(['a.tt']);
  });
});
