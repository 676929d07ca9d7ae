// The loop that reads records from a source of text, and deals with the bad ones.
import {
  bind,
  ifElse,
  integer,
  loopOver,
  nothing,
  operate,
  repeat,
  sequence,
  sure,
} from '../../../../ir/build.js';
import { tagLabel } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import { dispatch } from '../calls/calls.js';
import type { Mention } from '../context.js';
import { structureOf } from '../values/collections.js';
import { ANY_INTEGER } from '../values/kinds.js';
import type { StandardCall } from './function.js';
import { openReader, takeFrom } from './text-sources.js';

/** The parameters that every reader has. */
export const READER_OPTIONS = ['onBad', 'encoding', 'limit'];

interface Format {
  /** The most bytes in a record, unless the call says otherwise. */
  readonly limit: number;
  readonly start: (reader: Mention, options: Mention) => Expr;
  readonly next: (reader: Mention) => Expr;
}

export function readRecords(call: StandardCall, { limit, start, next }: Format): Expr {
  const { span, parameters } = call;
  const forHost = [...parameters].flatMap(([name, value]) =>
    name === 'onBad' || name === 'limit' ? [] : [[name, value()] as const],
  );
  const most = call.option('limit', 'a number of bytes', ANY_INTEGER) ?? integer(limit);
  return bind('source', call.input(), (source) =>
    bind('options', operate(span, 'toForeign', structureOf(span, forHost)), (options) =>
      bind('reader', openReader(span, source, options(), most), (reader) => {
        const head = { name: 'records' };
        const again = (values: Expr): Expr => sequence(values, repeat(head, []));
        const step = bind('record', next(reader), (record) =>
          ifElse(
            operate(span, 'isEmpty', record()),
            ifElse(operate(span, 'hasProblem', reader()), again(forBadRecord(call, reader)), nothing()),
            again(sure(span, record())),
          ),
        );
        return sequence(
          parameters.has('onBad') ? operate(span, 'skipBadRecords', reader()) : nothing(),
          start(reader, options),
          loopOver(head, [], [], sequence(takeFrom(span, source), step)),
          operate(span, 'closeReader', reader()),
        );
      }),
    ),
  );
}

function forBadRecord({ span, parameters }: StandardCall, reader: Mention): Expr {
  const onBad = parameters.get('onBad');
  if (!onBad) return operate(span, 'refuseRecord', reader());
  const fields = (
    [
      ['line', 'badLine'],
      ['text', 'badText'],
      ['problem', 'badProblem'],
    ] as const
  ).map(
    ([key, part]) =>
      [key, operate(span, { name: 'relabel', label: tagLabel(key) }, operate(span, part, reader()))] as const,
  );
  return dispatch(span, onBad(), undefined, [() => structureOf(span, fields)], new Map());
}
