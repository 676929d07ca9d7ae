import { AssertionProblem, type HostImports, type Manifest, type Site } from './abi.js';
import { characterEnd } from './characters.js';
import { wholeValue, numberKind, plainDigits, compareDigits } from './digits.js';
import { Exit, Failure } from './faults.js';
import type { KeyOrders } from './foreign/key-orders.js';
import type { LineReader } from './input.js';
import { Labels, spelled } from './labels.js';
import { positionOf } from './manifest.js';
import type { Output } from './output.js';
import { randomBelow } from './random.js';
import { Stream } from './reading/source.js';
import type { RegexImports } from './regex-imports.js';
import type { FailedAssertion } from './test-result.js';
import { decodeUtf8, encodeUtf8 } from './utf8.js';

/** All that a program can see of the outside. */
export interface World {
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly input: LineReader;
  readonly output: Output;
  readonly writeError: (text: string) => void;
  readonly keyOrders: KeyOrders;
  readonly onStart: () => void;
  readonly enter: (entry: () => void) => void;
  readonly hasRoom: (bytes: number) => boolean;
  readonly random: () => number;
  readonly modules: Readonly<Record<string, object>>;
}

export type CoreImports = Omit<HostImports, keyof RegexImports>;

export type AssertionListener = (test: string, failure: FailedAssertion) => void;

/** A detail is often a printed value, which can be of any size. */
const LONGEST_DETAIL = 1000;

/** The imports for one instance of a module. */
export function createHost(
  manifest: Manifest,
  labels: Labels,
  { args, env, input, output, writeError, keyOrders, onStart, hasRoom, random }: World,
  onFailedAssertion?: AssertionListener,
): CoreImports {
  function fail(site: Site, message: string, first: string | null, second: string | null): never {
    throw new Failure(site, filled(message, first, second));
  }

  return {
    fail,
    fail_with_advice: (site, message, first, second, advice, label) => {
      const ending = label > 0 ? `. ${filled(advice, spelled(labels.nameOf(label)), null)}` : '';
      throw new Failure(site, filled(message, first, second) + ending);
    },
    fail_arithmetic: (site, message, a, aLabel, b, bLabel) =>
      fail(site, message, labels.describe(a, aLabel), labels.describe(b, bLabel)),
    claim_memory: (words) => {
      if (!hasRoom(8 * (words >>> 0))) throw new RangeError('out of memory');
    },
    assertion_failed: (site, test, description, problem, actual) => {
      const position = positionOf(manifest, site);
      onFailedAssertion?.(test, { position, description, problem: problemName(problem), actual });
    },

    started: onStart,
    write: (text) => output.write(text),
    write_error: (text) => {
      // The two may share a screen.
      output.flush();
      writeError(text);
    },
    exit: (site, code) => {
      throw code >= 0 && code <= 255
        ? new Exit(site, Number(code))
        : new Failure(site, `An exit code must be from 0 to 255, but is ${code}`);
    },
    read_line: () => input.readLine(),
    read_text: () => input.readText(),
    read_joined_lines: () => input.readJoinedLines(),
    input_stream: () => new Stream('standard input', input.rest(), input.linesRead),
    argument_count: () => args.length,
    argument: (index) => args[index] ?? '',
    property: (name) => (Object.hasOwn(env, name) ? (env[name] ?? null) : null),
    nano_count: () => BigInt(Math.round(performance.now() * 1e6)),
    random_below: (bound) => randomBelow(bound, random),

    label_name: (label) => labels.nameOf(label),
    key_label: (name) => labels.ofKey(name),
    unit_label: (name) => labels.ofUnit(name),

    key_in_order: (order, position) => {
      const key = keyOrders.keysOf(order)[position];
      return key === undefined ? 0 : labels.ofKey(key);
    },
    decimal: (value) => `${value}`,
    small_decimal: (value) => `${value}`,
    float_remainder: (a, b) => a % b,
    parse_float: Number,
    parse_whole: (text) => wholeValue(text) ?? 0n,
    number_kind: numberKind,
    plain_digits: plainDigits,
    exact_digits: (whole) => `${BigInt(whole)}`,
    compare_digits: compareDigits,
    append_units: (text, count, a, b, c, d) => text + String.fromCharCode(a, b, c, d).slice(0, count),
    character_end: characterEnd,
    utf8_encode: encodeUtf8,
    utf8_decode: decodeUtf8,
  };
}

function problemName(problem: number): FailedAssertion['problem'] {
  if (problem === AssertionProblem.noValue) return 'noValue';
  return problem === AssertionProblem.severalValues ? 'severalValues' : 'mismatch';
}

/** One pass with a function, so that neither `{1}` nor `$&` inside a detail means anything. */
function filled(message: string, first: string | null, second: string | null): string {
  return message.replace(/\{[01]\}/g, (slot) => shortened((slot === '{0}' ? first : second) ?? slot));
}

function shortened(detail: string): string {
  return detail.length > LONGEST_DETAIL
    ? `${detail.slice(0, characterEnd(detail, LONGEST_DETAIL - 1))}…`
    : detail;
}
