// Short bytes are held in words at every level, so comparing levels would not show a fault in that.
// Here random calculations run beside a model in JavaScript.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { Random } from './generated-programs/random.js';
import { LEVELS, memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const PROGRAMS = Number(process.env.BYTES_PROGRAMS ?? 1);
const CALCULATIONS = 60;

/** Tailspin code, and the bytes that it yields. */
type Term = readonly [code: string, bytes: number[]];

const hex = (bytes: number[]) => Buffer.from(bytes).toString('hex');
const upTo = (count: number) => Array.from({ length: Math.max(0, count) }, (_, i) => i);
const at = (bytes: number[], position: number) => bytes[position] ?? ((bytes[0] ?? 0) > 127 ? 255 : 0);
const signed = (bytes: number[]) => BigInt.asIntN(Math.min(64, 8 * bytes.length), BigInt(`0x0${hex(bytes)}`));

const OPERATORS = {
  and: (a: number, b: number) => a & b,
  or: (a: number, b: number) => a | b,
  xor: (a: number, b: number) => a ^ b,
};

function shifted(bytes: number[], left: number, fill: number[]): number[] {
  const byteAt = (i: number) => bytes[i] ?? fill.at((i < 0 ? i : i - bytes.length) % fill.length)!;
  const [whole, bits] = [left >> 3, left & 7];
  return bytes.map((_, i) => ((byteAt(i + whole) << bits) | (byteAt(i + whole + 1) >> (8 - bits))) & 255);
}

function termOf(random: Random, depth: number): Term {
  const below = (limit: number) => random.pick(upTo(limit));
  const inner = () => termOf(random, depth - 1);
  /** `$zero` is not known to the compiler. */
  const number = (value: number | bigint) => random.pick([`${value}`, `(${value} + $zero)`]);
  const literal = (): Term => {
    const length = random.pick([1, 1, 2, 3, 4, 4, 5, 7, 8, 8, 9]);
    const bytes = upTo(length).map(() => random.pick([0, 255, 128, below(256), below(256)]));
    return [`[x ${hex(bytes)} x]`, bytes];
  };
  const fromInteger = (): Term => {
    const [, bytes] = literal();
    const value = signed(bytes) >> 1n;
    const length = upTo(8).find((i) => BigInt.asIntN(8 * i + 8, value) === value)! + 1;
    const digits = upTo(length).map((i) => Number(BigInt.asUintN(8, value >> BigInt(8 * (length - 1 - i)))));
    return [`${number(value)} -> $::asBytes`, digits];
  };
  if (depth === 0) return random.pick([literal, literal, fromInteger])();

  const [a, x] = inner();
  const sliced = (range: string, from: number, to: number): Term => [
    `${a} -> $(${range})`,
    upTo(x.length && Math.min(to, x.length) - from + 1).map((i) => at(x, from - 1 + i)),
  ];
  const [low, high] = [below(8) - 3, below(8) - 1];
  const operated = (): Term => {
    const [[b, y], name] = [inner(), random.pick(['and', 'or', 'xor'] as const)];
    const length = Math.max(x.length, y.length);
    const byteAt = (i: number) => OPERATORS[name](at(x, i - length + x.length), at(y, i - length + y.length));
    return [`((${a}) ${name} (${b}))`, upTo(length).map(byteAt)];
  };
  const shift = (): Term => {
    const [[b, y], left] = [inner(), random.pick([below(33) - 16, below(160) - 80])];
    return y.length === 0
      ? [a, x]
      : [`${a} -> $::shift&{left: ${number(left)}, fill: ${b}}`, shifted(x, left, y)];
  };
  return random.pick<() => Term>([
    operated,
    operated,
    shift,
    shift,
    () => [`${a} -> $::inverse`, x.map((byte) => byte ^ 255)],
    () => sliced(`${low}..${high}`, low, high),
    () => sliced(`last - ${low + 3}..last`, x.length - low - 3, x.length),
    () => sliced(`${low}~..last - ${high + 1}`, low + 1, x.length - high - 1),
    () => sliced(`$zero + ${low + 3}..~$zero + ${high + 3}`, low + 3, high + 2),
    () => [`${a} -> $(last - ${high + 1})`, [at(x, x.length - high - 2)]],
    () => {
      const [b, y] = inner();
      return x.length + y.length === 0 ? [a, x] : [`[x (${a}) (${b}) x]`, [...x, ...y]];
    },
    () => [`$zero -> \\(<=0> ${a} ! <> ${literal()[0]} ! \\)`, x],
    () => [`${a} -> [$, $] -> $($zero + 2)`, x],
    () => [`${a} -> [{held: $}] -> $($zero + 1).held`, x],
    () => [`${a} -> [$] -> [$..., 'other'] -> $($zero + 1)`, x],
  ])();
}

describe('short bytes', { timeout: TIMEOUT * PROGRAMS }, () => {
  test.each(LEVELS)('give what long ones would at -O%i', async (optimize) => {
    for (const seed of upTo(PROGRAMS)) {
      const random = new Random(seed + 1000 * optimize);
      const terms = upTo(CALCULATIONS).map((i) => termOf(random, 1 + (i % 3)));
      const lines = terms.map(([code, bytes]) => {
        const same = bytes.length > 0 ? `[x ${hex(bytes)} x]` : '$none';
        const verdict = `\\(<=${same}> 'same' ! <> 'other' ! \\)`;
        return `${code} -> '$::length; $::asInteger; $:$ -> ${verdict};$#10;' -> !OUT::write`;
      });
      const source = ['def zero: $ARGS::length;', 'def none: [x 00 x] -> $(2..1);', ...lines].join('\n');
      const printed = outputOf(await runSource(source, { optimize, quick: seed % 4 < 3 })).split('\n');
      terms.forEach(([code, bytes], i) =>
        expect(printed[i], code).toBe(`${bytes.length} ${signed(bytes)} same`),
      );
    }
  });

  test('need no memory in a state, a table or on their way from and to integers', async () => {
    const source = `
      def table: [0..255 -> $ * 40503 -> $::asBytes -> $(last - 3..last)];
      source checksum
        @: [x ffffffff x];
        1..$ARGS::length -> \\(
          def index: [x 00 (($@checksum xor ($ -> $::asBytes)) -> $(last)) x] -> $::asInteger;
          @checksum: ($table($index + 1) xor $@checksum::shift&{left: -8, fill: [x 00 x]}) -> $::inverse;
        \\) -> !VOID
        $@::asInteger !
      end checksum
      $checksum -> !OUT::write`;
    const { text } = await compile('/main.tt', { host: memoryHost({ '/main.tt': source }), emit: 'ir' });
    expect(text).toContain('var @checksum: bytes(4)');
    expect(text).toContain('table: [bytes(4)]');
    expect(text).not.toMatch(/: \[?bytes(?!\()/);
  });
});
