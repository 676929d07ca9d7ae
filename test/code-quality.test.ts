// What the optimizer promises about the code it makes, read from the IR and from the module's text.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, TIMEOUT } from './harness.js';

async function emitted(source: string, emit: 'ir' | 'wat'): Promise<string> {
  const { text } = await compile('/main.tt', {
    host: memoryHost({ '/main.tt': source }),
    emit,
    verify: true,
  });
  return text!;
}

/** The instructions of a function, without its names and constants. */
function instructionsOf(wat: string, name: string): string[] {
  const body = new RegExp(String.raw`^ \(func \$${name}[^]*?^ \)`, 'm').exec(wat)![0];
  return [...body.matchAll(/\((i32|i64|struct|array|ref|call|loop|if|br)\b[\w.]*/g)].map(([match]) =>
    match.slice(1),
  );
}

const SIZE = '$ARGS::length';

describe('generated code', { timeout: TIMEOUT }, () => {
  test('hello world is at most 10 kB', async () => {
    const { wasm } = await compile('examples/hello.tt');
    expect(wasm.length).toBeLessThanOrEqual(10_000);
  });

  test('a loop with units has the same instructions as one without, and allocates nothing', async () => {
    const program = (m: string, one: string) => `
      templates distance
        @: 0${m};
        1${one}..($)${one} -> @: $@ + $ * 3${m} ~/ 2;
        $@ -> $::raw !
      end distance
      ${SIZE} -> distance -> !OUT::write
      ${SIZE} + 1 -> distance -> !OUT::write`;
    const plain = instructionsOf(await emitted(program('', ''), 'wat'), 'distance');
    const measured = instructionsOf(await emitted(program('"m"', '"1"'), 'wat'), 'distance');
    expect(plain).toEqual(expect.arrayContaining(['loop', 'i64.mul', 'i64.add']));
    expect(measured).toEqual(plain);
    expect(measured.filter((name) => /^(struct|array|ref)\./.test(name))).toEqual([]);
  });

  test('a state that gets a new structure on each pass is split, unless each pass asks for it whole', async () => {
    const program = (step: string) => `
      source walk
        @: {x: 0.0"m", y: 1.0"m"};
        1..${SIZE} -> \\(@walk: {x: $@walk.y, y: $@walk.x + $@walk.y}; ${step} \\) -> !OUT::write
        $@ !
      end walk
      $walk -> !OUT::write`;
    expect(await emitted(program('$@walk.x !'), 'ir')).toContain('var @walk.x: float"m"');
    expect(await emitted(program('$@walk !'), 'ir')).toContain('var @walk: {x, y}');
  });

  test('sending to the matchers last is a loop', async () => {
    const ir = await emitted(
      `${SIZE} -> \\(when <..0> do 'done' ! otherwise $ - 1 -> # \\) -> !OUT::write`,
      'ir',
    );
    expect(ir).toContain('repeat');
    expect(ir.match(/\bcall\b/g) ?? []).toHaveLength(1);
  });

  test('stages with independent effects are fused', async () => {
    const ir = await emitted(`1..${SIZE} -> $ * $ -> \\(<?($ mod 2 <=0>)> $ ! \\) -> !OUT::write`, 'ir');
    expect(ir).toContain('fused');
    expect(ir).not.toContain('buffered');
  });

  test('a stage that writes what an earlier one reads waits for it', async () => {
    const ir = await emitted(`0 -> \\(@: 0; 1..${SIZE} -> $@ + $ -> @: $; $@ ! \\) -> !OUT::write`, 'ir');
    expect(ir).toContain('buffered');
  });

  test('keys whose writers agree are not checked at run time', async () => {
    const ir = await emitted(`[1..${SIZE} -> {id: $, mass: 2"kg"}] -> !OUT::write`, 'ir');
    expect(ir).toContain('shape {id: id´integer, mass: integer"kg"}');
    expect(ir).not.toContain('admit');
  });

  test('a key whose writers disagree keeps its check', async () => {
    const ir = await emitted(`${SIZE} -> \\(<=0> {k: 1} ! <> {k: 'a'} ! \\) -> !OUT::write`, 'ir');
    expect(ir).toContain('admit');
  });

  test('a contract that the types prove leaves no check', async () => {
    const program = (requirement: string) => `
      templates twice requires ${requirement} produces <"m"> $ * 2 ! end twice
      (${SIZE})"m" -> twice -> !OUT::write`;
    expect(await emitted(program('<"m">'), 'ir')).not.toContain('fail "twice');
    expect(await emitted(program('<1"m"..>'), 'ir')).toContain('fail "twice requires');
  });

  test('a state that is looked at and then changed is not copied', async () => {
    const drain = `
      templates drain
        @: [1..$];
        $@ -> #
        when <[](0)> do 'empty' !
        otherwise ^@(1) -> !VOID $@ -> #
      end drain
      ${SIZE} -> drain -> !OUT::write`;
    expect(await emitted(drain, 'ir')).not.toContain('snapshot');
  });

  test('a declared array type is not checked element by element if inference has proved it', async () => {
    const program = (element: string) => `
      data row <[<${element}>* VOID]>, grid <[<row>+ VOID]>
      {grid: [1..${SIZE} -> [1..$ -> ($)"m"]]} -> !OUT::write`;
    expect(await emitted(program('"m"'), 'ir')).not.toContain('loop');
    expect(await emitted(program('..9"m"'), 'ir')).toContain('loop');
  });

  test('a large templates is copied for only a few of the types that it is given', async () => {
    const arms = Array.from({ length: 40 }, (_, i) => `<?($::length <=${i}>)> [$..., $(${i})] !`);
    const calls = Array.from({ length: 16 }, (_, i) => `[1..${SIZE} -> {k${i}: $}] -> large -> !OUT::write`);
    const ir = await emitted(
      `templates large ${arms.join('\n')} <> 'too long' ! end large\n${calls.join('\n')}`,
      'ir',
    );
    const copies = ir.match(/"too long"/g)!.length;
    expect(copies).toBeGreaterThan(1);
    expect(copies).toBeLessThanOrEqual(6);
  });

  test('a grammar that one character decides keeps no record for backtracking', async () => {
    const list = (separator: string) => `
      composer list
        (<WS>?) [<item>+]
        rule item: (<WS>?) <'[a-z]'> (<='${separator}'>?)
      end list
      $IN::lines -> list -> $::length -> !OUT::write`;
    expect(await emitted(list(','), 'ir')).not.toMatch(/class|regexMatchEnd/);
    expect(await emitted(list(',').replace('[<item>+]', "[<item>+] <'.'>"), 'ir')).toContain('class');
  });

  test('a loop that changes records owns them once, unless it hands one out', async () => {
    const program = (emission: string) => `
      templates move
        @: $;
        1..${SIZE} -> \\(@move($).x: 1"m"; @move($).y: 2"m"; ${emission} \\) !
        $@ !
      end move
      [[1..${SIZE} -> {x: 0"m", y: 0"m"}] -> move] -> !OUT::write`;
    const ir = await emitted(program(''), 'ir');
    expect(ir).toContain('ownWithElements(');
    expect(ir).not.toMatch(/\bown\(|putElement|replaceElement/);
    expect(await emitted(program('$@move($) !'), 'ir')).not.toContain('ownWithElements(');
  });

  test('an element that is named several times is read once', async () => {
    const ir = await emitted(
      `templates area
        def i: ${SIZE};
        $($i).w * $($i).h + $($i).w !
      end area
      [0..${SIZE} -> {w: ($)"1", h: 2"1"}] -> area -> !OUT::write`,
      'ir',
    );
    expect(ir.match(/\b(element|position)\(/g)).toEqual(['element(', 'position(']);
  });

  test('a small loop over an array has a version that checks neither its indexes nor its sum', async () => {
    const ir = await emitted(
      `templates squares
        def a: $;
        @: 0.0;
        1..${SIZE} -> @: $@ + $a($) * $a($);
        $@ !
      end squares
      [1..${SIZE} -> $ / 2] -> squares -> !OUT::write`,
      'ir',
    );
    const [fast] = /unchecked\([^]*isFinite\(/.exec(ir)!;
    expect(fast).toContain('element(');
    expect(fast).not.toContain('position(');
  });

  test('a structure that is only taken apart or combined is never built, also without Binaryen', async () => {
    const source = `templates drift
        @: {x: 0"1", y: 0"1", kept: [$]};
        1..$ -> ..|@: {x: $@.y + 1"1", y: $@.x};
        1..$ -> {x: ($)"1"} -> @.y: $.x + $.x;
        [1..$ -> {$@, x: ($)"1"}] !
      end drift
      1..${SIZE} -> drift -> !OUT::write`;
    const { text } = await compile('/main.tt', {
      host: memoryHost({ '/main.tt': source }),
      emit: 'wat',
      quick: true,
    });

    const types = [...text!.matchAll(/\(type (\$Shape\.\d+) .*/g)];
    const built = types.filter(([, name]) =>
      text!.split(/^\(func /m).some((func) => /^\S+@/.test(func) && func.includes(`(struct.new ${name} `)),
    );
    expect(types.length).toBeGreaterThan(1);
    expect(built.map(([definition]) => definition.includes('$kept'))).toEqual([true]);
  });

  test('float calculations that follow each other share one check', async () => {
    const wat = await emitted(
      `templates spread
        def a: $ * 1.5;
        def b: $ + 2.5;
        def c: $ - 3.5;
        [$a, $b, $c] !
      end spread
      1..${SIZE} -> $ / 2 -> spread -> !OUT::write`,
      'wat',
    );
    // The exponent that is not finite, which only a check of several results compares with.
    expect(wat.match(/\(i64\.const -9007199254740992\)/g)).toHaveLength(1);
  });
});
