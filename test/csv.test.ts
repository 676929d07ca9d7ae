// std:csv, on files as spreadsheets save them.
import { describe, expect, test, vi } from 'vitest';
import { TIMEOUT } from './harness.js';
import { cutAt, reader } from './readers/programs.ts';

vi.setConfig({ testTimeout: TIMEOUT });

const DATA = 'data price <"EUR"> ';
const rows = await reader(`${DATA} $IN -> csv/read`);
const withOptions = (options: string) => reader(`${DATA} $IN -> csv/read&{${options}}`, 0);

describe('csv/read', () => {
  const PLAIN = 'name,zip,price\n"Å, ""Jr""",02134,19.5\nBo,,\n';
  const EXPECTED = {
    lines: ['{"name":"Å, \\"Jr\\"","zip":"02134","price":19.5}', '{"name":"Bo","zip":"","price":null}'],
  };

  test.each([
    ['a plain file', PLAIN],
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
    ['CR LF', PLAIN.replaceAll('\n', '\r\n')],
    ['no last line end', PLAIN.trimEnd()],
    ['semicolons and a decimal comma', 'name;zip;price\n"Å, ""Jr""";02134;19,5\nBo;;\n'],
    ['tabs', 'name\tzip\tprice\n"Å, ""Jr"""\t02134\t19.5\nBo\t\t\n'],
    ['a line that names the separator', 'sep=|\r\nname|zip|price\n"Å, ""Jr"""|02134|19.5\nBo||\n'],
    ['empty rows', '\n,,\nname,zip,price\n\n"Å, ""Jr""",02134,19.5\n,,\n  \nBo,,\n\n'],
    ['spaces around names', PLAIN.replace('name,zip,price', ' name , zip,price\u00a0')],
    ['a space after each separator', 'name, zip, price\n"Å, ""Jr""", "02134", 19.5\nBo, , \n'],
    ['empty columns at the end', PLAIN.replaceAll('\n', ',,\n')],
  ])('reads %s, cut at any byte', async (_, input) => {
    const bytes = Buffer.from(input);
    for (let cut = 1; cut <= bytes.length; cut++) expect(await rows(cutAt(bytes, cut))).toEqual(EXPECTED);
  });

  test.each([
    ['1.234', ',', 1.234],
    ['"1,5"', ',', 1.5],
    ['"0,234"', ',', 0.234],
    ['"1,234.5"', ',', 1234.5],
    ['"1,234,567"', ',', 1234567],
    ['1.234,5', ';', 1234.5],
    ['1\u00a0234,5', ';', 1234.5],
    ['19.95', ';', 19.95],
    [' +.5e1 ', ',', 5],
    ['007', ',', 7],
  ])('reads the number %s between %s', async (cell, separator, price) => {
    expect((await rows(`a${separator}price\nx${separator}${cell}\n`)).lines).toEqual([
      JSON.stringify({ a: 'x', price }),
    ]);
  });

  test("lets a column's other numbers settle what a mark means", async () => {
    expect(
      (await rows('a;price\nx;1,234\nx;2,5\nx;1.234\n')).lines.map((line) => JSON.parse(line).price),
    ).toEqual([1.234, 2.5, 1234]);
  });

  test.each([
    ['Sales in March\na,b\n1,2\n3,4\n', 'line 1, column 1: there seems to be a title', 'skip: 1'],
    ['Sales,,\n,,\na,b,c\n1,2,3\n', 'line 1, column 1: there seems to be a title', 'skip: 2'],
    [
      'a,b,a\n1,2,3\n',
      'line 1, column 1: the header has the name a twice',
      "header: ['a', 'b', 'c'], skip: 1",
    ],
    ['a,price\nx,"1,234"\n', 'line 2, column 4: 1,234 is ambiguous', "decimal: ','"],
    ['a;price\nx;1.234\n', 'line 2, column 3: 1.234 is ambiguous', "decimal: '.'"],
    ['a,b;c\n1,2;3\n', 'line 1, column 1: the separator could be , or ;', "separator: ';'"],
    [
      Buffer.from('a,b\n1,\xe9\n', 'latin1'),
      'line 2, column 3: this is not valid UTF-8',
      "encoding: 'windows-1252'",
    ],
    [
      Buffer.from('\xe9,b\n1,2\n', 'latin1'),
      'line 1, column 1: the header is not valid UTF-8',
      "encoding: 'latin1'",
    ],
    ['a\tb\n"5 inches\tx\n', 'line 2, column 1: an unclosed quote', "quote: ''"],
  ])('names the cause in %j, and the option that settles it', async (input, problem, options) => {
    const { error } = await rows(input);
    expect(error).toContain(`standard input, ${problem}`);
    expect(error).toMatch(new RegExp(`option.* ${/\w+/.exec(options)}`));
    expect(await (await withOptions(options))(input)).toEqual({
      lines: [expect.any(String), ...(options === 'skip: 1' ? [expect.any(String)] : [])],
    });
  });

  test('decodes a legacy code page', async () => {
    const read = await withOptions("encoding: 'windows-1252'");
    expect((await read(Buffer.from('a,b\n\x80,\xe9\n', 'latin1'))).lines).toEqual(['{"a":"€","b":"é"}']);
  });

  test('hands each bad row to onBad, and goes on', async () => {
    const { lines } = await (
      await withOptions('onBad: marked')
    )('a,price\nx\nx,1,2\n"two\nlines",oops\n"x,3\ny,4\n');
    expect(lines.map((line) => JSON.parse(line).bad ?? line)).toEqual([
      [2, 'x', 'too few cells: 1, where the header has 2'],
      [3, 'x,1,2', expect.stringContaining('too many cells: 3, where the header has 2')],
      [4, '"two\nlines",oops', `price must be <"EUR">, but is 'oops'`],
      [6, '"x,3', expect.stringContaining('an unclosed quote')],
      '{"a":"y","price":4}',
    ]);
  });

  test('refuses a quote that never closes without reading all that follows', async () => {
    let blocks = 0;
    const filler = Buffer.from('1,2\n'.repeat(16_000));
    const { error } = await rows(() => (blocks++ === 0 ? Buffer.from('a,b\n1,2\n1,"2\n') : filler));
    expect(error).toContain('line 3, column 1: the record that starts here has more than 16777216 bytes');
    expect(blocks).toBeLessThan(300);
  });

  test('reads one column, and a first column with no name', async () => {
    expect((await rows('a\nx y\n""\n')).lines).toEqual(['{"a":"x y"}', '{"a":""}']);
    expect((await rows(',a\n0,x\n')).lines).toEqual(['{"":"0","a":"x"}']);
  });

  test('gives nothing for an empty file or a header alone', async () => {
    expect([await rows(''), await rows('a,b\n')]).toEqual([{ lines: [] }, { lines: [] }]);
  });

  test('gives arrays without a header', async () => {
    expect((await (await withOptions('header: json#false'))('1,2\n3\n')).lines).toEqual([
      '["1","2"]',
      '["3"]',
    ]);
  });

  test('reads symbols by name, and lets an empty number go on under its key', async () => {
    const read = await reader(`${DATA} data paid <json#> $IN -> csv/read -> {price: $.price, paid: $.paid}`);
    expect((await read('paid,price\nTRUE,\nfalse,2\n')).lines).toEqual([
      '{"paid":true,"price":null}',
      '{"paid":false,"price":2}',
    ]);
  });

  test('refuses an option that makes no sense', async () => {
    expect((await (await withOptions("separator: ', '"))('a,b\n')).error).toBe(
      'The option separator of csv/read must be one ASCII character, and no quote or line end',
    );
  });
});

describe('csv/line', async () => {
  const line = await reader(
    `$IN -> json/read -> [$ -> csv/line, $ -> csv/line&{separator: ';', guard: json#false}]`,
  );
  const linesOf = async (value: unknown) => JSON.parse((await line(JSON.stringify(value))).lines[0]);

  test('quotes only what needs it', async () => {
    expect(
      await linesOf({ z: 'a,b', y: 'say "hi"', x: 'two\nlines', w: 1.5, v: null, u: true, t: [1, 2] }),
    ).toEqual([
      '"a,b","say ""hi""","two\nlines",1.5,,true,"[1,2]"',
      'a,b;"say ""hi""";"two\nlines";1.5;;true;[1,2]',
    ]);
  });

  test('guards formulas but not numbers, unless told not to', async () => {
    expect(await linesOf(['=1+1', '@x', '+cmd', '-2+3', '-5', '+1.5e-3', -5])).toEqual([
      "'=1+1,'@x,'+cmd,'-2+3,-5,+1.5e-3,-5",
      '=1+1;@x;+cmd;-2+3;-5;+1.5e-3;-5',
    ]);
  });

  test('keeps a row of empty cells from being taken for no row', async () => {
    expect(await linesOf(['', null])).toEqual(['"",', '"";']);
  });

  test('writes the columns that are asked for, and names those of a structure', async () => {
    const read = await reader(
      `$IN -> json/read -> [$ -> csv/line&{columns: ['b', 'missing', 'a']}, $ -> csv/columns]`,
    );
    expect((await read('{"c":0,"a":1,"b":2}')).lines).toEqual(['["2,,1",["c","a","b"]]']);
  });
});
