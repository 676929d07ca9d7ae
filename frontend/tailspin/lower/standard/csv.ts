// `std:csv`.
import { bind, each, ifElse, integer, is, operate, sequence, string, sure } from '../../../../ir/build.js';
import { HOST_SYMBOLS } from '../../../../ir/interface.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Pattern } from '../../../../ir/pattern.js';
import type { Mention } from '../context.js';
import { arrayOf } from '../values/collections.js';
import { ANY_STRING, ARRAY, expectKind, raw, STRUCTURE } from '../values/kinds.js';
import { nullConstant } from '../values/outside.js';
import type { StandardCall, StandardFunctions } from './function.js';
import { READER_OPTIONS, readRecords } from './records.js';

const LARGEST_ROW = 16 << 20;
const FALSE: Pattern = { kind: 'symbol', set: HOST_SYMBOLS.set, value: 'false' };

function read(call: StandardCall): Expr {
  const { span } = call;
  const keys = call.lowering.declaredKeys('csv');
  const header = call.parameters.get('header');
  return readRecords(call, {
    limit: LARGEST_ROW,
    start: (reader, options) =>
      sequence(
        keys.declareTo(span, reader),
        operate(span, { name: 'startCsv', numberKeys: keys.ofNumbers }, reader(), options()),
      ),
    next(reader) {
      const row = operate(span, { name: 'nextRow', except: keys.all }, reader());
      return header ? ifElse(is(header(), FALSE), operate(span, 'nextCells', reader()), row) : row;
    },
  });
}

/** A column that the structure lacks is empty. */
function cellsOf(call: StandardCall, structure: Mention): Expr {
  const { span } = call;
  const columns = call.option('columns', 'an array of names', ARRAY);
  if (!columns) return operate(span, 'writtenValues', structure());
  const cells = each('column', operate(span, 'deconstruct', columns), (column) => {
    const key = operate(
      span,
      'internKey',
      raw(span, expectKind(span, column(), 'a string as the name of a column', ANY_STRING)),
    );
    return bind('cell', operate(span, 'computedField', structure(), key), (cell) =>
      ifElse(operate(span, 'isEmpty', cell()), nullConstant(), sure(span, cell())),
    );
  });
  return arrayOf(span, cells);
}

export const CSV: StandardFunctions = {
  read: {
    doc: 'A structure for each row in a source of text. A cell is text unless its column is declared with data. `header` is json#false for arrays of cells, or the names for a file that has none. `onBad` gets {line:, text:, problem:} for each bad row.',
    optional: ['separator', 'header', 'skip', 'decimal', 'quote', ...READER_OPTIONS],
    lower: read,
  },
  line: {
    doc: 'An array or a structure as one line of CSV, without a line end. `columns` names the keys to write. Text that a spreadsheet would run as a formula gets an apostrophe before it, unless `guard` is json#false.',
    optional: ['columns', 'separator', 'guard'],
    lower(call) {
      const guard = call.option('guard', 'json#true or json#false', {
        kind: 'symbol',
        set: HOST_SYMBOLS.set,
      });
      return bind('row', call.inputOf('an array or a structure', ARRAY, STRUCTURE), (row) =>
        operate(
          call.span,
          'csvLine',
          ifElse(is(row(), ARRAY), row(), cellsOf(call, row)),
          call.option('separator', 'a string', ANY_STRING) ?? string(','),
          guard ? ifElse(is(guard, FALSE), integer(0), integer(1)) : integer(1),
        ),
      );
    },
  },
  columns: {
    doc: "A structure's keys, as an array in the order that csv/line writes their values.",
    lower: (call) => operate(call.span, 'keyNames', call.inputOf('a structure', STRUCTURE)),
  },
};
