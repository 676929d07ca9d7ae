// `std:text`. Every function takes tagged values, and gives raw ones.
import {
  bind,
  bindAll,
  each,
  fail,
  get,
  ifElse,
  integer,
  is,
  nothing,
  operate,
  sequence,
  set,
  string,
  sure,
  withMutable,
} from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import type { Span } from '../../../../ir/source.js';
import { ANY_FLOAT, ANY_NUMBER, ANY_STRING, ARRAY, MEASURE, raw } from '../values/kinds.js';
import type { StandardCall, StandardFunction, StandardFunctions } from './function.js';

export const MOST_DECIMALS = 100;

const textOf = (call: StandardCall): Expr => raw(call.span, call.inputOf('a string', ANY_STRING));

const trimmed = (span: Span, text: Expr): Expr => operate(span, 'trimEnd', operate(span, 'trimStart', text));

const unary = (name: SimpleName, doc: string): StandardFunction => ({
  doc,
  lower: (call) => operate(call.span, name, textOf(call)),
});

/** Emits the text if it passes a test against the parameter. */
function filter(
  parameter: string,
  doc: string,
  test: (span: Span, text: Expr, other: Expr) => Expr,
): StandardFunction {
  return {
    doc,
    required: [parameter],
    lower: (call) =>
      bind('text', textOf(call), (text) => ifElse(test(call.span, text(), call.text(parameter)), text())),
  };
}

function pad(doc: string, arrange: (padding: Expr, text: Expr) => Expr[]): StandardFunction {
  return {
    doc,
    required: ['width'],
    optional: ['with'],
    lower(call) {
      const { span } = call;
      const value = call.inputOf('a string or a number', ANY_STRING, ANY_NUMBER);
      const filling = call.option('with', 'a string', ANY_STRING, ANY_NUMBER) ?? string(' ');
      return bind('text', operate(span, 'text', raw(span, value)), (text) => {
        const missing = operate(
          span,
          'subtract',
          call.integer('width'),
          operate(span, 'characterCount', text()),
        );
        return operate(
          span,
          'text',
          ...arrange(operate(span, 'padding', operate(span, 'text', filling), missing), text()),
        );
      });
    },
  };
}

/** A literal is passed as it is, so that `check` can try it. */
function regexOf(call: StandardCall, name: 'searchRegex' | 'groupsRegex'): Expr {
  const pattern = call.parameter('pattern');
  const isLiteral = pattern.kind === 'constant' && pattern.constant.kind === 'string';
  return operate(call.span, name, isLiteral ? pattern : call.text('pattern'));
}

const search = (name: SimpleName, regex: 'searchRegex' | 'groupsRegex', doc: string): StandardFunction => ({
  doc,
  required: ['pattern'],
  lower: (call) => operate(call.span, name, regexOf(call, regex), textOf(call)),
});

const replacing = (isAll: boolean, doc: string): StandardFunction => ({
  doc,
  required: ['pattern', 'with'],
  lower: (call) =>
    operate(
      call.span,
      'replaceMatches',
      regexOf(call, 'groupsRegex'),
      textOf(call),
      call.text('with'),
      integer(Number(isAll)),
    ),
});

function fixed(call: StandardCall): Expr {
  const { span } = call;
  return bind('digits', call.integerFrom('digits', 0, MOST_DECIMALS), (digits) =>
    bind('number', raw(span, call.inputOf('a number', ANY_NUMBER)), (number) =>
      ifElse(
        is(number(), ANY_FLOAT),
        operate(span, 'fixedFloat', number(), digits()),
        operate(span, 'fixedNumber', number(), digits()),
      ),
    ),
  );
}

function number(call: StandardCall): Expr {
  const { span } = call;
  const fromText = (text: () => Expr): Expr =>
    bind('number', operate(span, 'spelledNumber', trimmed(span, text())), (found) =>
      ifElse(
        operate(span, 'isEmpty', found()),
        call.parameters.get('default')?.() ??
          fail(
            span,
            `{0} is not a number such as 12, -0.5 or 6e23. To allow for that, give ${call.name} the parameter default`,
            text(),
          ),
        sure(span, found()),
      ),
    );
  return bind('value', call.inputOf('a string', ANY_STRING, ANY_NUMBER), (value) =>
    ifElse(
      is(value(), ANY_STRING),
      bind('text', raw(span, value()), fromText),
      ifElse(is(value(), MEASURE), value(), raw(span, value())),
    ),
  );
}

function join(call: StandardCall): Expr {
  const { span } = call;
  return bindAll(
    'operand',
    [call.inputOf('an array', ARRAY), call.text('with', string(''))],
    ([array, separator]) =>
      withMutable('between', string(''), (between) =>
        operate(
          span,
          'text',
          each('element', operate(span, 'deconstruct', present(array, 'array')()), (element) =>
            sequence(get(between), set(between, present(separator, 'separator')()), element()),
          ),
        ),
      ),
  );
}

function indexOf(call: StandardCall): Expr {
  const { span } = call;
  return bind('text', textOf(call), (text) =>
    bind('offset', operate(span, 'offsetOfPart', text(), call.text('part')), (offset) => {
      const before = operate(
        span,
        'characterCount',
        operate(span, 'substring', text(), integer(0), offset()),
      );
      return ifElse(
        operate(span, 'less', offset(), integer(0)),
        nothing(),
        operate(span, 'offset', before, integer(1)),
      );
    }),
  );
}

export const TEXT_FUNCTIONS: StandardFunctions = {
  fixed: {
    doc: 'A number as text with `digits` decimals, and without its unit. It never has an exponent, or a minus before zero.',
    required: ['digits'],
    lower: fixed,
  },
  number: {
    doc: 'The number that a text spells, read as JSON is: an integer if it is whole. Any other text gives `default`, or else is an error.',
    optional: ['default'],
    lower: number,
  },
  split: {
    doc: 'An array of the texts around each `by`, which is taken literally. An empty `by` gives the characters.',
    required: ['by'],
    lower: (call) => operate(call.span, 'splitText', textOf(call), call.text('by')),
  },
  join: {
    doc: 'The elements of an array as one text, with `with` between them. Each is printed as in a string.',
    optional: ['with'],
    lower: join,
  },
  lower: unary('lowerCase', 'The text in lower case.'),
  upper: unary('upperCase', 'The text in upper case.'),
  trim: {
    doc: 'The text without white space at either end.',
    lower: (call) => trimmed(call.span, textOf(call)),
  },
  trimStart: unary('trimStart', 'The text without white space at its start.'),
  trimEnd: unary('trimEnd', 'The text without white space at its end.'),
  length: unary('characterCount', 'The number of characters, which are those that ... gives.'),
  slice: {
    doc: 'The characters from `from` through `to`. The first is 1 and the last is -1. Positions outside the text are no error.',
    optional: ['from', 'to'],
    lower: (call) =>
      operate(
        call.span,
        'sliceText',
        textOf(call),
        call.integer('from', integer(1)),
        call.integer('to', integer(-1)),
      ),
  },
  padStart: pad(
    'A text or number, with spaces or `with` before it to make it `width` characters long.',
    (padding, text) => [padding, text],
  ),
  padEnd: pad(
    'A text or number, with spaces or `with` after it to make it `width` characters long.',
    (padding, text) => [text, padding],
  ),
  repeat: {
    doc: 'The text `times` times over.',
    required: ['times'],
    lower: (call) => operate(call.span, 'repeatText', textOf(call), call.integerFrom('times', 0)),
  },
  startsWith: filter(
    'prefix',
    'The text if it starts with `prefix`, and otherwise nothing.',
    (span, text, prefix) => operate(span, 'startsWith', text, prefix, integer(0)),
  ),
  endsWith: filter(
    'suffix',
    'The text if it ends with `suffix`, and otherwise nothing.',
    (span, text, suffix) => operate(span, 'endsWith', text, suffix),
  ),
  contains: filter('part', 'The text if `part` is in it, and otherwise nothing.', (span, text, part) =>
    operate(span, 'lessOrEqual', integer(0), operate(span, 'offsetOfPart', text, part)),
  ),
  indexOf: {
    doc: 'The position, counted from 1, where `part` first starts in the text. Nothing if it is not there.',
    required: ['part'],
    lower: indexOf,
  },
  find: search(
    'firstMatch',
    'searchRegex',
    'The first match of the regex `pattern`. Nothing if there is none.',
  ),
  findAll: search('allMatches', 'searchRegex', 'Each match of the regex `pattern`.'),
  groups: search(
    'matchedGroups',
    'groupsRegex',
    'For each match of the regex `pattern`, an array of what its groups matched. A group that took no part is empty.',
  ),
  splitAt: search(
    'splitAtMatches',
    'searchRegex',
    'An array of the texts around each match of the regex `pattern`.',
  ),
  replace: replacing(
    true,
    "The text with each match of the regex `pattern` replaced by `with`. There, '$$1' stands for the first group and '$$0' for the match.",
  ),
  replaceFirst: replacing(false, 'As text/replace, but only for the first match.'),
};
