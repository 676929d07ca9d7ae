// A line about each name and message that no file defines.

const described = (lines: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(lines));

export const BUILT_IN_NAMES = described({
  ARGS: 'The array of command-line arguments.',
  IN: 'Standard input, with the messages lines, readline and text. It is also a source of text for json/read and csv/read.',
  OUT: 'Standard output, with the message write.',
  ERR: 'Standard error, with the message write.',
  SYS: 'The system, with the messages exit, nanoCount, property and randomInt.',
  Count: 'Collects the number of values, with the unit "1".',
  Sum: 'Collects the sum of what the lens "of" selects from each value.',
  Min: 'Finds the value that is least under the lens "by", and gives its part "select".',
  Max: 'Finds the value that is greatest under the lens "by", and gives its part "select".',
  List: 'Collects an array of what the lens "of" selects from each value.',
  Group: 'Collects a relation of what the lens "of" selects from each value.',
  union: 'The tuples of either relation.',
  minus: 'The tuples of the left relation that the right one lacks.',
  join: 'Combines the tuples that agree on their common keys.',
  matching: 'The tuples of the left relation that would join with the right one.',
  notMatching: 'The tuples of the left relation that would not join with the right one.',
  divide: 'The tuples of "over" that the left relation pairs with every tuple of the right one.',
  and: 'The bits that are set in both.',
  or: 'The bits that are set in either.',
  xor: 'The bits that are set in just one.',
});

/** In a matcher. A program's own key of the same name comes first. */
export const BUILT_IN_TYPES = described({
  INT: 'Matches an integer, but not a float.',
  FLOAT: 'Matches a float, but not an integer.',
});

/** In a composer. */
export const BUILT_IN_RULES = described({
  INT: 'Reads an integer.',
  NUM: 'Reads a number, with any sign, fraction and exponent.',
  WS: 'Reads white space.',
  HEX: 'Reads hexadecimal digits, as bytes.',
});

export const COLLECT =
  'Yields a structure for each group of a stream, as in ..=collect {orders: Count} by {country:}.';

export const BUILT_IN_MESSAGES = described({
  raw: 'The value without its tag or unit.',
  hashCode: 'A number that is the same for equal values.',
  length: 'The number of elements or bytes.',
  first: 'The first index.',
  last: 'The last index.',
  key: 'The key, as a string.',
  value: 'The value under the key.',
  count: 'The number of tuples.',
  asCodePoints: 'The code points, as an array.',
  asUtf8Bytes: 'The string, encoded as UTF-8.',
  asUtf8String: 'The bytes, decoded as UTF-8.',
  asBytes: "The number in two's complement.",
  asInteger: "The bytes, read as a number in two's complement.",
  inverse: 'The bytes with every bit flipped.',
  shift: 'Moves the bits "left" places to the left, and takes new ones from "fill".',
  write: 'Writes the value as text, with no line end.',
  lines: 'Streams the lines that are left.',
  readline: 'Reads the next line.',
  text: 'Reads all that is left, as one string.',
  exit: 'Ends the program, with the given code from 0 to 255.',
  nanoCount: 'A clock in nanoseconds, for measuring how long something takes.',
  property: 'The system property with the given name.',
  randomInt: 'A random number from 0 up to, but not including, the given one.',
});
