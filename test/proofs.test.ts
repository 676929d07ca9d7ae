// A value that has passed the test of a declared type is not tested again, and one that has not still is.
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { LEVELS, memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const N = 300;

/** The host has to run this regex, so the tests of it can be counted. */
const MARK = `<'(?!zz).+'>`;

const ITEM = `data item <{low: <0..>, high: <0..>}?('$.high;' ${MARK})>
  templates made {low: $, high: $ + 1} ! end made`;

const LINEAR: Readonly<Record<string, string>> = {
  'a recursive type with ranges, regexes and conditions': `
    data stop #{here}
    data link <{next: <=stop#here|link>, name: ${MARK}, mark: <1..>}?($.mark::raw <..${N}>)>
    source run @: stop#here; 1..${N} -> @: {next: $@, name: '$;', mark: $}; $@.mark ! end run`,
  'types that name each other': `
    data even <{VOID}|{odd: <odd>}>, odd <{even: <even>, mark: ${MARK}}>
    source run @: {}; 1..${N} -> @: {odd: {even: $@, mark: '$;'}}; $@.odd.mark ! end run`,
  'a tagged value that goes from key to key': `
    data code ${MARK}, from <code>, to <code>
    def codes: [code´'first', code´'second'];
    source run
      1..${N * 20} -> {from: $codes(1), to: $codes(2)} -> {from: $.to, to: $.from} -> !VOID ${N} !
    end run`,
  'an array of raw values that grows in a field of a state': `
    data marks <[${MARK}* VOID]>
    source run @: {marks: []}; 1..${N} -> @.marks: [$@.marks..., '$;']; $@.marks::length ! end run`,
  'an array that grows at its front, through a helper': `${ITEM}
    data items <[<item>+ VOID]>
    operator (list with new) [$new, $list...] ! end with
    source run
      @: {items: [1 -> made]};
      2..${N} -> made -> @: {items: ($@.items with $)};
      $@.items::length !
    end run`,
  'an open array in a record that is itself stored': `${ITEM}
    data cart <{items: <[<item>+]>}>
    source run
      {cart: {items: [1 -> made]}} -> #
      when <?($.cart.items::length <${N}..>)> do $.cart.items::length !
      otherwise {cart: {items: [$.cart.items..., 2 -> made]}} -> #
    end run`,
  'an array that moves between keys of one element type': `${ITEM}
    data near <[<item>* VOID]>, far <[<item>* VOID]>
    source run
      @: {near: [1..${N} -> made], far: []};
      1..${N} -> @: {near: $@.far, far: $@.near};
      $@.near::length !
    end run`,
  'an array that is changed in place with tested elements': `
    data score ${MARK}, scores <[<score>* VOID]>
    source run
      @: {scores: []};
      1..${N} -> \\(..|@run.scores: score´'$;'; @run.scores(1): score´'$;'; {scores: $@run.scores} ! \\) -> !VOID
      $@.scores::length !
    end run`,
  'a contract on a recursion over the rest of an array': `
    data marks <[${MARK}* VOID]>
    templates last requires <marks>
      when <[](1)> do $(1) !
      otherwise $(2..last) -> last !
    end last
    source run [1..${N} -> '$;'] -> last ! end run`,
  'a matcher on a field': `
    data marks <[${MARK}* VOID]>
    source run
      def sheet: {marks: [1..${N} -> '$;']};
      [1..${N} -> $sheet.marks -> \\(<marks> 1 ! \\)] -> $::length !
    end run`,
  'a type that mentions a definition, in the state of a processor': `
    def most: ${N};
    data marks <[${MARK}* VOID](..$most)>
    processor Sheet
      @: {marks: []};
      sink add @Sheet: {marks: [$@Sheet.marks..., $]}; end add
      source size $@Sheet.marks::length ! end size
    end Sheet
    source run def sheet: $Sheet; 1..${N} -> '$;' -> !sheet::add $sheet::size ! end run`,
  'a tree with arrays of children, under contracts': `
    data node <{name: ${MARK}, children: <[<node>* VOID]>}>
    templates deepened requires <node> produces <node>
      {name: 'n$.children::length;, new', children: [$]} !
    end deepened
    source run @: {name: 'root', children: []}; 1..${N} -> @: $@ -> deepened; ${N} ! end run`,
  'a parameter': `
    data marks <[${MARK}* VOID]>
    templates size&{marks:} $marks::length ! end size
    source run
      def sheet: {marks: [1..${N} -> '$;']};
      [1..${N} -> size&{marks: $sheet.marks}] -> $(last) !
    end run`,
  'a definition that is stored over and over': `
    data marks <[${MARK}* VOID]>
    def all: [1..${N} -> '$;'];
    source run [1..${N} -> {marks: $all}] -> $::length ! end run`,
  'a local type': `
    source run data marks <[${MARK}* VOID]> local
      @: {marks: []}; 1..${N} -> @.marks: [$@.marks..., '$;']; $@.marks::length !
    end run`,
};

/** Each has the key whose check must fail. */
const REFUSED: Readonly<Record<string, readonly [key: string, source: string]>> = {
  'a new element': [
    'marks',
    `data marks <[<1..>* VOID]>
    source run def a: {marks: [1..9]}; {marks: [$a.marks..., 0]} ! end run`,
  ],
  'a third new element': [
    'marks',
    `data marks <[<1..>* VOID]>
    source run def a: {marks: [1..9]}; {marks: [1, 2, 0, $a.marks...]} ! end run`,
  ],
  'an element that two steps have moved inside': [
    'marks',
    `data marks <[<1..>* VOID]>
    source run def a: {marks: [1..9]}; def b: [$a.marks..., 0]; {marks: [$b..., 1, 2]} ! end run`,
  ],
  'an element that was changed in place': [
    'marks',
    `data marks <[<1..>* VOID]>
    source run @: {marks: [1..9]}; @.marks(5): 0; {marks: $@.marks} ! end run`,
  ],
  'a field that was changed deep in a state': [
    'box',
    `data box <{marks: <[<1..>* VOID]>}>
    source run @: {box: {marks: [1..9]}}; ..|@.box.marks: 0; {box: $@.box} ! end run`,
  ],
  'a record that has lost a key': [
    'inner',
    `data inner <{mark: <1..>}>
    source run @: {inner: {mark: 1}}; ^@.inner.mark -> !VOID {inner: $@.inner} ! end run`,
  ],
  'an empty slice': [
    'marks',
    `data marks <[<1..>+ VOID]>
    source run def a: {marks: [1]}; {marks: $a.marks(2..last)} ! end run`,
  ],
  'the misses of an open array': [
    'marks',
    `data marks <[<5..>+]>
    source run def a: {marks: [1..5]}; {marks: $a.marks(1..4)} ! end run`,
  ],
  'a field from under a local meaning of its key': [
    'marks',
    `data marks <[<1..>* VOID]>
    source other data marks local {marks: [0]} ! end other
    source run def a: $other; {marks: $a.marks} ! end run`,
  ],
  'a value that passed a local type in another call': [
    'marks',
    `
    templates below&{limit:} data marks <[<..$limit::raw>* VOID]> local
      when <[]> do {marks: [5]} !
      otherwise {marks: $.marks} !
    end below
    source run [] -> below&{limit: 9} -> below&{limit: 3} ! end run`,
  ],
  'a value whose type asks a processor': [
    'marks',
    `
    processor Limit @: 9; source get $@Limit ! end get sink put @Limit: $; end put end Limit
    def limit: $Limit;
    data marks <[<..$limit::get>* VOID]>
    source run def a: {marks: [5]}; 3 -> !limit::put {marks: $a.marks} ! end run`,
  ],
  'a value from a range between two that pass': [
    'held',
    `data odd <=1|=3>, held <odd>
    source run odd´1..odd´3 -> {held: $} ! end run`,
  ],
};

describe('declared types', { timeout: TIMEOUT }, () => {
  const run = (source: string, optimize: 0 | 2): ReturnType<typeof runSource> =>
    runSource(`${source}\n$run -> !OUT::write`, { optimize, quick: true });

  test.each(Object.entries(LINEAR))('only what is new is tested in %s', async (_, source) => {
    const regexRuns = vi.spyOn(RegExp.prototype, 'test');
    const output = outputOf(await run(source, 2));
    const runs = regexRuns.mock.contexts.filter((regex) => String(regex).includes('(?!\\u{7a}')).length;
    regexRuns.mockRestore();
    expect(output).toBe(String(N));
    expect(runs).toBeGreaterThan(0);
    expect(runs).toBeLessThan(10 * N);
  });

  test('nothing is left of the test of a recursive type that inference settles', async () => {
    const source = `
      data chain <{VOID}|{rest: <chain>, twin: <chain>, mark: <"1">}>
      templates grown when <=0> do {} ! otherwise {rest: $ - 1 -> #, twin: {}, mark: ($)"1"} ! end grown
      $ARGS::length -> grown -> \\(<chain> $ ! \\) -> !OUT::write`;
    const { text } = await compile('/main.tt', { host: memoryHost({ '/main.tt': source }), emit: 'ir' });
    expect(text).not.toContain('is-');
  });

  test.each(Object.entries(REFUSED))('no proof covers %s', async (_, [key, source]) => {
    for (const level of LEVELS)
      expect((await run(source, level)).error?.message).toContain(
        `does not match the declared type of ${key}`,
      );
  });
});
