// That a composer may fail costs little while it does not, and changes nothing when it does.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, runSource, TIMEOUT } from './harness.js';

const PARSED = `
  composer metres <INT"m"> end metres
  composer count <INT> end count
  composer row [<cell>*] rule cell: <INT> (<','>?) end row
  def lengths: [$ARGS... -> metres];
  def counts: [$ARGS... -> count];`;

const USES: Readonly<Record<string, string>> = {
  'a field that is compared': `1..3 -> {far: ($)"m"} -> \\(<{far: <=$lengths(1)|=$lengths(2)>}> 1 ! <> 0 ! \\) !`,
  'a field that is first': `$counts... -> {size: $} -> [$, $.size::raw, $::hashCode] !`,
  'a field that is not first': `@: {size: 0}; $counts... -> @.size: $; $@ !`,
  'records that are compared': `
    def sizes: [$counts... -> {size: $}, $counts... -> {size: $::raw + 0}];
    $sizes... -> \\(<´´ =$sizes(1)> 1 ! <> 0 ! \\) ! {|$sizes...|} !`,
  pairs: `$lengths... -> \\(def a: $; $lengths... -> \\(<$a..> $ - $a ! <> $ ! \\) ! \\) !`,
  'a state': `@: $lengths; 1..2 -> @($): $@($) + 1"m"; @(1): $lengths(2); $@ !`,
  'a parameter': `templates size&{of:} $of::length ! end size $ARGS... -> [$ -> count] -> size&{of: [$..., $counts...]} !`,
  'arrays that start empty': `{cells: []} ! $ARGS... -> {cells: [$ -> count]} !`,
  rows: `$ARGS... -> {rows: ['$;,1' -> row]} !`,
  'a recursion': `templates twice when <..0> do $ ! otherwise $ ~/ 1000 -> twice -> $ + 1 ! end twice $counts... -> twice !`,
};

const ARGUMENTS = [
  ['2', '3'],
  ['5000000000', '5000000000'],
  ['2', 'x'],
  ['x', '2'],
  ['x', 'y'],
];

describe('parsed values', { timeout: TIMEOUT }, () => {
  test.each(Object.entries(USES))('%s: optimized code ends as the plain code does', async (_, use) => {
    const source = `${PARSED} source run ${use} end run $run -> '$; ' -> !OUT::write`;
    for (const args of ARGUMENTS) {
      const [plain, optimized] = await Promise.all([
        runSource(source, { optimize: 0, quick: true, args }),
        runSource(source, { optimize: 2, quick: true, args }),
      ]);
      expect(optimized.error?.message).toBe(plain.error?.message);
      if (!plain.error) expect(optimized.stdout).toBe(plain.stdout);
      if (args === ARGUMENTS[0]) expect(plain.error).toBeUndefined();
    }
  });

  test.each([
    ['a number', `1..3 -> {size: $} ! {size: 'x' -> count} !`],
    ['an element', `{cells: []} ! {cells: ['1' -> count]} ! {cells: ['x' -> count]} !`],
    ['a failure', `{size: 'x' -> count} ! {size: '1' -> count} !`],
  ])('a key that has first had %s refuses the other kind', async (_, use) => {
    const { error } = await runSource(`${PARSED} source run ${use} end run $run -> !VOID`, { quick: true });
    expect(error?.message).toContain('does not have the type that its first value gave');
  });

  test('a loop compares parsed numbers unboxed, and keeps them out of a key that has its type', async () => {
    const source = `${PARSED}
      source run
        @: {best: 0"m"};
        $lengths... -> \\(<$@run.best~..> @run.best: $; \\) -> !VOID
        $@ !
      end run
      $run -> !OUT::write`;
    const { text } = await compile('/main.tt', { host: memoryHost({ '/main.tt': source }), emit: 'ir' });
    expect(text).toContain('shape {best: integer"m"}');
    expect(text).not.toContain('conforms');
  });
});
