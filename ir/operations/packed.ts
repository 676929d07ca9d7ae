// The constants of a large literal, which are kept as data rather than as code.
import { Count } from '../count.js';
import type { Span } from '../source.js';
import { FLOAT, INTEGER, NEVER, STRING } from '../type.js';
import type { DetailedRows } from './traits.js';

export interface PackedDetails {
  packedInteger: { values: readonly bigint[] };
  packedFloat: { values: readonly number[] };
  packedString: { values: readonly string[] };
  pointAt: { among: readonly Span[] };
}

/** Each takes a position in its list, from 0. */
export const DETAILED_PACKED: DetailedRows<PackedDetails> = {
  packedInteger: { type: INTEGER },
  packedFloat: { type: FLOAT },
  packedString: { type: STRING },
  /** From now on, a span that is one `among` these stands for the one at the position. */
  pointAt: { type: NEVER, count: Count.none, does: 'fails' },
};
