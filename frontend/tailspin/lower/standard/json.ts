// `std:json`.
import { bind, integer, operate, sequence } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import { ANY_INTEGER, ANY_STRING, raw } from '../values/kinds.js';
import type { StandardCall, StandardFunctions } from './function.js';
import { READER_OPTIONS, readRecords } from './records.js';

const LARGEST_RECORD = 256 << 20;

function records(call: StandardCall, name: 'nextJson' | 'nextJsonItem'): Expr {
  const { span } = call;
  const keys = call.lowering.declaredKeys('json');
  return readRecords(call, {
    limit: LARGEST_RECORD,
    start: (reader) => keys.declareTo(span, reader),
    next: (reader) => operate(span, { name, except: keys.all }, reader()),
  });
}

export const JSON_FUNCTIONS: StandardFunctions = {
  parse: {
    doc: 'The value that a string of JSON spells.',
    lower(call) {
      const { span } = call;
      const keys = call.lowering.declaredKeys('json');
      return bind(
        'reader',
        operate(span, 'openText', raw(span, call.inputOf('a string', ANY_STRING))),
        (reader) =>
          sequence(
            keys.declareTo(span, reader),
            operate(span, { name: 'jsonDocument', except: keys.all }, reader()),
          ),
      );
    },
  },
  print: {
    doc: 'A value as JSON, on one line or indented by `indent` spaces. Units and tags are dropped, a symbol becomes its name, and a relation an array.',
    optional: ['indent'],
    lower: (call) =>
      operate(
        call.span,
        'printJson',
        call.input(),
        call.option('indent', 'a number of spaces', ANY_INTEGER) ?? integer(0),
      ),
  },
  read: {
    doc: 'Each top-level value in a source of text: one document, or JSON Lines. `onBad` gets {line:, text:, problem:} for each bad record.',
    optional: READER_OPTIONS,
    lower: (call) => records(call, 'nextJson'),
  },
  items: {
    doc: 'Each element of the top-level array in a source of text, without holding the array. `onBad` gets {line:, text:, problem:} for each bad element.',
    optional: READER_OPTIONS,
    lower: (call) => records(call, 'nextJsonItem'),
  },
};
