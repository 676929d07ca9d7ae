// `std:time`. A time is a measure in "ms", counted from the start of 1970 in UTC.
import { and, bind, fail, ifElse, integer, is, not, operate, string } from '../../../../ir/build.js';
import { SCALAR, unitLabel } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Mention } from '../context.js';
import { ANY_INTEGER, ANY_NUMBER, ANY_STRING, MEASURE, raw } from '../values/kinds.js';
import type { StandardCall, StandardFunctions } from './function.js';
import { inTailspin } from './in-tailspin.js';

const MILLISECONDS = unitLabel('ms');

/** The host's limit, some 270 000 years from 1970. */
const LATEST_TIME = (1e8 - 1) * 86_400_000;

const inMilliseconds = (span: Span, number: Expr): Expr =>
  operate(span, { name: 'relabel', label: MILLISECONDS }, number);

const zoneOf = (call: StandardCall): Expr => call.text('zone', string('UTC'));

/** `use` gets a raw integer. */
function parsed(call: StandardCall, text: Mention, use: (time: Expr) => Expr): Expr {
  const { span } = call;
  return bind('time', operate(span, 'parseTime', raw(span, text()), zoneOf(call)), (time) =>
    ifElse(
      operate(span, 'isFinite', time()),
      use(operate(span, 'roundDown', time())),
      call.parameters.get('default')?.() ??
        fail(
          span,
          "{0} is not a valid time in ISO 8601, such as '2024-02-29' or '2024-02-29T13:45:00+01:00'",
          raw(span, text()),
        ),
    ),
  );
}

function counted(call: StandardCall, number: Mention): Expr {
  const { span, name } = call;
  const plain = (): Expr => raw(span, number());
  const isInRange = and(
    operate(span, 'lessOrEqual', integer(-LATEST_TIME), plain()),
    operate(span, 'lessOrEqual', plain(), integer(LATEST_TIME)),
  );
  const whole = (): Expr => ifElse(is(number(), ANY_INTEGER), plain(), operate(span, 'roundDown', plain()));
  const isForeign = and(
    is(number(), MEASURE),
    not(is(number(), { kind: 'number', label: MILLISECONDS }, { kind: 'number', label: SCALAR })),
  );
  return ifElse(
    isForeign,
    fail(span, `Expected a time in "ms" for ${name}, but got {0}`, number()),
    ifElse(isInRange, whole(), fail(span, '{0} is too many milliseconds from 1970 to be a date', number())),
  );
}

/** The input as a raw integer. */
function timeOf(call: StandardCall): Expr {
  return bind('time', call.inputOf('a time in "ms"', ANY_NUMBER, ANY_STRING), (time) =>
    ifElse(
      is(time(), ANY_STRING),
      parsed(call, time, (read) => read),
      counted(call, time),
    ),
  );
}

/** `use` gets the time that the zone's clocks show, and their offset. */
function withClock(call: StandardCall, use: (clock: Mention, offset: Mention) => Expr): Expr {
  const { span } = call;
  return bind('time', timeOf(call), (time) =>
    bind(
      'offset',
      call.parameters.has('zone') ? operate(span, 'zoneOffset', time(), zoneOf(call)) : integer(0),
      (offset) => bind('clock', operate(span, 'offset', time(), offset()), (clock) => use(clock, offset)),
    ),
  );
}

export const TIME_FUNCTIONS: StandardFunctions = {
  parse: {
    doc: 'A date or time in ISO 8601, as "ms" from the start of 1970. One without an offset is in UTC, or in `zone`. Any other text gives `default`, or else is an error.',
    optional: ['zone', 'default'],
    lower: (call) =>
      bind('text', call.inputOf('a string', ANY_STRING), (text) =>
        parsed(call, text, (time) => inMilliseconds(call.span, time)),
      ),
  },
  print: {
    doc: "A time in ISO 8601, as in '2024-02-29T12:45:00.000Z'. With `zone`, it has that zone's clock and offset.",
    optional: ['zone'],
    lower: (call) => operate(call.span, 'printTime', timeOf(call), zoneOf(call)),
  },
  date: {
    doc: "The date of a time in UTC or in `zone`, as in '2024-02-29'.",
    optional: ['zone'],
    lower: (call) => withClock(call, (clock) => operate(call.span, 'dateText', clock())),
  },
  parts: {
    doc: 'A time in UTC or in `zone`, as {year:, month:, day:, weekday:, hour:, minute:, second:, millisecond:, date:, offset:}. Monday is weekday 1.',
    optional: ['zone'],
    lower: (call) =>
      withClock(call, (clock, offset) =>
        inTailspin(call, ['time', 'parts'], clock(), {
          date: operate(call.span, 'dateText', clock()),
          offset: inMilliseconds(call.span, offset()),
        }),
      ),
  },
};
