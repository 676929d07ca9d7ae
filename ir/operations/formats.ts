// Reading and writing JSON and CSV. A reader's step yields nothing both at the end and for a bad record.
import { Count } from '../count.js';
import { HOST_SYMBOLS } from '../interface.js';
import { PLAIN } from '../label.js';
import type { Routine } from '../nodes.js';
import {
  ANY,
  arrayType,
  BOOLEAN,
  INTEGER,
  join,
  joinAll,
  NEVER,
  numberType,
  OUTSIDE_STRUCTURE,
  STRING,
  typeOf,
  type Type,
} from '../type.js';
import type { DetailedRows, Rows, Traits } from './traits.js';

const READER = typeOf({ kind: 'opaque', of: 'reader' });

const JSON_WITHOUT_ARRAYS = joinAll([
  numberType(PLAIN),
  STRING,
  typeOf({ kind: 'symbol', set: HOST_SYMBOLS.set }),
  OUTSIDE_STRUCTURE,
]);
const jsonOf = (element: Type): Type => join(JSON_WITHOUT_ARRAYS, arrayType(element));

/** Types tell only so many levels of arrays. */
const JSON_VALUE = jsonOf(jsonOf(jsonOf(ANY)));

const STATEMENT: Traits = { type: NEVER, count: Count.none, does: 'fails' };

export const FORMATS = {
  openText: { type: READER, does: 'fails' },
  /** (stream, foreign options, the most bytes in a record) */
  openSource: { type: READER, does: 'fails' },
  closeReader: STATEMENT,
  /** For those that a failed call of a library has left open. */
  closeAllReaders: STATEMENT,
  /** Of a file without a header: an array of texts. */
  nextCells: { type: arrayType(STRING), count: Count.optional, does: 'fails', drawsOnInput: true },

  // A bad record
  /** Has the reader find the end of each, so that it can go on from there. */
  skipBadRecords: STATEMENT,
  hasProblem: { type: BOOLEAN },
  badLine: { type: INTEGER },
  badText: { type: STRING },
  badProblem: { type: STRING },
  refuseRecord: { type: NEVER, does: 'fails' },
  /** (what it should have been): says why the routine of `declareKeys` yields nothing. */
  refuseValue: STATEMENT,

  /** (value, indent) */
  printJson: { type: STRING, does: 'fails', onlyLooksAt: 'all' },
  /** (array of cells, separator, 1 to guard formulas) */
  csvLine: { type: STRING, does: 'fails', onlyLooksAt: 'all' },
  /** Of a structure, in the order that they are written in. */
  keyNames: { type: arrayType(STRING), onlyLooksAt: 'all' },
  /** Only to be printed: it says nothing of their types. */
  writtenValues: { type: arrayType(ANY) },
} satisfies Rows;

export interface FormatDetails {
  declareKeys: { keys: readonly string[]; routine: Routine };
  startCsv: { numberKeys: readonly string[] };
  jsonDocument: { except: ReadonlySet<string> };
  nextJson: { except: ReadonlySet<string> };
  nextJsonItem: { except: ReadonlySet<string> };
  nextRow: { except: ReadonlySet<string> };
}

/** Every key but the exceptions may have `held`, tagged with that key. */
function reading(record: Type, held: Type): Traits<{ except: ReadonlySet<string> }> {
  return {
    type({ fields }, { except }) {
      fields.tagByOwnKeys(except, held);
      return record;
    },
    fillsKeys: true,
    does: 'fails',
  };
}

const STEP = { count: Count.optional, drawsOnInput: true } as const;

export const DETAILED_FORMATS: DetailedRows<FormatDetails> = {
  /** The values of these keys go through the routine: (key number, value), which yields a keyed value or nothing. */
  declareKeys: { ...STATEMENT, callsWith: [INTEGER, JSON_VALUE] },
  /** (reader, foreign options) */
  startCsv: STATEMENT,
  /** All of the reader's text, as one value. Closes the reader. */
  jsonDocument: reading(JSON_VALUE, JSON_VALUE),
  nextJson: { ...reading(JSON_VALUE, JSON_VALUE), ...STEP },
  nextJsonItem: { ...reading(JSON_VALUE, JSON_VALUE), ...STEP },
  nextRow: { ...reading(OUTSIDE_STRUCTURE, STRING), ...STEP },
};
