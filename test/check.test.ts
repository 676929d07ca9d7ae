// What `check` finds without running the program, as users see it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, compile } from '../dist/driver/node.js';
import { DIAGNOSTIC_CODES } from '../dist/frontend/diagnostic.js';
import { renderReport } from '../dist/runtime/render.js';
import { memoryHost, runSource, TIMEOUT } from './harness.js';

const unindented = (source: string) => source.replace(/^ {6}/gm, '').trim();

async function reportOn(source: string, otherFiles: Record<string, string> = {}): Promise<string> {
  const host = memoryHost({ 'main.tt': unindented(source), ...otherFiles });
  const diagnostics = await check('main.tt', { host });
  return diagnostics.map((diagnostic) => renderReport(diagnostic)).join('\n');
}

describe('where a tag or an autotype stops a value from outside', () => {
  const USE = "use 'std:json' stand-alone\n";

  test('check gives the line to add', async () => {
    const report = await reportOn(`${USE}$IN -> json/read -> $.'unit price' * 2 -> !OUT::write`);
    expect(report).toContain(
      'error[tagged-arithmetic]: Arithmetic needs a raw number or a measure, but got a value from outside, tagged unit price',
    );
    expect(report).toContain(`data 'unit price' <"1">`);
  });

  test.each([
    ['..=Sum&{of: :(total:)}', '{"total":1}\n{"total":2}', 'data total <"1">'],
    ['{title: $.Title}', '{"Title":"Up"}\n{"Title":1941}', 'data title <>'],
  ])(
    'a run of %s gives the line to add, which mends it',
    { timeout: TIMEOUT },
    async (stage, stdin, line) => {
      const run = (data: string) =>
        runSource(`${USE}${data} $IN -> json/read -> ${stage} -> !VOID`, { stdin, optimize: 0 });
      expect((await run('')).error?.message).toContain(line);
      expect((await run(line)).error).toBeUndefined();
    },
  );
});

describe('check reports that', () => {
  test.each([
    ['1.5"m" + 2"s" -> !VOID', 'mixed-units]: Cannot add a float in "m" and a measure in "s"'],
    ['[1, 2] -> $(1.0) -> !VOID', 'wrong-type]: Expected an integer as the index, but got a raw float'],
    ['1..2.5 -> !VOID', 'wrong-type]: Expected an integer as the bound, but got a raw float'],
    ['1 / 0.0 -> !VOID', 'certain-failure]: Division by zero'],
  ])('%s must fail', async (source, report) => {
    expect(await reportOn(source)).toContain(report);
  });
  test('units that differ cannot be added, also through a call', async () => {
    const source = `
      templates grow
        $ + 1"m" !
      end grow
      1"m" -> grow -> !OUT::write
      2"s" -> grow -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:3: error[mixed-units]: Cannot add a measure in "s" and a measure in "m": their units differ
        2 |   $ + 1"m" !
          |   ^^^^^^^^
        main.tt:5:1: note: This is a measure in "s"
          5 | 2"s" -> grow -> !OUT::write
            | ^^^^
        help: Convert one side and name the unit of the result, as in (…)"s""
    `);
  });

  test('a raw number cannot be added to a measure in a state', async () => {
    const source = `
      templates total
        @: 0;
        $... -> @: $@ + $;
        $@ !
      end total
      [1"kg", 2"kg"] -> total -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:3:14: error[mixed-units]: Cannot add a raw number and a measure in "kg": their units differ
        3 |   $... -> @: $@ + $;
          |              ^^^^^^
        main.tt:2:6: note: This is a raw number
          2 |   @: 0;
            |      ^
        help: Give the raw number the same unit, as in 1"kg""
    `);
  });

  test('a product of measures needs its unit named', async () => {
    const source = `
      2"m" * 3"s" -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:1: error[mixed-units]: The unit of a measure in "m" times a measure in "s" has to be named, as in (…)"m"
        1 | 2"m" * 3"s" -> !OUT::write
          | ^^^^^^^^^^^"
    `);
  });

  test('arithmetic on a tag names the key that gave it', async () => {
    const source = `
      def order: {count: 2};
      $order.count + 1 -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:1: error[tagged-arithmetic]: Arithmetic needs a raw number or a measure, but got a number tagged count
        2 | $order.count + 1 -> !OUT::write
          | ^^^^^^^^^^^^
        main.tt:1:20: note: The key count tags the raw value stored here
          1 | def order: {count: 2};
            |                    ^
        help: A tagged number is an identifier. For a quantity, give it a unit where it is made, as in 1"1". Or drop the tag with $order.count::raw"
    `);
  });

  test('arithmetic on a parameter says that parameters tag', async () => {
    const source = `
      templates scale&{factor:}
        $ * $factor !
      end scale
      3 -> scale&{factor: 2} -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:7: error[tagged-arithmetic]: Arithmetic needs a raw number or a measure, but got a number tagged factor
        2 |   $ * $factor !
          |       ^^^^^^^
        main.tt:1:18: note: The parameter factor tags the raw value that it is given
          1 | templates scale&{factor:}
            |                  ^^^^^^
        help: A tagged number is an identifier. For a quantity, give it a unit where it is made, as in 1"1". Or drop the tag with $factor::raw"
    `);
  });

  test('different tags cannot be compared', async () => {
    const source = `
      def ids: {user: 1, order: 1};
      $ids.user -> \\(<=$ids.order> 'same' ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:17: error[incomparable]: Cannot compare a number tagged user with a number tagged order: their types differ
        2 | $ids.user -> \\(<=$ids.order> 'same' ! \\) -> !OUT::write
          |                 ^^^^^^^^^^^
        main.tt:1:17: note: The key user tags the raw value stored here
          1 | def ids: {user: 1, order: 1};
            |                 ^
        main.tt:1:27: note: The key order tags the raw value stored here
          1 | def ids: {user: 1, order: 1};
            |                           ^
        help: Tag both sides alike, as in user´1, or drop tags with ::raw. A unit, as in 1"1", keeps a number from being tagged"
    `);
  });

  test('different declared tags cannot be compared', async () => {
    const source = `
      data row <1..8>, column <1..8>
      row´1 -> \\(<=column´1> 'same' ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:13: error[incomparable]: Cannot compare a number tagged row with a number tagged column: their types differ
        2 | row´1 -> \\(<=column´1> 'same' ! \\) -> !OUT::write
          |             ^^^^^^^^^
        main.tt:2:1: note: This has the tag row
          2 | row´1 -> \\(<=column´1> 'same' ! \\) -> !OUT::write
            | ^^^^^
        help: Tag both sides alike, as in row´1, or drop tags with ::raw. A unit, as in 1"1", keeps a number from being tagged"
    `);
  });

  test('an index needs the unit of the array', async () => {
    const source = `
      def heights: 0"s":[5"m", 7"m"];
      $heights(1) -> !OUT::write
      $heights(0..1) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:10: error[wrong-index]: The index must be a measure in "s", but this is a raw number
        2 | $heights(1) -> !OUT::write
          |          ^
        main.tt:1:14: note: This is an array from index 0"s" [a measure in "m", …]
          1 | def heights: 0"s":[5"m", 7"m"];
            |              ^^^^^^^^^^^^^^^^^
        help: Write the index like the array's first one, as in 1"s"
      main.tt:3:10: error[wrong-index]: The index must be a measure in "s", but this is a raw number
        3 | $heights(0..1) -> !OUT::write
          |          ^^^^
        main.tt:1:14: note: This is an array from index 0"s" [a measure in "m", …]
          1 | def heights: 0"s":[5"m", 7"m"];
            |              ^^^^^^^^^^^^^^^^^
        help: Write the index like the array's first one, as in 1"s""
    `);
  });

  test('a field that the structure cannot have gets a suggestion', async () => {
    const source = `
      def box: {width: 1"m", height: 2"m"};
      $box.heigth -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:6: error[unknown-field]: A structure {height, width} has no field called heigth
        2 | $box.heigth -> !OUT::write
          |      ^^^^^^
        main.tt:1:10: note: This is a structure {height, width}
          1 | def box: {width: 1"m", height: 2"m"};
            |          ^^^^^^^^^^^^^^^^^^^^^^^^^^^
        help: Did you mean height?"
    `);
  });

  test('an unknown message gets a suggestion', async () => {
    const source = `
      [1, 2] -> $::lenght -> !OUT::write
      'a' -> !OUT::print`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:14: error[unknown-message]: An array [a raw number, …] has no message lenght
        1 | [1, 2] -> $::lenght -> !OUT::write
          |              ^^^^^^
        main.tt:1:1: note: This is an array [a raw number, …]
          1 | [1, 2] -> $::lenght -> !OUT::write
            | ^^^^^^
        help: Did you mean length?
      main.tt:2:14: error[unknown-message]: The processor OUT has no message print
        2 | 'a' -> !OUT::print
          |              ^^^^^
        help: The messages here are: write"
    `);
  });

  test('a message needs its parameters', async () => {
    const source = `
      processor Dial
        source reading&{scale:} $scale ! end reading
      end Dial
      def dial: $Dial;
      $dial::reading -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:5:1: error[wrong-parameters]: The message reading takes the parameters scale
        5 | $dial::reading -> !OUT::write
          | ^^^^^^^^^^^^^^"
    `);
  });

  test('an unknown and a missing parameter are both found', async () => {
    const source = `
      templates pad&{width:} '$;$width;' ! end pad
      1 -> pad&{widht: 2} -> !OUT::write
      1 -> pad -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:11: error[wrong-parameters]: pad has no parameter called widht
        2 | 1 -> pad&{widht: 2} -> !OUT::write
          |           ^^^^^
        help: Did you mean width?
      main.tt:3:6: error[wrong-parameters]: pad needs the parameter width, as in pad&{width: …}
        3 | 1 -> pad -> !OUT::write
          |      ^^^
        main.tt:1:11: note: It is defined here
          1 | templates pad&{width:} '$;$width;' ! end pad
            |           ^^^"
    `);
  });

  test('an unknown composer rule gets a suggestion', async () => {
    const source = `
      composer words
        <wrod>+
        rule word: <'[a-z]+'> (<WS>?)
      end words`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:4: error[unknown-rule]: The composer has no rule called wrod
        2 |   <wrod>+
          |    ^^^^
        help: Did you mean word?"
    `);
  });

  test('an unknown symbol or set gets a suggestion', async () => {
    const source = `
      data suit #{hearts, spades}
      suit#harts -> !OUT::write
      suits#hearts -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:6: error[unknown-symbol]: suit has no symbol harts, only hearts, spades
        2 | suit#harts -> !OUT::write
          |      ^^^^^
        help: Did you mean hearts?
      main.tt:3:1: error[unknown-symbol]: No symbol set called suits is declared
        3 | suits#hearts -> !OUT::write
          | ^^^^^
        help: Did you mean suit?"
    `);
  });

  test('an unknown state lists those there are', async () => {
    const source = `
      templates count
        @: 0;
        1..3 -> \\(@total: $; \\) -> !VOID
      end count`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:3:14: error[unknown-state]: No enclosing templates or processor is called total
        3 |   1..3 -> \\(@total: $; \\) -> !VOID
          |              ^^^^^
        help: The states here are: count"
    `);
  });

  test('a bad literal regex is found even where it never runs', async () => {
    const source = `
      composer pair <'(a'> end pair
      'a' -> \\(<'[z-a]'> $ ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:16: error[bad-regex]: Bad regular expression '(a': unclosed '('
        1 | composer pair <'(a'> end pair
          |                ^^^^
      main.tt:2:11: error[bad-regex]: Bad regular expression '[z-a]': the range z-a runs backwards
        2 | 'a' -> \\(<'[z-a]'> $ ! \\) -> !OUT::write
          |           ^^^^^^^"
    `);
  });

  test('a key given two types shows both places', async () => {
    const source = `
      {id: 1} -> !OUT::write
      {id: 'one'} -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:6: error[key-conflict]: The key id is given a raw string here, but a raw number elsewhere
        2 | {id: 'one'} -> !OUT::write
          |      ^^^^^
        main.tt:1:6: note: Here id is given a raw number
          1 | {id: 1} -> !OUT::write
            |      ^
        help: A key keeps the type of its first value. Use another key, or declare one type for both, as in: data id <…|…>"
    `);
  });

  test('a parameter takes the type that its name already has as a key', async () => {
    const source = `
      {limit: 5"m"} -> !OUT::write
      templates within&{limit:} $limit ! end within
      1 -> within&{limit: 5"s"} -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:19: error[key-conflict]: The key limit is given a measure in "s" here, but a measure in "m" elsewhere
        2 | templates within&{limit:} $limit ! end within
          |                   ^^^^^
        main.tt:1:9: note: Here limit is given a measure in "m"
          1 | {limit: 5"m"} -> !OUT::write
            |         ^^^^
        main.tt:3:21: note: This is a measure in "s"
          3 | 1 -> within&{limit: 5"s"} -> !OUT::write
            |                     ^^^^
        help: A key keeps the type of its first value. Use another key, or declare one type for both, as in: data limit <…|…>"
    `);
  });

  test('a key given two types in different arms is only suspect', async () => {
    const source = `
      $ARGS::length -> \\(<=0> {reply: 0} ! <> {reply: 'some'} ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:49: warning[key-conflict]: The key reply is given a raw string here, but a raw number elsewhere
        1 | $ARGS::length -> \\(<=0> {reply: 0} ! <> {reply: 'some'} ! \\) -> !OUT::write
          |                                                 ^^^^^^
        main.tt:1:33: note: Here reply is given a raw number
          1 | $ARGS::length -> \\(<=0> {reply: 0} ! <> {reply: 'some'} ! \\) -> !OUT::write
            |                                 ^
        help: A key keeps the type of its first value. Use another key, or declare one type for both, as in: data reply <…|…>"
    `);
  });

  test('a value outside its declared type shows the declaration', async () => {
    const source = `
      data height <"m">
      {height: 3"s"} -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:10: error[wrong-type]: A measure in "s" does not match the declared type of height
        2 | {height: 3"s"} -> !OUT::write
          |          ^^^^
        main.tt:1:6: note: It is defined here
          1 | data height <"m">
            |      ^^^^^^"
    `);
  });

  test('a definition that can get no value is found', async () => {
    const source = `
      sink ignore $ -> !VOID end ignore
      def result: 1 -> ignore;`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:13: error[value-count]: Expected a value for result, but got none
        2 | def result: 1 -> ignore;
          |             ^^^^^^^^^^^"
    `);
  });

  test('a name defined twice shows the first', async () => {
    const source = `
      def a: 1;
      def a: 2;`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:5: error[certain-failure]: a is already defined
        2 | def a: 2;
          |     ^
        main.tt:1:5: note: It is defined here
          1 | def a: 1;
            |     ^"
    `);
  });

  test('an unknown name gets a suggestion, and hides no other fault', async () => {
    const source = `
      templates twice $ * 2 ! end twice
      5 -> twise -> !OUT::write
      5 ~/ 0 -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:6: error[unknown-name]: Nothing called twise is defined here
        2 | 5 -> twise -> !OUT::write
          |      ^^^^^
        help: Did you mean twice?
      main.tt:3:1: error[certain-failure]: Division by zero
        3 | 5 ~/ 0 -> !OUT::write
          | ^^^^^^"
    `);
  });

  test('templates that nothing calls are checked too', async () => {
    const source = `
      templates area
        $.width -> $ + 1"m" -> !VOID
        2"m" + 3"s" !
      end area`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:3:3: error[mixed-units]: Cannot add a measure in "m" and a measure in "s": their units differ
        3 |   2"m" + 3"s" !
          |   ^^^^^^^^^^^
        help: Convert one side and name the unit of the result, as in (…)"m""
    `);
  });

  test('a broken requirement blames the call', async () => {
    const source = `
      templates half requires <"m">
        $ ~/ 2 !
      end half
      4"m" -> half -> !OUT::write
      4"s" -> half -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:5:9: error[broken-contract]: half requires <"m">, but got a measure in "s"
        5 | 4"s" -> half -> !OUT::write
          |         ^^^^
        main.tt:1:25: note: Required here
          1 | templates half requires <"m">
            |                         ^^^^^
        main.tt:5:1: note: This is a measure in "s"
          5 | 4"s" -> half -> !OUT::write
            | ^^^^"
    `);
  });

  test('a broken promise shows what was produced', async () => {
    const source = `
      source answer produces <''>
        42 !
      end answer
      $answer -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:24: error[broken-contract]: answer produced a raw number, but promises <''>
        1 | source answer produces <''>
          |                        ^^^^
        main.tt:2:3: note: This is a raw number
          2 |   42 !
            |   ^^"
    `);
  });

  test('an arm behind a wider one can never match', async () => {
    const source = `
      templates sign
        when <0..> do 'plus' !
        when <=5> do 'five' !
        otherwise 'minus' !
      end sign`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:3:8: warning[dead-arm]: This arm can never match
        3 |   when <=5> do 'five' !
          |        ^^^^
        main.tt:2:8: note: This arm comes first, and takes all of its values
          2 |   when <0..> do 'plus' !
            |        ^^^^^"
    `);
  });

  test('an arm for a type that never arrives can never match', async () => {
    const source = `
      $ARGS::length -> \\(<''> 'text' ! <> 'number' ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:1:20: warning[dead-arm]: This arm can never match: no value of its type gets this far
        1 | $ARGS::length -> \\(<''> 'text' ! <> 'number' ! \\) -> !OUT::write
          |                    ^^^^"
    `);
  });

  test('matchers over a symbol set must take every member', async () => {
    const source = `
      data light #{red, amber, green}
      templates go
        when <=light#green> do 'go' !
        when <=light#red> do 'stop' !
      end go`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:3:8: warning[missing-symbols]: No arm matches light#amber
        3 |   when <=light#green> do 'go' !
          |        ^^^^^^^^^^^^^^
        help: Such values are dropped silently. Add arms for them, or say so with: otherwise !VOID"
    `);
  });

  test('an unused local definition is pointed out', async () => {
    const source = `
      templates one
        def spare: 2;
        1 !
      end one`;
    expect(await reportOn(source)).toMatchInlineSnapshot(`
      "main.tt:2:7: warning[unused]: spare is never used
        2 |   def spare: 2;
          |       ^^^^^"
    `);
  });

  test('a standard module is suggested, and its names are listed', async () => {
    expect(await reportOn("'1' -> json/parse -> !VOID")).toContain("use 'std:json' stand-alone");
    expect(await reportOn("use 'std:json' stand-alone 1 -> json/stringify -> !VOID")).toContain(
      'The module has json/items, json/parse, json/print, json/read',
    );
  });

  test('a standard module that an included file lacks is to be named in the main file', async () => {
    const files = { 'loud.tt': "use 'std:text' stand-alone def word: 'a' -> text/upper;" };
    expect(await reportOn("include 'loud' $word -> !OUT::write", files)).toContain("main file's use lines");
  });

  test('included names have no prefix', async () => {
    const files = { 'shapes.tt': 'def unit: 1;' };
    expect(await reportOn("include 'shapes' $shapes/unit -> !OUT::write", files)).toMatchInlineSnapshot(`
      "main.tt:1:19: error[unknown-name]: Nothing called shapes/unit is defined here
        1 | include 'shapes' $shapes/unit -> !OUT::write
          |                   ^^^^^^^^^^^
        help: Included names have no prefix: write unit"
    `);
  });

  test('a fault in another file shows the call that brings it about', async () => {
    const files = { 'shapes.tt': 'templates widen $ + 1"m" ! end widen' };
    expect(await reportOn(`use 'shapes' stand-alone 2"kg" -> shapes/widen -> !OUT::write`, files))
      .toMatchInlineSnapshot(`
      "shapes.tt:1:17: error[mixed-units]: Cannot add a measure in "kg" and a measure in "m": their units differ
        1 | templates widen $ + 1"m" ! end widen
          |                 ^^^^^^^^
        main.tt:1:26: note: This is a measure in "kg"
          1 | use 'shapes' stand-alone 2"kg" -> shapes/widen -> !OUT::write
            |                          ^^^^^
        help: Convert one side and name the unit of the result, as in (…)"kg""
    `);
  });
});

test('callers are told apart through any number of calls', async () => {
  const relays = Array.from({ length: 8 }, (_, i) => `templates t${i + 1} $ -> t${i} ! end t${i + 1}`);
  const source = `templates t0 $ ! end t0 ${relays.join(' ')}
    def distance: 1"m" -> t8;
    def time: 1"s" -> t8;
    $distance + $time -> !OUT::write`;
  expect(await reportOn(source)).toMatch(/:4:\d+: error\[.*"m".*"s"/);
});

describe('check has nothing to say about', () => {
  test('code that suits only some callers, behind a condition', async () => {
    const source = `
      templates measure&{how:}
        when <?($how <=how´'length'>)> do $::length !
        otherwise $ + 1 !
      end measure
      [1] -> measure&{how: 'length'} -> !OUT::write
      1 -> measure&{how: 'next'} -> !OUT::write`;
    expect(await reportOn(source)).toBe('');
  });

  test('a sink that emits only on some inputs', async () => {
    const source = `
      templates expectSmall when <10..> do 'too large' ! end expectSmall
      $ARGS::length -> !expectSmall`;
    expect(await reportOn(source)).toBe('');
  });

  test('one key with different types in different calls, as a local type', async () => {
    const source = `
      templates wrap data held local {held: $} ! end wrap
      1 -> wrap -> !OUT::write
      'a' -> wrap -> !OUT::write`;
    expect(await reportOn(source)).toBe('');
  });

  test('a raw value under a key that another tag has typed', async () => {
    const source = `
      {owner: user´1} -> !OUT::write
      {owner: 2} -> !OUT::write`;
    expect(await reportOn(source)).toBe('');
  });

  test('fields and messages of values from outside a library', async () => {
    const source = `
      templates describe '$.name; $::summary;' ! end describe`;
    expect(await reportOn(source)).toBe('');
  });

  test('a filter on one symbol', async () => {
    const source = `
      data light #{red, green}
      light#red -> \\(<=light#red> $ ! \\) -> !OUT::write`;
    expect(await reportOn(source)).toBe('');
  });
});

describe('a proven fault', { timeout: TIMEOUT }, () => {
  const host = memoryHost({ 'main.tt': '1"m" + 1"s" -> !OUT::write' });

  test('is a warning when compiling', async () => {
    const { diagnostics } = await compile('main.tt', { host, optimize: 0 });
    expect(diagnostics).toMatchObject([{ code: 'mixed-units', severity: 'warning' }]);
  });

  test('is an error when compiling strictly', async () => {
    await expect(compile('main.tt', { host, strict: true })).rejects.toMatchObject({
      name: 'CompileError',
      diagnostics: [{ code: 'mixed-units', severity: 'error' }],
    });
  });
});

test('a suggestion replaces exactly the word at fault', async () => {
  const source = `def box: {width: 1"m"}; $bxo -> !VOID $box.wdith -> !VOID [1] -> $::lenght -> !VOID`;
  const diagnostics = await check('main.tt', { host: memoryHost({ 'main.tt': source }) });
  const mends = diagnostics.map(({ position, replacement }) => [
    source.substr(position!.column - 1, position!.length),
    replacement,
  ]);
  expect(mends).toEqual([
    ['bxo', 'box'],
    ['wdith', 'width'],
    ['lenght', 'length'],
  ]);
});

test.each(DIAGNOSTIC_CODES)('the code %s is explained', (code) => {
  expect(readFileSync(new URL('../docs/errors.md', import.meta.url), 'utf8')).toMatch(
    new RegExp(`^\\| \`${code}\``, 'm'),
  );
});
