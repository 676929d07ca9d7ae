// What a failed run says of its place and its chain of calls.
import type { ProgramCase } from '../case.js';

/** Its first argument chooses how it fails. */
const program = {
  source: `templates share
  when <..0> do 10 ~/ $ !
  otherwise ($ - 1 -> share) + 1 !
end share
templates split $ + 1 -> share ! end split
templates endless ($ -> endless) + 1 ! end endless
templates forked
  when <=0> do 0 ! otherwise ($ + 1 -> forked) + ($ + 2 -> forked) !
end forked
templates left when <=0> do 1 mod $ ! otherwise ($ - 1 -> left) * 2 ! end left
templates either when <=7> do 0 -> left ! otherwise 1 -> left ! end either
templates far when <=0> do 2 mod $ ! otherwise ($ - 1 -> far) + 1 ! end far
templates nest @: []; 1..$ -> @: [$@]; $@ ! end nest
def n: $ARGS::length;
'before' -> !OUT::write
$ARGS(1) -> \\(
  <='chain'> $n + 1 -> split !
  <='endless'> $n -> endless !
  <='forked'> $n -> forked !
  <='either'> $n -> either !
  <='far'> $n * 1000 -> far !
  <='nested'> 1000000 -> nest -> '$;' !
\\) -> !OUT::write`,
};

/** `start` calls `land`, which has `hop` take its place. So the stack looks as if `start` had called `hop`. */
const HIDDEN_CALL = `templates land $ -> hop ! end land
templates hop $ -> \\(<=1> 1 mod ($ - 1) ! <=2> 0 ! <> ($ - 1 -> land) + 1 ! \\) ! end hop
templates start ($ + 1 -> hop) + ($ -> land) ! end start
$ARGS::length + 1 -> start -> !OUT::write`;

const OVERFLOW = 'error: stack overflow: the recursion is too deep, or never ends';
const MORE = '… more calls than the engine records';

/** The chain of a deep recursion ends in the first call, or in a line that says that it is cut. */
const deep = (call: string, first: string): RegExp[] => [
  new RegExp(String.raw`^${call} \((at least )?\d+ times\)$`),
  new RegExp(`^(${first}|${MORE})$`),
];

const CHAIN = [
  '2:17: error: Division by zero: 10 ~/ 0',
  'in share, called at 3:23 (3 times)',
  'in share, called at 5:26',
  'in split, called at 17:24',
];

const cases: Omit<ProgramCase, 'program'>[] = [
  { name: 'a failure has its position and its chain', args: ['chain'], error: CHAIN },
  { name: 'it has them at -O0 too', args: ['chain'], optimize: 0, error: CHAIN },
  { name: 'it has them without Binaryen too', args: ['chain'], quick: true, error: CHAIN },
  {
    name: 'a failure in a precompiled module has its position, and its chain or a word that it is cut',
    args: ['chain'],
    precompiled: 'without builtins',
    error: CHAIN,
    withoutOffsets: { error: [CHAIN[0], /^in share, called at 3:23/, MORE] },
  },
  {
    name: 'of two calls of the same templates, the wrong one is never named',
    args: ['either'],
    optimize: 0,
    error: [
      '10:29: error: Division by zero: 1 mod 0',
      'in left, called at 10:59',
      'in left, called at 11:58',
      'in either, called at 20:21',
    ],
    withoutOffsets: { error: ['10:29: error: Division by zero: 1 mod 0', 'in left, called at 10:59', MORE] },
  },
  {
    name: 'a chain of a thousand calls is whole, or says that it is not',
    args: ['far'],
    error: [
      '12:28: error: Division by zero: 2 mod 0',
      ...deep('in far, called at 12:58', 'in far, called at 21:25'),
    ],
  },
  {
    name: 'an overflow is at the call that repeats',
    args: ['endless'],
    error: [`6:25: ${OVERFLOW}`, ...deep('in endless, called at 6:25', 'in endless, called at 18:22')],
  },
  {
    name: 'an overflow is at its templates if either of two calls could repeat',
    args: ['forked'],
    error: [`8:40: ${OVERFLOW}`, ...deep('in forked, called at 8:40', 'in forked, called at 19:21')],
    withoutOffsets: { error: [`7:11: ${OVERFLOW} (somewhere in what starts here)`, MORE] },
  },
  {
    name: 'an overflow in a precompiled module has its position, or none',
    args: ['endless'],
    precompiled: 'with builtins',
    error: [`6:25: ${OVERFLOW}`, ...deep('in endless, called at 6:25', 'in endless, called at 18:22')],
    withoutOffsets: { error: [OVERFLOW, MORE] },
  },
];

export const FAILURES: readonly ProgramCase[] = [
  ...cases.map((each) => ({ program, output: 'before', ...each })),
  {
    name: 'an overflow in nested data says so, at its place or at none',
    program,
    args: ['nested'],
    output: 'before',
    error: [/^(22:\d+: )?error: stack overflow: the data is nested too deeply$/],
    mayBeCut: true,
  },
  {
    name: 'a string that grows without end is a fault of the program, never at the start of the file',
    program: {
      source: `def unused: 0;\ntemplates doubled <> '$;$;' -> # end doubled\n'x' -> doubled -> !OUT::write`,
    },
    optimize: 0,
    error: ['2:22: error: a string has grown too long', 'in doubled, called at 3:8'],
    withoutOffsets: {
      error: [/^(2:\d+: )?error: out of memory/, /^(in doubled, called at 3:8|… more calls)/],
    },
  },
  {
    name: 'a call that a tail call hides is not taken for another',
    program: { source: HIDDEN_CALL },
    optimize: 0,
    error: ['2:27: error: Division by zero: 1 mod 0', 'in land, called at 3:40', 'in start, called at 4:22'],
    withoutOffsets: { error: ['2:27: error: Division by zero: 1 mod 0', MORE] },
  },
];
