// What a built module and the host agree on. A change that old modules would notice needs a new version.

export const ABI_VERSION = 2;

/** The runtime still runs modules of every version from this one on. */
export const OLDEST_ABI_VERSION = 1;

/** The custom section that holds the module's `Manifest`, as UTF-8 JSON. */
export const MANIFEST_SECTION = 'tailspin';

/** The custom section that holds a length, and the checksum of that many bytes of the module: 32 bits each, low byte first. */
export const CHECKSUM_SECTION = 'checksum';

/** Import modules: the host's functions, the JS string builtins, and string constants named by their text. */
export const HOST_MODULE = 'tailspin';
export const STRING_BUILTINS_MODULE = 'wasm:js-string';
export const STRING_CONSTANTS_MODULE = "'";

/** An index into `Manifest.sites`. Site 0 is the start of the main file. */
export type Site = number;

/** 0 for a plain value, `i + 1` for `Manifest.keys[i]` (keys are also tags), `-i - 1` for `Manifest.units[i]`. */
export type LabelNumber = number;

/** Stands for the support library, which has no source. */
export const NO_SITE: Site = -1;

/** How a site relates to the calls of templates. */
export interface SiteLinks {
  /** The templates that are called here. */
  readonly callee?: string | undefined;
  /** The call that this code was inlined at. */
  readonly inlinedAt?: Site | undefined;
  /** The call that a failure here is the fault of. `NO_SITE` means the innermost one. */
  readonly blames?: Site | undefined;
}

export interface Manifest {
  readonly abi: number;
  readonly keys: readonly string[];
  readonly units: readonly string[];
  /** The source lines that sites point into. `margin` counts code points cut from the start of a long one. */
  readonly lines: readonly (readonly [file: string, number: number, text: string, margin: number])[];
  readonly sites: readonly (readonly [
    line: number,
    column: number,
    length: number,
    links?: SiteLinks | undefined,
  ])[];
  /** The module's bytes as stretches, in order: how far after the one before each starts, and its site. */
  readonly code: readonly (readonly [distance: number, site: Site])[];
  /** Only in a module built to run its inline tests. */
  readonly tests?: readonly { readonly name: string; readonly site: Site }[];
}

/** A program exports `main`. A module built for its tests exports `test0`, `test1` and so on instead. */
export const MAIN_EXPORT = 'main';
/** A library exports this instead, which runs the definitions and then exposes them. */
export const LIBRARY_EXPORT = 'library';
export const testExport = (index: number): string => `test${index}`;

/** FNV-1a, which any one changed byte changes. */
export function checksumOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ (bytes[i] ?? 0), 0x01000193);
  return hash >>> 0;
}

export const RegexUse = { matcher: 0, composer: 1, search: 2, groups: 3 } as const;

/** What a number from outside is read as. A numeral keeps its digits. */
export const NumberKind = { integer: 0, float: 1, numeral: 2 } as const;

export const AssertionProblem = { mismatch: 0, noValue: 1, severalValues: 2 } as const;

export interface HostImports<Regex = unknown> {
  /** Ends the run. `{0}` and `{1}` in the message stand for the two details. */
  fail: (site: Site, message: string, first: string | null, second: string | null) => never;
  /** The same. If the label is a key's, the advice follows, with `{0}` standing for that key. */
  fail_with_advice: (
    site: Site,
    message: string,
    first: string,
    second: string,
    advice: string,
    label: LabelNumber,
  ) => never;
  /** The same, with two numbers as the details. Arithmetic then needs no printing code in the module. */
  fail_arithmetic: (
    site: Site,
    message: string,
    a: bigint | number,
    aLabel: LabelNumber,
    b: bigint | number,
    bLabel: LabelNumber,
  ) => never;
  /** Comes before a large allocation, and ends the run if there is no room for it. */
  claim_memory: (words: number) => void;
  assertion_failed: (site: Site, test: string, description: string, problem: number, actual: string) => void;

  /** The first call of each entry, whose own code has no loop that can run long. */
  started: () => void;
  write: (text: string) => void;
  write_error: (text: string) => void;
  /** Ends the run, with a code from 0 to 255. */
  exit: (site: Site, code: bigint) => never;
  read_line: () => string | null;
  /** The rest of the input: as one string, or as a stream for `source_open`. */
  read_text: () => string;
  /** The same without its line ends. */
  read_joined_lines: () => string;
  input_stream: () => unknown;
  argument_count: () => number;
  argument: (index: number) => string;
  property: (name: string) => string | null;
  nano_count: () => bigint;
  /** Uniform in `0..bound - 1`, for a positive bound. */
  random_below: (bound: bigint) => bigint;

  label_name: (label: LabelNumber) => string;
  /** The label of a key, which is added to the keys if it is new. */
  key_label: (name: string) => LabelNumber;
  unit_label: (name: string) => LabelNumber;
  /** The key at a position in an order that `foreign_key_order` has numbered, or 0 past the last. */
  key_in_order: (order: number, position: number) => LabelNumber;

  decimal: (value: bigint) => string;
  /** The same for a float, or for an integer that fits 32 bits, which spares the BigInt. */
  small_decimal: (value: number) => string;
  /** With the sign of `a`. */
  float_remainder: (a: number, b: number) => number;

  /** These take a sign, digits, a fraction and an exponent. */
  parse_float: (text: string) => number;
  /** For a text of the kind `integer`. */
  parse_whole: (text: string) => bigint;
  /** A `NumberKind`. */
  number_kind: (text: string) => number;
  /** As JSON would spell it. */
  plain_digits: (text: string) => string;
  /** -1, 0 or 1, by the exact values. */
  compare_digits: (a: string, b: string) => number;
  /** All the digits of a whole float. */
  exact_digits: (whole: number) => string;

  /** Adds up to `count` of the code units, for engines without the string builtins. */
  append_units: (text: string, count: number, a: number, b: number, c: number, d: number) => string;
  /** Where the character that starts at `offset` ends, as string deconstruction sees characters. */
  character_end: (text: string, offset: number) => number;
  /** Bytes cross as strings with one code unit per byte. */
  utf8_encode: (text: string) => string;
  utf8_decode: (bytes: string) => string;

  /** Translates a pattern in Java's syntax, or fails at `site`. */
  regex: (site: Site, pattern: string, use: (typeof RegexUse)[keyof typeof RegexUse]) => Regex;
  /** For matchers: 1 if the whole text matches, else 0. */
  regex_matches: (regex: Regex, text: string) => number;
  /** For composers: where a match that starts at `offset` ends, or -1. */
  regex_match_end: (regex: Regex, text: string, offset: number) => number;
}

/** For `std:text`. Offsets count code units, and arrays are read with `foreign_length` and `foreign_element`. */
export interface TextImports<Regex> {
  text_lower: (text: string) => string;
  text_upper: (text: string) => string;
  text_trim_start: (text: string) => string;
  text_trim_end: (text: string) => string;
  text_repeat: (text: string, times: number) => string;
  /** -1 if the part does not come at or after the offset. */
  text_offset: (text: string, part: string, offset: number) => number;
  /** With that many decimals, and no exponent. The second takes the digits of a number. */
  fixed_float: (value: number, decimals: number) => string;
  fixed_digits: (digits: string, decimals: number) => string;
  /** These take a regex for the use `search`. */
  regex_first: (regex: Regex, text: string) => string | null;
  regex_all: (regex: Regex, text: string) => string[];
  regex_split: (regex: Regex, text: string) => string[];
  /** These take one for the use `groups`. */
  regex_groups: (regex: Regex, text: string) => string[][];
  regex_replace: (site: Site, regex: Regex, text: string, replacement: string, isAll: number) => string;
}

/** For `std:math`. Each is imported under the name that JavaScript's `Math` has for it. */
export const MATH_IMPORTS = [
  'pow',
  'exp',
  'log',
  'log2',
  'log10',
  'cbrt',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'sinh',
  'cosh',
  'tanh',
] as const;

export interface UnitImports {
  /** The unit whose square is the given one, or 0 if there is none. */
  root_unit: (unit: LabelNumber) => LabelNumber;
}

/** For `std:time`. A time is in milliseconds from the start of 1970. */
export interface TimeImports {
  /** NaN unless the text is in ISO 8601. The zone is for a text that has no offset. */
  time_parse: (site: Site, text: string, zone: string) => number;
  time_print: (site: Site, time: number, zone: string) => string;
  /** How far the zone's clocks are ahead of UTC at that time. */
  time_offset: (site: Site, time: number, zone: string) => number;
  /** The date in UTC. */
  time_date: (time: number) => string;
}

/** A module that reads JSON or CSV exports its memory under this name. */
export const MEMORY_EXPORT = 'memory';

/** What `csv_fact` tells. Characters are given as their codes, and the last two are those of a column. */
export const CsvFact = {
  start: 0,
  separator: 1,
  quote: 2,
  isSpaced: 3,
  width: 4,
  key: 5,
  decimalMark: 6,
} as const;

/** For the readers of JSON and CSV. Addresses are in the module's memory, where the text is UTF-8. */
export interface ReadingImports<Stream, Source, Survey> {
  source_open: (site: Site, stream: Stream, options: Record<string, unknown>) => Source;
  /** Puts the next bytes at the address, and says how many. None means the end. */
  source_read: (source: Source, address: number, room: number) => number;
  /** How many lines came before its first. */
  source_line: (source: Source) => number;
  /** Malformed bytes become U+FFFD. */
  source_text: (start: number, end: number) => string;
  /** Ends the run. The source is null for a string. */
  source_refuse: (
    site: Site,
    source: Source | null,
    problem: string,
    line: number,
    column: number,
    start: number,
    fault: number,
    end: number,
  ) => never;
  /** Completes what was expected with what was found. */
  json_problem: (expected: string, record: number, fault: number, end: number) => string;
  /** Null if it needs to see more. */
  csv_survey: (options: Record<string, unknown>, start: number, end: number, isAll: number) => Survey | null;
  csv_fact: (survey: Survey, fact: (typeof CsvFact)[keyof typeof CsvFact], column: number) => number;
  /** That of the survey, or of the last number. */
  csv_problem: (survey: Survey) => string | null;
  /** A cell as plain digits, as nothing if it is blank, or as null if it is no number or has a problem. */
  csv_number: (survey: Survey, column: number, cell: string) => string | null;
}

/** Import modules: a function for each key that is read from a record, and for each shape, named by its keys. */
export const GETTER_MODULE = 'tailspin:get';
export const MAKER_MODULE = 'tailspin:make';

/** A maker takes a template, as `foreign_template` gives it, and a value for each key. */
export const makerName = (keys: readonly string[]): string => JSON.stringify(keys);

export interface RecordImports {
  readonly fields: readonly string[];
  readonly shapes: readonly (readonly string[])[];
}

/**
 * A function that the program's user provides, imported from `js:name` or `std:name`. It takes a site, an array
 * of at most one input and a record of parameters, and gives an array of results.
 */
export type HostFunction = readonly [module: string, name: string];

/** These have one result, which is read bit by bit: with `source_open`, or with `foreign_next`. */
export const isStreaming = ([module, name]: HostFunction): boolean =>
  module === 'std:files' && (name === 'open' || name === 'lines');

/**
 * A library exposes functions from a request, `{ input, parameters }`, to an array of results. Beside its
 * definitions there are these two, whose requests have a `self`: one gives the names of a processor's messages,
 * joined by commas, and one sends it the request's `message`.
 */
export const LIST_MESSAGES = '::';
export const SEND_MESSAGE = '::send';

/** An object with a method called `then` would be taken for a promise. */
export const exportedName = (name: string): string => (name === 'then' ? 'then$' : name);

/** The kinds that start with `$` are records of that key, which holds a string, and of `value`. */
export type ForeignKind =
  | 'undefined'
  | 'true'
  | 'false'
  | 'null'
  | 'integer'
  | 'float'
  | 'numeral' // a bigint beyond 64 bits
  | 'string'
  | 'bytes'
  | 'array'
  | 'record'
  | 'set'
  | 'object'
  | '$unit'
  | '$tag'
  | '$symbol'
  | '$key'
  | 'other';

/** For modules that exchange values with JavaScript. A value is asked only what its kind can answer. */
export interface ForeignImports {
  foreign_kind: (value: unknown) => ForeignKind;
  /** NaN for a bigint, which `foreign_bigint` gives. */
  foreign_number: (integer: number | bigint) => number;
  foreign_bigint: (integer: bigint) => bigint;
  foreign_digits: (numeral: bigint) => string;
  foreign_length: (array: ArrayLike<unknown>) => number;
  foreign_element: (array: ArrayLike<unknown>, position: number) => unknown;
  foreign_byte: (bytes: Uint8Array, position: number) => number;
  /** Keys that hold `undefined` do not count. -1 for what is not a record. */
  foreign_key_count: (value: unknown) => number;
  /** That count times 2^16, plus a number that stands for the order of the keys, or 0 if there are too many. */
  foreign_key_order: (value: unknown) => number;
  /** A record to copy, which has a maker's keys in that order and the others last. Null if they stay as they are. */
  foreign_template: (order: number, maker: string) => object | null;
  foreign_parts: (whole: Set<unknown> | Record<string, unknown>) => unknown[];
  foreign_property: (record: Record<string, unknown>, key: string) => unknown;
  /** The next string of a streaming function's result, or null. */
  foreign_next: (stream: unknown) => unknown;
  foreign_object: (handle: object) => unknown;
  /** Ends the call. The value at fault is the holder's part with that key or position. */
  foreign_refuse: (holder: object, key: string | number, expected: string) => never;
  foreign_expose: (site: Site, name: string, answer: (request: object) => unknown) => void;

  foreign_from_number: (exact: number) => number;
  foreign_from_bigint: (value: bigint) => bigint;
  foreign_from_digits: (numeral: string) => bigint | number;
  /** A record of one of the kinds that start with `$`, or what stands for that. */
  foreign_form: (kind: ForeignKind, name: string, value: unknown) => unknown;
  foreign_new_array: () => unknown[];
  foreign_push: (array: unknown[], value: unknown) => void;
  foreign_new_bytes: (length: number) => Uint8Array;
  foreign_put_byte: (bytes: Uint8Array, position: number, byte: number) => void;
  foreign_new_record: () => object;
  foreign_put: (record: Record<string, unknown>, key: string, value: unknown) => void;
  foreign_new_set: (members: unknown[]) => Set<unknown>;
  foreign_handle: (object: object) => object;
}
