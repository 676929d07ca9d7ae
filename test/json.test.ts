// std:json, on input as it comes.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { TIMEOUT } from './harness.js';
import { cutAt, inChunks, reader } from './readers/programs.ts';

vi.setConfig({ testTimeout: TIMEOUT });
afterEach(() => void vi.restoreAllMocks());

const values = await reader('$IN -> json/read');
const items = await reader('$IN -> json/items');
const lenient = await reader('$IN -> json/read&{onBad: marked}', 0);
const lenientItems = await reader('$IN -> json/items&{onBad: marked}', 0);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function endless(start: string, repeated: string) {
  const block = Buffer.from(repeated.repeat(50_000 / repeated.length));
  const source = { blocks: 0, read: () => (source.blocks++ === 0 ? Buffer.from(start) : block) };
  return source;
}

describe('json/read', () => {
  test.each([
    [
      'a whole number as an integer',
      '[1.0, 1.5e1, -0, 9007199254740993.0, 9223372036854775807]',
      '[1,15,0,9007199254740993,9223372036854775807]',
    ],
    [
      'another as a float',
      '[0.1, 1e21, 1.5E-7, 123456.7890123, 0.30000000000000004]',
      '[0.1,1e+21,1.5e-7,123456.7890123,0.30000000000000004]',
    ],
    [
      'the digits of what fits neither',
      '[18000000000000000001, -1E400, 1.5e-400]',
      '[18000000000000000001,-1E400,1.5e-400]',
    ],
    [
      'keys in their order, numbers too',
      '{"b":1,"10":2,"a":{"z":1,"2":2}}',
      '{"b":1,"10":2,"a":{"z":1,"2":2}}',
    ],
    ['the last value of a repeated key, in its first place', '{"a":1,"b":2,"\\u0061":3}', '{"a":3,"b":2}'],
    [
      'keys that mean something to JavaScript',
      '{"__proto__":1,"$unit":"m","":2}',
      '{"__proto__":1,"$unit":"m","":2}',
    ],
  ])('keeps %s', async (_, input, output) => {
    expect(await values(input)).toEqual({ lines: [output] });
  });

  test('takes values that share a line or span several', async () => {
    expect((await values('{"a":1}{"a":2} [3][4]\r\n\r\n5 "six"\r{\n "b": 7\n}')).lines).toEqual([
      '{"a":1}',
      '{"a":2}',
      '[3]',
      '[4]',
      '5',
      '"six"',
      '{"b":7}',
    ]);
  });

  const SAMPLE = '{"é😀":["\\ud83d\\ude00\\n",-12.5e1,true,false,null]}\n';
  test.each([
    ['UTF-8', Buffer.from(SAMPLE)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${SAMPLE}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${SAMPLE}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${SAMPLE}`).swap16()],
    ['UTF-16LE without one', utf16(SAMPLE)],
  ])('reads %s, cut at any byte', async (_, bytes) => {
    for (let cut = 1; cut < bytes.length; cut++)
      expect(await values(cutAt(bytes, cut))).toEqual({ lines: ['{"é😀":["😀\\n",-125,true,false,null]}'] });
  });

  test.each([
    ['{"a":1,}', 8, 'expected a key in double quotes: JSON allows no trailing comma'],
    ['[1, /* two */ 2]', 5, 'expected a value: JSON allows no comment'],
    ['{"é":NaN}', 6, 'expected a value: JSON has no NaN or Infinity'],
    ['[-Infinity]', 3, 'expected a digit: JSON has no NaN or Infinity'],
    [
      "{'a':1}",
      2,
      'expected a key in double quotes: JSON has only straight double quotes, not single or curly ones',
    ],
    ['[None]', 2, 'expected a value: JSON has only true, false and null, in lower case'],
    ['[007]', 3, 'expected , or ]: a number cannot have a leading zero'],
    ['["a', 2, 'a malformed string: it has an unclosed quote'],
    [
      '["C:\\dir"]',
      5,
      'a malformed string: JSON has no such escape, and a backslash itself is written twice',
    ],
    ['{"a":1', 7, 'the line ends before its value does: a bracket is left open'],
    ['404 not found', 5, 'expected a value, but found "not"'],
    ['2031-11-24', 5, 'expected the end of the line, but found "-"'],
  ])('names the place and the cause in %s', async (line, column, problem) => {
    expect(await values(`{}\n${line}\n{}\n`)).toEqual({
      lines: ['{}'],
      error: `standard input, line 2, column ${column}: ${problem}\n  ${line}`,
    });
  });

  test.each([['c0af'], ['eda080'], ['f4908080'], ['e9'], ['80']])(
    'refuses the malformed UTF-8 %s',
    async (hex) => {
      const { error } = await values(
        Buffer.concat([Buffer.from('["a'), Buffer.from(hex, 'hex'), Buffer.from('"]')]),
      );
      expect(error).toContain('line 1, column 4: this is not valid UTF-8');
    },
  );

  test.each(['\n', '\r\n', '\r'])('counts lines that end in %j through a long input', async (lineEnd) => {
    const { lines, error } = await values(
      inChunks(`${`{"é":"abc"}${lineEnd}`.repeat(30_000)}{"é":x}`, () => 4099),
    );
    expect(lines).toHaveLength(30_000);
    expect(error).toContain('line 30001, column 6:');
  });

  test('reads objects that are used as maps, with more keys than it remembers', async () => {
    const record = (n: number) =>
      JSON.stringify(
        Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`k${(i * 7919 + n) % 30_011}`, { i }])),
      );
    expect((await values(`${record(1)}\n${record(2)}`)).lines).toEqual([record(1), record(2)]);
  });

  test('goes on after a bad record, and hands over all of it', async () => {
    const { lines } = await lenient('{"a":\n{"a":2}\noops\n{\n  "a": x,\n  "b": "c"\n}\n[3]');
    expect(lines.map((line) => JSON.parse(line).bad?.slice(0, 2) ?? line)).toEqual([
      [1, '{"a":'],
      '{"a":2}',
      [3, 'oops'],
      [4, '{\n  "a": x,\n  "b": "c"\n}'],
      '[3]',
    ]);
  });

  test('takes 10,000 levels of nesting, and refuses more without reading on', async () => {
    const count = await reader('$IN -> json/read -> ..=Count');
    expect(await count('['.repeat(10_000) + ']'.repeat(10_000))).toEqual({ lines: ['1'] });
    const source = endless('[', '[');
    expect((await count(source.read)).error).toContain(
      'column 10001: arrays and objects are nested more than 10,000 deep',
    );
    expect(source.blocks).toBeLessThan(5);
  });

  test('refuses a record that is over the limit without reading on', async () => {
    const source = endless('{}\n["', 'x');
    const { error } = await (await reader('$IN -> json/read&{limit: 100000}'))(source.read);
    expect(error).toContain('line 2, column 1: the record that starts here has more than 100000 bytes');
    expect(source.blocks).toBeLessThan(6);
  });

  test('reads on from where readline stopped, and counts those lines', async () => {
    const read = await reader('$IN::readline -> !VOID $IN -> json/read');
    expect(await read('title\r\n1\r\nx')).toMatchObject({
      lines: ['1'],
      error: expect.stringContaining('line 3, column 1'),
    });
  });

  test('can be used while another reader is at work', async () => {
    const read = await reader('$IN -> json/read -> [$.n::raw, $.inner -> json/read, $.inner -> json/parse]');
    const records = Array.from({ length: 5000 }, (_, n) => ({
      n,
      inner: JSON.stringify({ text: 'é\ud800'.repeat(n % 9) }),
    }));
    const { lines } = await read(records.map((record) => JSON.stringify(record)).join('\n'));
    expect(lines).toEqual(records.map(({ n, inner }) => `[${n},${inner},${inner}]`));
  });

  test('works in an engine without the string builtins', async () => {
    const compile = WebAssembly.compile;
    vi.spyOn(WebAssembly, 'compile').mockImplementation((bytes) => compile(bytes));
    const read = await reader('$IN -> json/read -> json/print -> json/parse', 0);
    expect((await read(SAMPLE)).lines).toEqual(['{"é😀":["😀\\n",-125,true,false,null]}']);
  });
});

describe('json/items', () => {
  test('gives each element before the array has ended', async () => {
    const firstThree = await reader(
      '$IN -> json/items -> \\(<{n: <=3>}> 0 -> !SYS::exit <> $ ! \\) -> ..=Count',
    );
    const source = endless('[{"n":1},{"n":2},{"n":3}', ',{}');
    expect(await firstThree(source.read)).toEqual({ lines: [] });
    expect(source.blocks).toBe(2);
  });

  test('counts columns along one long line', async () => {
    expect((await items(`[${'"é",'.repeat(50_000)}x]`)).error).toContain(
      'line 1, column 200002: expected a value',
    );
  });

  test.each([
    ['{"a":[1]}', 'expected the [ of an array (json/read takes any value), but found "{"'],
    ['[1,2,]', 'JSON allows no trailing comma'],
    ['[1,2', 'expected , or ], but the text ends'],
    ['[1 2]', 'expected , or ], but found "2"'],
  ])('refuses %s', async (input, problem) => {
    expect((await items(input)).error).toContain(problem);
  });

  test('goes on after a bad element', async () => {
    const { lines } = await lenientItems('[1,\n{"a": [x, "],"]},\n3]');
    expect(lines.map((line) => JSON.parse(line).bad?.slice(0, 2) ?? line)).toEqual([
      '1',
      [2, '{"a": [x, "],"]}'],
      '3',
    ]);
  });
});

describe('a declared key', async () => {
  const read =
    await reader(`data total <"EUR">, ratio <FLOAT>, count <INT>, colour #{red, green}, paint <colour#>
    data sizes <[<"m">*]>, note <''|=json#null>, roll <1..6>
    $IN -> json/read&{onBad: marked} -> \\(<´´{bad: <>}> $.bad(3) ! <{ratio: <FLOAT>}> 'a float' ! <> '$;' ! \\)`);

  test.each([
    ['{"total":19.95,"in":[{"total":5}]}', '{in: [{total: 5"EUR"}], total: 19.95"EUR"}'],
    ['{"ratio":2}', 'a float'],
    ['{"sizes":[1,2.5],"paint":"red","note":null}', '{note: null, paint: red, sizes: [1"m", 2.5"m"]}'],
    ['{"count":2.5}', 'count must be <INT>, but is 2.5'],
    ['{"total":"5"}', `total must be <"EUR">, but is '5'`],
    [
      '{"total":null}',
      'total must be <"EUR">, but is null. To allow that, add |=json#null to its declaration',
    ],
    ['{"sizes":[1,"x"]}', `sizes must be <[<"m">*]>, but is [1, 'x']`],
    ['{"roll":7}', 'roll must be <1..6>, but is 7'],
  ])('decides how %s is read', async (input, output) => {
    expect(await read(input)).toEqual({ lines: [JSON.stringify(output)] });
  });
});
