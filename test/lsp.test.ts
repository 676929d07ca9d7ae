// The language server, through the protocol. In a source, ‸ marks the cursor.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TIMEOUT } from './harness.js';
import { startServer } from './lsp-client.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tailspin lsp ')));
const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
const MAIN = uriOf('main.tt');

const FILES = {
  'shapes.tt': '// Doubles a length.\ntemplates widen\n  $ * 2 !\nend widen\ndef unit: 1"m";\n',
  'report.tt': "use 'shapes' stand-alone\n'$:1 -> shapes/widen;' -> !OUT::write\n",
};

let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  server = await startServer(pathToFileURL(folder).href);
}, TIMEOUT);

afterAll(async () => {
  expect(server.log).toEqual([]);
  expect(await server.stop()).toBe(0);
  rmSync(folder, { recursive: true });
});

const documentOf = (text: string) => TextDocument.create('', '', 0, text);

async function ask(method: string, source: string, more = {}) {
  const text = source.replace('‸', '');
  await server.edit(MAIN, text);
  return server.request(method, MAIN, {
    position: documentOf(text).positionAt(source.indexOf('‸')),
    ...more,
  });
}

const placeOf = ({ uri, range }) =>
  `${basename(uri)}:${range.start.line}:${range.start.character}-${range.end.character}`;

describe('diagnostics', () => {
  test('follow an unsaved buffer, edit by edit', async () => {
    const [found] = await server.edit(MAIN, `'😀' -> 1"m" + 1"s" -> !OUT::write`);
    expect(found).toMatchObject({
      code: 'mixed-units',
      severity: 1,
      range: { start: { character: 8 }, end: { character: 19 } },
    });
    expect(
      await server.edit(MAIN, 'm', { start: { line: 0, character: 17 }, end: { line: 0, character: 18 } }),
    ).toEqual([]);
  });

  test('are given for a buffer that has no file', async () => {
    expect(await server.edit('untitled:1', '$nothing -> !VOID')).toMatchObject([{ code: 'unknown-name' }]);
    expect(await server.close('untitled:1')).toEqual([]);
  });

  test('show only the syntax errors while there are any', async () => {
    expect(await server.edit(MAIN, 'def a: (;\n$a -> !OUT::write')).toMatchObject([{ code: 'syntax' }]);
  });

  test('appear in the module where a call brings about a fault, and go when it does', async () => {
    const inModule = server.nextDiagnostics(uriOf('shapes.tt'));
    await server.edit(MAIN, "use 'shapes' stand-alone\n'wide' -> shapes/widen -> !OUT::write");
    expect(await inModule).toMatchObject([
      { code: 'wrong-type', relatedInformation: [{ location: { uri: MAIN } }] },
    ]);
    const cleared = server.nextDiagnostics(uriOf('shapes.tt'));
    await server.edit(MAIN, "use 'shapes' stand-alone\n1 -> shapes/widen -> !OUT::write");
    expect(await cleared).toEqual([]);
  });

  test('follow an unsaved change to an included file', async () => {
    await server.edit(MAIN, `include 'shapes' $unit + 1"m" -> !OUT::write`);
    const changed = server.nextDiagnostics(MAIN);
    await server.edit(uriOf('shapes.tt'), 'def unit: 1"s";');
    expect(await changed).toMatchObject([{ code: 'mixed-units' }]);
    const restored = server.nextDiagnostics(MAIN);
    await server.close(uriOf('shapes.tt'));
    expect(await restored).toEqual([]);
  });
});

describe('hover', () => {
  test.each([
    [
      'a definition, with its comment',
      '// How far.\ndef reach: 5"m";\n$re‸ach -> !VOID',
      'reach: <"m">',
      'How far.',
    ],
    ['a key', `{i‸d: 1, name: 'a'} -> !VOID`, 'id: <´id´ ..>'],
    ['a field', `def a: {size: {w: 1"m"}};\n$a.si‸ze.w -> !VOID`, 'size: <{w: <"m">}>'],
    ['$ after a range', '1"s"..3"s" -> ‸$ * 2 -> !VOID', '$: <"s">', 'This stage gets any number of values.'],
    [
      '$ after a filter',
      `$ARGS::length -> \\(<0> $ ! \\) -> [‸$] -> !VOID`.replace('<0>', '<=0>'),
      '$: <..>',
      'This stage gets at most one value.',
    ],
    [
      '$ in an arm, as narrowed',
      `[1, {a: 'x'}]... -> \\(<{}> ‸$ ! \\) -> !VOID`,
      `$: <{a: <''>}>`,
      'This stage gets any number of values.',
    ],
    ['a state', 'source s ‸@: [1"kg"]; $@ ! end s $s -> !VOID', '@: <[<"kg">*]>'],
    ['a state that is read', 'source s @: [1"kg"]; $@‸s(1) ! end s $s -> !VOID', '@s: <[<"kg">*]>'],
    ['the core system', '1 -> !O‸UT::write', 'OUT', 'Standard output, with the message write.'],
    [
      'a message of the core system',
      '1 -> !OUT::wr‸ite',
      'write',
      'Writes the value as text, with no line end.',
    ],
    ['a built-in message', '[1] -> $::la‸st -> !VOID', '$::last: <..>', 'The last index.'],
    [
      'the collector that a parameter belongs to',
      '1 -> ..=Sum&{o‸f: :()} -> !VOID',
      'Sum',
      'Collects the sum of what the lens "of" selects from each value.',
    ],
    ['standard error', '1 -> !E‸RR::write', 'ERR', 'Standard error, with the message write.'],
    ['exit', '1 -> !SYS::ex‸it', 'exit', 'Ends the program, with the given code from 0 to 255.'],
    [
      'a standard function',
      "use 'std:text' stand-alone\n'a' -> text/lo‸wer -> !VOID",
      'text/lower',
      'The text in lower case.',
    ],
    [
      'a standard function with another prefix, from its parameter',
      "use m from 'std:math' stand-alone\n8 -> m/log&{ba‸se: 2} -> !VOID",
      'm/log&{base?}',
      'The natural logarithm, or that to "base".',
    ],
    [
      'a standard collector',
      "use 'std:array' stand-alone\n1 -> ..=array/Bot‸tom&{count: 1} -> !VOID",
      'array/Bottom&{count:, by?}',
      'As array/Top, but for the least values, and with the least first.',
    ],
    [
      'a standard operator',
      "use 'std:math' stand-alone\n(4 math/g‸cd 6) -> !VOID",
      '(left math/gcd right)',
      'The greatest common divisor of two integers.',
    ],
    [
      'a function of std:files',
      "use 'std:files' stand-alone\n'.' -> files/li‸st -> !VOID",
      'files/list',
      'Each name in the folder at a path, sorted.',
    ],
    ['a float', 'def g‸g: 9.81"m/s2";', 'gg: <FLOAT"m/s2">'],
    [
      'a quoted key',
      `def a: {'unit price': 1.5"EUR"};\n$a.'un‸it price' -> !VOID`,
      `'unit price': <FLOAT"EUR">`,
    ],
    ['a structure with a quoted key', `def a‸a: {'5xx': 1"1"};`, `aa: <{'5xx': <"1">}>`],
    [
      'a built-in type',
      '1.5 -> \\(<FL‸OAT> $ ! \\) -> !VOID',
      'FLOAT',
      'Matches a float, but not an integer.',
    ],
    [
      'a built-in rule',
      'composer c\n<N‸UM>\nend c',
      'NUM',
      'Reads a number, with any sign, fraction and exponent.',
    ],
    ['a sink, which emits nothing', 'sink s‸s !VOID end ss 1 -> !ss', 'sink ss\n  requires <..>'],
    [
      'only the top of a type that is too long to read',
      'def lin‸k: 3 -> \\pair(<=0> {leafOfTheTree: 1"m"} ! <> {leftBranch: $ - 1 -> #, rightBranch: $ - 1 -> #} ! \\pair);',
      'link: <{leafOfTheTree: <>}|{leftBranch: <>, rightBranch: <>}>',
    ],
    ['a symbol', 'data c #{r, g} def x‸x: c#r;', 'xx: <c#>'],
    [
      'templates, as a contract',
      '// Scales <b>it</b>.\ntemplates scale&{by:} 1..2 -> 3"m" * $by ! end scale\n0 -> sc‸ale&{by: 2"1"} -> !VOID',
      'templates scale&{by: <"1">}\n  requires <..>\n  produces <"m">',
      'Emits any number of values for each call.',
      String.raw`Scales \<b\>it\</b\>.`,
    ],
    [
      'a name from an include',
      `include 'shapes'\n1"m" -> wi‸den -> !VOID`,
      'templates widen\n  requires <"m">\n  produces <"m">',
      'Emits exactly one value for each call.',
      'Doubles a length.',
    ],
    ['a name after an emoji, in a CR LF file', `def a: 1"m";\r\n\r\n'😀😀' -> $‸a -> !VOID\r\n`, 'a: <"m">'],
    ['a name in a file with a syntax error elsewhere', 'def a: 1"m";\ndef b: ) ;\n$‸a -> !VOID', 'a: <"m">'],
  ])('shows %s', async (_, source, code, ...remarks) => {
    const { contents } = await ask('hover', source);
    expect(contents.value).toBe([`\`\`\`tailspin\n${code}\n\`\`\``, ...remarks].join('\n\n'));
  });
});

describe('navigation', () => {
  test.each([
    ['the innermost definition', 'def a: 1;\nsource s def a: 2; $‸a ! end s', 'main.tt:1:13-14'],
    ['a module', "use 'shapes' stand-alone\n1 -> shapes/wi‸den -> !VOID", 'shapes.tt:1:10-15'],
    [
      'the message of the right processor',
      'processor A source get 1 ! end get end A\nprocessor B source get 2 ! end get end B\ndef b: $B; $b::g‸et -> !VOID',
      'main.tt:1:19-22',
    ],
    ['a parameter, from a call', 'source s&{n:} $n ! end s\n$s&{‸n: 1} -> !VOID', 'main.tt:0:10-11'],
    ['a rule', "composer c <wo‸rd>\nrule word: <'a'> end c", 'main.tt:1:5-9'],
    ['a declared type', 'data size <"m">\n{si‸ze: 1"m"} -> !VOID', 'main.tt:0:5-9'],
    [
      'a definition after an emoji, in a CR LF file',
      "\r\n'😀' -> !VOID def a: 1;\r\n'😀$‸a;' -> !VOID",
      'main.tt:1:18-19',
    ],
  ])('goes to %s', async (_, source, place) => {
    expect((await ask('definition', source)).map(placeOf)).toEqual([place]);
  });

  test('finds references in files that are not open', async () => {
    const found = await ask('references', "include 'shapes'\n1 -> wi‸den -> !VOID", {
      context: { includeDeclaration: false },
    });
    expect(found.map(placeOf)).toEqual(['main.tt:1:5-10', 'report.tt:1:15-20', 'shapes.tt:3:4-9']);
  });

  test('finds every mention of a key', async () => {
    const found = await ask('references', '{i‸d: 1} -> \\(<{id: <>}> $.id ! \\) -> !VOID', {
      context: { includeDeclaration: true },
    });
    expect(found.map(placeOf)).toEqual(['main.tt:0:1-3', 'main.tt:0:15-17', 'main.tt:0:26-28']);
  });

  test('gives an outline', async () => {
    const source =
      "data c #{r}\nprocessor P def d: 1; sink put !VOID end put end P\ncomposer n <r> rule r: <INT> end n\ntest 'it' assert 1 <=1> '' end 'it'‸";
    const named = (symbols) =>
      symbols.map(({ name, children }) => (children.length > 0 ? { [name]: named(children) } : name));
    expect(named(await ask('documentSymbol', source))).toEqual([
      'c',
      { P: ['d', 'put'] },
      { n: ['r'] },
      "'it'",
    ]);
  });
});

describe('rename', () => {
  async function renamed(source: string, newName: string): Promise<Record<string, string>> {
    const { changes } = await ask('rename', source, { newName });
    const texts = { ...FILES, 'main.tt': source.replace('‸', '') };
    return Object.fromEntries(
      Object.entries<TextEdit[]>(changes).map(([uri, edits]) => [
        basename(uri),
        TextDocument.applyEdits(documentOf(texts[basename(uri)]), edits),
      ]),
    );
  }

  test.each([
    [
      'its end, its state and interpolations',
      "source o‸ld @: 1; \\(@old: $@old; ^@old ! \\) -> !VOID end old\r\n'😀 old $old;' -> !OUT::write".replace(
        '\\(@old',
        '1 -> \\(@old',
      ),
      /(?<!😀 )old/g,
    ],
    [
      'a message, but not its namesake',
      'processor P source old 1 ! end old end P\ndef old: $P; $old::o‸ld -> !VOID',
      /(?<=source |end |::)old/g,
    ],
    ['a parameter and its arguments', 'templates t&{o‸ld:} $old ! end t\n1 -> t&{old: 1} -> !VOID', /old/g],
    ['named inline templates', '1 -> \\o‸ld(@old: 1; $@old ! \\old) -> !VOID', /old/g],
    ['a rule', 'composer c <old> <old>? rule o‸ld: <INT> end c', /old/g],
    ['a capture', 'composer c (def old: <INT>;) $o‸ld (def old: <INT>;) end c', /old/g],
    ['a typestate', 'processor P @old: 1; state o‸ld source s $@old ! end s end old end P', /old/g],
  ])('covers %s', async (_, source, occurrences) => {
    expect(await renamed(source, 'fresh-one')).toEqual({
      'main.tt': source.replace('‸', '').replace(occurrences, 'fresh-one'),
    });
  });

  test('covers other files, and keeps their prefixes', async () => {
    expect(await renamed("include 'shapes' 1 -> wi‸den -> !VOID", 'grow')).toEqual({
      'main.tt': "include 'shapes' 1 -> grow -> !VOID",
      'shapes.tt': FILES['shapes.tt'].replaceAll('widen', 'grow'),
      'report.tt': FILES['report.tt'].replace('widen', 'grow'),
    });
  });

  test.each([
    ['a name that is taken', 'def ‸a: 1; def b: 2;', 'b', 'would collide'],
    ['a name that would hide another', 'def b: 1; source s def ‸a: 2; $a + $b ! end s', 'b', 'would collide'],
    ['a name that would be hidden', 'def ‸a: 1; source s def b: 2; $a + $b ! end s', 'b', 'would collide'],
    [
      'a name that is taken in another file',
      "include 'shapes' 1 -> wi‸den -> !VOID",
      'unit',
      'would collide',
    ],
    ['a built-in name that is in use', 'def ‸a: 1; $a -> ..=Count -> !VOID', 'Count', 'would collide'],
    ['what is not a name', 'def ‸a: 1;', '1st', 'is not a name'],
    ['a reserved word', 'def ‸a: 1;', 'VOID', 'cannot be used as a name'],
    ['a key', '{‸a: 1} -> !VOID', 'b', 'part of the data'],
    [
      'a parameter whose tag is written out',
      'source s&{‸n:} $n -> \\(<=n´1> 1 ! \\) ! end s',
      'm',
      'is also a key or tag',
    ],
    [
      'a message that the language sends',
      'processor C sink accumulate !VOID end accumulate source re‸sult 1 ! end result end C',
      'total',
      'a meaning to the language',
    ],
    ['a file that cannot be read in full', 'def ‸a: 1; def b: ) $a;', 'c', 'fix its errors first'],
  ])('refuses %s', async (_, source, newName, reason) => {
    await expect(ask('rename', source, { newName })).rejects.toThrow(reason);
  });
});

describe('completion', () => {
  const labelsAt = async (source: string): Promise<string[]> =>
    (await ask('completion', source)).map(({ label }) => label);
  const ORDER = `def order: {id: 1, size: {w: 1"m", h: 2"m"}};\n`;
  const TANK =
    'processor Tank sink fill&{rate:, upTo:} !VOID end fill source level 1 ! end level end Tank def tank: $Tank;\n';

  test.each([
    ['fields at the end of the file', `${ORDER}$order.‸`, ['id', 'size']],
    ['fields of a field, with a word begun', `${ORDER}$order.size.w‸\n1 -> !VOID`, ['h', 'w']],
    ['fields in an unclosed interpolation', `${ORDER}'😀 $order.size.‸\r\n'x' -> !VOID`, ['h', 'w']],
    [
      'fields of $ in unfinished templates',
      `${ORDER}templates t\n  {a: ($.‸\nend t\n$order -> t -> !VOID`,
      ['id', 'size'],
    ],
    [
      'fields in an unfinished arm',
      `${ORDER}templates t\n  when <?($.‸\nend t\n$order -> t -> !VOID`,
      ['id', 'size'],
    ],
    ['fields in unfinished inline templates', `${ORDER}[$order]... -> \\($.size.‸`, ['h', 'w']],
    [
      'fields of a state that is assigned to',
      `${ORDER}source s @: $order;\n@.‸\n$@ ! end s $s -> !VOID`,
      ['id', 'size'],
    ],
    ['the messages of a processor', `${TANK}$tank::‸`, ['fill', 'level']],
    ['the messages of an array', '[1] -> $::‸', ['length', 'first', 'last', 'raw', 'hashCode']],
    ['the messages of the core system', '1 -> !OUT::‸', ['write']],
    ['the parameters that are left', 'templates t&{a:, b:, c:} 1 ! end t\n1 -> t&{b: 1, ‸', ['a', 'c']],
    ['the parameters of a message', `${TANK}1 -> !tank::fill&{‸}`, ['rate', 'upTo']],
    ['units', 'def a: 1"m/s"; def b: (2)"kg";\n3"‸', ['1', 'm/s', 'kg']],
    ['symbols', 'data colour #{red, green}\ndef c: colour#‸', ['red', 'green']],
    ['states', 'processor P sink put\n@‸\nend put end P', ['put', 'P']],
    ['rules', 'composer c\n<‸\nrule word: <INT>\nend c', ['word', 'INT', 'NUM', 'WS', 'HEX']],
    [
      'the parameters of a standard function',
      "use 'std:text' stand-alone\n1 -> text/padStart&{‸",
      ['width', 'with'],
    ],
    [
      'the parameters of a standard collector',
      "use 'std:array' stand-alone\n1 -> ..=array/Top&{count: 1, ‸",
      ['by'],
    ],
    [
      'the messages of a standard processor',
      "use 'std:collections' stand-alone\ndef seen: $collections/Set;\n$seen::‸",
      ['add', 'addNew', 'values', 'has', 'lacks', 'remove', 'size', 'clear'],
    ],
    ['the messages of standard input', '$IN::‸', ['lines', 'readline', 'text']],
    ['fields in a matcher of inline templates', `${ORDER}[$order -> \\(<{id: <$order.size.‸`, ['h', 'w']],
    [
      'fields in the matcher of a condition',
      `${ORDER}templates t\n  when <?($ <=$order.size.‸\nend t`,
      ['h', 'w'],
    ],
    ['fields in array templates', `${ORDER}[$order] -> \\[i](<{}> {a: $.size.‸`, ['h', 'w']],
    ['fields in named inline templates', `${ORDER}$order -> \\it(def a: $.size.‸`, ['h', 'w']],
    ['fields in a relation', `${ORDER}def r: {|{a: $order.size.‸`, ['h', 'w']],
    ['fields in bytes', `${ORDER}def b: [x 00 ($order.size.‸`, ['h', 'w']],
    [
      'fields in brackets that an earlier line opens',
      `${ORDER}def a: [(\n$order.size.‸\ndef b: 1;`,
      ['h', 'w'],
    ],
    ['the parameters of a built-in message', '[x 01 x] -> ($::shift&{‸', ['left', 'fill']],
    ['the parameters of a collector in a grouping', 'def r: {|{a: 1}|};\n$r(collect {n: Sum&{‸', ['of']],
    ['nothing in a comment', "1 -> !VOID // it's $‸", []],
    ['nothing for a name that is being made up', 'def so‸', []],
    ['nothing after an emission, where a line ends', 'source s 1 !‸ end s', []],
    ['nothing after a key', '{a:‸} -> !VOID', []],
    ['nothing in the text of a string', "'plain ‸' -> !VOID", []],
  ])('offers %s', async (_, source, labels) => {
    expect(await labelsAt(source)).toEqual(labels);
  });

  test('offers the names in scope, and only those', async () => {
    const labels = await labelsAt(
      "use 'shapes' stand-alone\nsource other def hidden: 1; end other\ntemplates t&{p:} def near: 1;\n  $‸\n  def later: 2; $later !\nend t",
    );
    expect(labels).toEqual(expect.arrayContaining(['near', 'p', 'other', 'shapes/unit', 'ARGS']));
    expect(labels.filter((label) => ['hidden', 'later'].includes(label))).toEqual([]);
  });

  test('offers no plain value after an arrow', async () => {
    const labels = await labelsAt(`${TANK}def n: 1; templates t 1 ! end t\n$n -> ‸`);
    expect(labels.filter((label) => ['n', 't', 'tank'].includes(label))).toEqual(['tank', 't']);
  });

  test("ranks the program's own names before the built-in ones", async () => {
    const items = await ask('completion', 'def zone: 1; $‸');
    expect(items.sort((a, b) => a.sortText.localeCompare(b.sortText))[0].label).toBe('zone');
  });

  test("offers a standard module's functions, with their parameters and what they do", async () => {
    const items = await ask('completion', "use 'std:text' stand-alone\n1 -> text/‸");
    expect(items.find(({ label }) => label === 'text/slice')).toMatchObject({
      detail: '&{from?, to?}',
      documentation: expect.stringContaining('The characters from "from" through "to"'),
    });
  });

  test('offers collect where a collector fits, and the built-in types in a matcher', async () => {
    expect(await labelsAt("use 'std:math' stand-alone\n1 -> ..=‸")).toEqual(
      expect.arrayContaining(['collect', 'Sum', 'math/Mean']),
    );
    expect(await labelsAt('1 -> \\(<‸> 1 ! \\) -> !VOID')).toEqual(expect.arrayContaining(['INT', 'FLOAT']));
  });

  test('inserts an odd key in quotes', async () => {
    const items = await ask('completion', "def a: {'unit price': 1, id: 2};\n$a.‸");
    expect(items.map(({ textEdit }) => textEdit.newText)).toEqual(['id', "'unit price'"]);
  });

  test('offers VOID as a sink', async () => {
    expect(await labelsAt('1 -> !‸')).toContain('VOID');
  });

  test('offers only operators after an operand', async () => {
    const labels = await labelsAt('operator (a max b) $a ! end max templates t 1 ! end t def n: 1;\n($n ‸');
    expect(labels.filter((label) => ['max', 'join', 't', 'n'].includes(label))).toEqual(['max', 'join']);
  });

  test('offers tags, symbol sets and the characters that keyboards lack', async () => {
    expect(await labelsAt(`data c #{r}\n${ORDER}def x: ‸;`)).toEqual(
      expect.arrayContaining(['id´', 'c#', '´', '§']),
    );
  });

  test('turns a backtick into a tick', async () => {
    const [{ textEdit }] = await ask('completion', "'😀' -> id`‸");
    expect(textEdit).toEqual({
      newText: '´',
      range: { start: { line: 0, character: 10 }, end: { line: 0, character: 11 } },
    });
  });
});

test.each([
  ["def count: 1;\r\n'😀' -> $cuont -> !VOID", "def count: 1;\r\n'😀' -> $count -> !VOID"],
  ["'😀' -> id`1 -> !VOID", "'😀' -> id´1 -> !VOID"],
])('a quick fix mends %j', async (text, mended) => {
  const diagnostics = await server.edit(MAIN, text);
  const [{ edit }] = await server.request('codeAction', MAIN, {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(TextDocument.applyEdits(documentOf(text), edit.changes[MAIN])).toBe(mended);
});
