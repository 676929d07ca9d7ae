// A relation that is used as a set or a map makes no relation for the sake of one tuple.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

async function irOf(source: string): Promise<string> {
  const { text } = await compile('/main.tt', {
    host: memoryHost({ '/main.tt': source }),
    emit: 'ir',
    verify: true,
    quick: true,
  });
  return text!;
}

const [KEY, TUPLE] = ['{|{k: ($)"1"}|}', '{|{k: ($)"1", v: 1"1"}|}'];

/** A step on the relation `$@run`, and the operation that it comes to. */
const STEPS = [
  [`($@run matching ${KEY})... -> $.v !`, 'partners'],
  [`def key: ${KEY}; ($@run matching $key)... ! ($@run join $key)... !`, 'partners'],
  [`$..$ + 2 -> (${KEY} join $@run)... !`, 'partners'],
  [`[($@run matching ${KEY})... -> $.v, 0"1"] -> $(1) !`, 'firstValue'],
  [`$..$ + 2 -> ($@run matching ${KEY}) -> $::count !`, 'partnerCount'],
  [`($@run matching ${KEY}) -> \\(<?($::count <=0>)> 0"1" ! <> $... -> $.v ! \\) !`, 'hasPartner'],
  [`(${TUPLE} minus $@run)... !`, 'hasPartner'],
  [`($@run holds ${KEY}) !`, 'partnerCount'],
  ['[$@run...] -> $(1) !', 'firstTuple'],
  [`@run: ($@run union ${TUPLE});`, 'withTuple'],
  [`@run: (${TUPLE} union $@run);`, 'withFirstTuple'],
  [`@run: ($@run minus ${TUPLE});`, 'withoutTuple'],
  [`@run: ($@run notMatching ${KEY});`, 'withoutPartners'],
] as const;

const program = (step: string, size: string) => `
  operator (set holds key) ($set matching $key) -> $::count ! end holds
  source run
    @: {|1..${size} -> {k: ($)"1", v: 0"1"}|};
    1..${size} -> \\(${step}\\) !
    $@::count !
  end run
  [$run] -> $(last) -> !OUT::write`;

describe('a step on a relation', { timeout: TIMEOUT }, () => {
  test.each(STEPS)('%s comes to %s, and makes no other relation', async (step, operation) => {
    const ir = await irOf(program(step, '$ARGS::length'));
    expect(ir).toContain(`${operation}(`);
    expect(ir.match(/\b(relation|subrelation|joinedRelation)\(/g)).toEqual(['relation(']);
  });

  // With a copy or a new index at each step, this would be 10^11 operations.
  test('costs so little that half a million of each kind end', async () => {
    const step = `
      def before: $@run;
      @run: ({|{k: ($)"1", v: ($)"1"}, ($@run notMatching ${KEY})...|} minus ${TUPLE});
      ($before union ${TUPLE}) -> !VOID
      ($before matching ${KEY}) -> !VOID
      ($@run matching {|{v: ($)"1"}, {v: -1"1"}|})... !`;
    expect(outputOf(await runSource(program(step, '500000'), { quick: true }))).toBe('499999');
  });
});
