// From an index to its position in an array.
import { INT32, INT64, isWithin } from '../../ir/interval.js';
import type { Generator } from '../generator.js';
import { type Value, wasmType, zeroOf } from '../representation.js';
import { extended, fatal, ifElse, not, op, rarely, sequence, wrapped } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import type { Node } from './operands.js';

const unsigned = (code: Code): Code => op('i64.extend_i32_u', code);

/** `length` is an `i32`, and `failure` is given the position. Each operand may be used more than once. */
export function positionOf(
  g: Generator,
  { proof }: Node,
  [index, first]: readonly [Code, Code],
  length: Code,
  failure: (position: Code) => Code,
): Code {
  // Engines fold 32-bit arithmetic into the address. For a bare array, that test is also the very one that they make.
  const narrow = op('i32.sub', wrapped(index), wrapped(first));
  if (proof?.cannotFail) return unsigned(narrow);
  const wide = op('i64.sub', index, first);
  const isNarrow = isWithin(proof?.result ?? INT64, INT32);
  const position = g.locals.fresh(isNarrow ? 'i32' : 'i64', 'position');
  const isInside = isNarrow
    ? op('i32.lt_u', position.get, length)
    : op('i64.lt_u', position.get, unsigned(length));
  return sequence(
    'i64',
    position.set(isNarrow ? narrow : wide),
    rarely(not(isInside), fatal(failure(isNarrow ? extended(position.get) : position.get))),
    isNarrow ? unsigned(position.get) : position.get,
  );
}

export function ifInside(position: Code, length: Code, { as, code }: Value): Code {
  return ifElse(wasmType(as), op('i64.lt_u', position, unsigned(length)), code, zeroOf(as));
}
