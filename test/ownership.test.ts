// Which arrays are changed in place, read from the IR, and what `check` says of those that are copied.
import { describe, expect, test } from 'vitest';
import { check, compile } from '../dist/driver/node.js';
import { instantiate, loadLibrary } from '../dist/runtime/index.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';
import { startServer } from './lsp-client.js';
import { THREADED, threadedProgram } from './threaded-programs.ts';

const hostOf = (source: string) => memoryHost({ '/main.tt': source });

const built = (source: string, options = {}) =>
  compile('/main.tt', { host: hostOf(source), emit: 'ir', quick: true, ...options });

const irOf = async (source: string): Promise<string> => (await built(source)).text!;

/** For each warning, the text at the write and at its note. */
async function copiesIn(source: string): Promise<string[][]> {
  const found = await check('/main.tt', { host: hostOf(source), copies: true });
  const lines = source.split('\n');
  const textAt = ({ line, column }) => /^[^ ;]*/.exec(lines[line - 1].slice(column - 1))![0];
  return found
    .filter(({ code }) => code === 'copies-array')
    .map(({ position, notes }) => [
      `line ${position!.line}`,
      `${textAt(notes![0].position)} in line ${notes![0].position.line}`,
    ]);
}

describe('an array whose old value is dead', { timeout: TIMEOUT }, () => {
  test.each(Object.entries(THREADED))('is not copied %s', async (_, definitions) => {
    const source = threadedProgram(definitions);
    const { text, wasm } = await built(source);
    expect(text!.match(/.*\b(snapshot|splice)\(.*/g)).toBeNull();
    let output = '';
    await (await instantiate(wasm, { args: ['40'], stdout: (written) => (output += written) })).run();
    expect(output).toBe(outputOf(await runSource(source, { optimize: 0, verify: false, args: ['40'] })));
  });
});

const N = 'def n: $ARGS::length + 2;';

test('the result of array templates goes into a state without a snapshot', { timeout: TIMEOUT }, async () => {
  const ir = await irOf(`${N}
    templates count
      @: $ -> \\[i]({seen: $i} ! \\);
      1..$n -> @($).seen: 0;
      $@ !
    end count
    [1..$n] -> count -> !OUT::write`);
  expect(ir).toContain('selection(');
  expect(ir).not.toContain('snapshot(');
});

const KEPT = `${N}
  source main
    @: [1..$n -> 0];
    1..$n -> \\(def old: $@main;
      @main($): 1;
      $old(1) ! \\) !
  end main
  $main -> !OUT::write`;

const BACKTRACKING = `${N}
  templates solve
    when <?($(last) <~=0>)> do $ !
    otherwise def board: $;
      1..$n -> \\(def k: $;
        @: $board;
        @($k): $@($k) + 1;
        $@ -> \\(<?($($k) <=1>)> $ -> solve ! \\) ! \\) !
  end solve
  [1..$n -> 0] -> solve -> !OUT::write`;

const HISTORY = `${N}
  processor Log
    @: [1..$ -> 0];
    source all $@Log ! end all
    sink mark @Log($): 1; end mark
  end Log
  def log: $n -> Log;
  [1..$n -> \\($ -> !log::mark $log::all ! \\)] -> !OUT::write`;

describe('an array whose old value is needed', { timeout: TIMEOUT }, () => {
  test.each([
    ['by a definition', KEPT, '01'],
    ['by the next try', BACKTRACKING, '[1, 1][0, 1]'],
    ['by a list of results', HISTORY, '[[1, 0], [1, 1]]'],
  ])('%s costs one copy, and stays as it was', async (_, source, output) => {
    const ir = await irOf(source);
    // A recursion is unrolled, with the write in each copy.
    expect(ir.match(/\bsnapshot\(/g)).toHaveLength(ir.match(/\bown\(/g)!.length);
    expect(outputOf(await runSource(source, { quick: true }))).toBe(output);
  });

  test('by one of very many definitions stays as it was', async () => {
    const names = Array.from({ length: 130 }, (_, i) => `a${i}`);
    const source = `${N}
      templates mark @: $; @(1): 0; $@(1) ! end mark
      ${names.map((name, i) => `def ${name}: [$n, ${i}]; $${name} -> mark -> !OUT::write`).join('\n')}
      ${names.map((name) => `$${name}(1) -> !OUT::write`).join('\n')}`;
    expect(outputOf(await runSource(source, { quick: true }))).toBe('0'.repeat(130) + '2'.repeat(130));
  });

  test('by a library whose call fails stays in its state', async () => {
    const source = `
      processor Tape
        @: [0, 0];
        source cells $@Tape ! end cells
        sink mark def k: $; @Tape: $@Tape -> \\(@: $; @(1): 7; @(2): 6 ~/ $k; $@ ! \\); end mark
      end Tape
      def tape: $Tape;
      sink mark $ -> !tape::mark end mark
      source cells $tape::cells ! end cells`;
    const library = await loadLibrary((await built(source, { library: true })).wasm);
    expect(() => library.mark(0)).toThrow();
    const before = library.cells();
    library.mark(2);
    expect([before, library.cells()]).toEqual([[[0, 0]], [[7, 3]]]);
  });

  test('by a library whose call gives too many new values stays in its state', async () => {
    const source = `
      processor Tape
        @: [0, 0];
        source cells $@Tape ! end cells
        sink mark def more: $; @Tape: $@Tape -> \\(@: $; @(1): $@(1) + 1; $@ ! $more -> \\(<=1> [1] ! \\) ! \\); end mark
      end Tape`;
    const [tape] = (await loadLibrary((await built(source, { library: true })).wasm)).Tape();
    tape.mark(0);
    expect(() => tape.mark(1)).toThrow();
    expect(tape.cells()).toEqual([[1, 0]]);
  });
});

test('a program that changes nothing keeps no count of holders', { timeout: TIMEOUT }, async () => {
  const ir = await irOf(`${N}
    source main @: {best: [0]}; 1..$n -> @: {best: [$, $@.best(1)]}; $@ ! $@ ! end main
    [$main] -> !OUT::write`);
  expect(ir).not.toMatch(/snapshot|adopt|takeFrom|spread/);
});

describe('the warning about copies', { timeout: TIMEOUT }, () => {
  test('is at the write, with a note at the read that keeps the old value', async () => {
    expect(await copiesIn(KEPT)).toEqual([['line 5', '$@main in line 4']]);
    expect(await copiesIn(BACKTRACKING)).toEqual([['line 7', '$board in line 6']]);
    expect(await copiesIn(HISTORY)).toEqual([['line 5', '$log::all in line 8']]);
  });

  test.each([
    [
      'the old value is read before the write',
      KEPT.replace('@main($): 1;', '').replace('$old(1) !', '@main($): $old(1);'),
    ],
    [
      'the old value is kept only once',
      KEPT.replace('1..$n -> \\(def old: $@main;', 'def old: $@main; 1..$n -> \\('),
    ],
    [
      'each round writes to a new array',
      KEPT.replace('def old: $@main;', '@main: [1..$n]; @main(1): $; def old: [$@main, $@main];').replace(
        '@main($): 1;',
        '',
      ),
    ],
  ])('is not given if %s', async (_, source) => {
    expect(await copiesIn(source)).toEqual([]);
  });

  test('follows the other diagnostics in an editor that asks for it', async () => {
    const server = await startServer(null, undefined, { copies: true });
    expect(await server.edit('file:///main.tt', KEPT)).toEqual([]);
    expect(await server.nextDiagnostics('file:///main.tt')).toMatchObject([
      {
        code: 'copies-array',
        severity: 3,
        relatedInformation: [{ location: { range: { start: { line: 3 } } } }],
      },
    ]);
    expect(await server.edit('file:///main.tt', KEPT.replace('$old(1)', '$old::length'))).toEqual([]);
    expect(server.log).toEqual([]);
    await server.stop();
  });

  test('is given only when asked for', async () => {
    expect(await check('/main.tt', { host: hostOf(KEPT) })).toEqual([]);
  });
});
