// Pipelines take their input as it comes, and `check` says when one cannot.
import { describe, expect, test } from 'vitest';
import { check, compile } from '../dist/driver/node.js';
import { instantiate, TailspinError } from '../dist/runtime/index.js';
import { memoryHost, TIMEOUT } from './harness.js';

const USES = "use 'std:json' stand-alone use 'std:csv' stand-alone use 'std:files' stand-alone\n";
const hostOf = (source: string) => ({ host: memoryHost({ '/main.tt': USES + source }) });
const RECORDS = 40;

/** Whether anything is written before the last record has been asked for. */
async function streams(source: string, record: string): Promise<boolean> {
  const { wasm } = await compile('/main.tt', { ...hostOf(source), verify: true });
  let [taken, takenAtFirstOutput] = [0, Infinity];
  function* records<T>(make: (line: string) => T) {
    while (taken++ < RECORDS) yield make(record);
  }
  const bytes = records((line) => Buffer.from(`${line}\n`));
  const program = await instantiate(wasm, {
    stdin: () => bytes.next().value ?? null,
    stdout: () => (takenAtFirstOutput = Math.min(taken, takenAtFirstOutput)),
    outputBuffer: 0,
    modules: { 'std:files': { open: () => bytes, lines: () => records(String) } },
  });
  await program.run();
  return takenAtFirstOutput < RECORDS;
}

const warningsOn = async (source: string) =>
  (await check('/main.tt', hostOf(source))).filter(({ code }) => code === 'holds-input');

const ARMS = Array.from({ length: 30 }, (_, i) => `<{a: <=${i + 2}>}> $.a::raw * ${i} !`);
const LARGE_STAGE = `\\(${ARMS.join(' ')} <> 1 ! \\)`;

describe('a chain streams, with no warning,', { timeout: TIMEOUT }, () => {
  test.each([
    ['through json/parse and json/print', '$IN::lines -> json/parse -> json/print -> !OUT::write'],
    ['from a file', "'f' -> files/open -> json/read -> json/print -> !OUT::write"],
    ["from a file's lines", "'f' -> files/lines -> json/parse -> json/print -> !OUT::write"],
    ['from CSV', "$IN -> csv/read&{quote: ''} -> csv/line -> !OUT::write"],
    [
      'while bad records go to ERR',
      "sink report '$.line;' -> !ERR::write end report $IN -> json/read&{onBad: report} -> !OUT::write",
    ],
    [
      'through stages that store under one key',
      "$IN -> json/read -> {name: $.b} -> \\(<{name: <='x'>}> {name: $.name} ! \\) -> !OUT::write",
    ],
    [
      'into a large stage, from several places',
      `templates fill {a: 0} ! {a: 0} ! end fill $IN -> json/read&{onBad: fill} -> ${LARGE_STAGE} -> !OUT::write`,
    ],
    [
      'from a source that is used twice',
      `source records $IN -> json/read -> ${LARGE_STAGE} ! end records $records -> !OUT::write $records -> !VOID`,
    ],
  ])('%s', async (_, source) => {
    expect(await streams(source, '{"a":1,"b":"x"}')).toBe(true);
    expect(await warningsOn(source)).toEqual([]);
  });
});

describe('a chain that has to hold its input', { timeout: TIMEOUT }, () => {
  test.each([
    [
      "$IN::lines -> \\('.' -> !OUT::write $ ! \\) -> json/parse -> !OUT::write",
      "before `OUT::write` starts: both it and `\\('.' -> !OUT::write $ ! \\)` write the output, or exit",
    ],
    [
      "$IN::lines -> '$;$IN::readline;' -> !OUT::write",
      "before `'$;$IN::readline;'` starts: both it and `$IN::lines` read the input",
    ],
    [
      'source run @: 0; $IN -> json/read -> \\(@run: $@run + 1; $ ! \\) -> [$@run] ! end run $run -> !OUT::write',
      'before `[$@run]` starts: both it and `\\(@run: $@run + 1; $ ! \\)` use the state @run',
    ],
  ])('gets a warning that names the two stages: %s', async (source, message) => {
    expect(await warningsOn(source)).toMatchObject([
      { severity: 'warning', message: `All of the input is held in memory ${message}` },
    ]);
  });

  test('does hold it', async () => {
    expect(
      await streams(
        'source run @: 0; $IN -> json/read -> \\(@run: $@run + 1; $ ! \\) -> [$@run] ! end run $run -> !OUT::write',
        '1',
      ),
    ).toBe(false);
  });
});

describe('the core system', { timeout: TIMEOUT }, () => {
  async function run(source: string, stdin = '') {
    const events: string[] = [];
    const { wasm } = await compile('/main.tt', { ...hostOf(source), optimize: 0 });
    const program = await instantiate(wasm, {
      stdin,
      stdout: (text) => events.push(`out ${text}`),
      stderr: (text) => events.push(`err ${text}`),
    });
    return { code: await program.run(), events };
  }

  test('writes to ERR after what was written to OUT before, and exits with a code', async () => {
    expect(
      await run('1 -> !OUT::write 2 -> !ERR::write 3 -> !OUT::write 4 -> !SYS::exit 5 -> !OUT::write'),
    ).toEqual({
      code: 4,
      events: ['out 1', 'err 2', 'out 3'],
    });
  });

  test('refuses an exit code that a process cannot have', async () => {
    await expect(run('256 -> !SYS::exit')).rejects.toThrow(TailspinError);
  });

  test('gives the rest of the input as it is', async () => {
    expect(
      (await run("$IN::readline -> !VOID '[$IN::text;][$IN::text;]' -> !OUT::write", '\ufeffa\r\nb\r\nc'))
        .events,
    ).toEqual(['out [b\r\nc][]']);
  });

  test('closes a file that a failed run was reading', async () => {
    let isClosed = false;
    function* open() {
      try {
        yield* ['{}\n{}\n', 'x\n', '{}\n', '{}\n'];
      } finally {
        isClosed = true;
      }
    }
    const { wasm } = await compile('/main.tt', {
      ...hostOf("'log.jsonl' -> files/open -> json/read -> !VOID"),
      optimize: 0,
    });
    await expect((await instantiate(wasm, { modules: { 'std:files': { open } } })).run()).rejects.toThrow(
      'log.jsonl, line 3, column 1',
    );
    expect(isClosed).toBe(true);
  });
});
