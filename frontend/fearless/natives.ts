// The methods of `base` that are instructions. Nat and Int are integers, Str is a string, and Bool is 0 or 1.
import { bind, bindAll, expect, ifElse, integer, is, not, operate, send, string } from '../../ir/build.js';
import type { Expr } from '../../ir/nodes.js';
import type { SimpleName } from '../../ir/operations/index.js';
import { anyOf } from '../../ir/pattern.js';
import type { Span } from '../../ir/source.js';
import { abstractMembers, keyOf, type Declaration, type Member } from './types.js';

/** The types whose values are no objects. None has a subtype outside `base`, so a call knows when it is on one. */
const PRIMITIVES = new Set(['base.Nat', 'base.Int', 'base.Str', 'base.Bool']);

export const isPrimitive = ({ name }: Declaration): boolean => PRIMITIVES.has(name);

export const nativeMethod = (member: Member): Native | undefined => lookUp(METHODS, member);

/** A method that gives a Bool, as a condition. */
export const nativeTest = (member: Member): Native | undefined => lookUp(TESTS, member);

function lookUp(table: Table, { declarer, name, parameters }: Member): Native | undefined {
  return table[declarer.name]?.[keyOf(name, parameters.length)];
}

/** The methods that keep a literal of this type from being made. */
export function unimplementedIn(declaration: Declaration): Member[] {
  const abstract = abstractMembers(declaration);
  return isPrimitive(declaration)
    ? abstract
    : abstract.filter((member) => !nativeMethod(member) && !nativeTest(member));
}

/** The literals that are integers rather than objects. */
export const NATIVE_OBJECTS = new Map([
  ['base.True', 1],
  ['base.False', 0],
  ['base.Assert', 0],
  ['base.Abort', 0],
]);

export interface Operands {
  readonly span: Span;
  /** The receiver is 0. Each has been evaluated. */
  readonly any: (index: number) => Expr;
  readonly number: (index: number) => Expr;
  readonly text: (index: number) => Expr;
  readonly holds: (index: number) => Expr;
  readonly makeVoid: () => Expr;
}

type Native = (operands: Operands) => Expr;

/** Generic code is shared by all its uses, so inference may know less of a value than the checker has proved. */
const narrowed = (span: Span, value: Expr, kind: 'integer' | 'string'): Expr =>
  expect(span, value, anyOf({ kind, label: '' }), 'unreachable');

export const asBool = (condition: Expr): Expr => ifElse(condition, integer(1), integer(0));
export const isTrue = (span: Span, bool: Expr): Expr =>
  operate(span, 'equal', narrowed(span, bool, 'integer'), integer(1));

export function withOperands(
  span: Span,
  values: readonly Expr[],
  makeVoid: () => Expr,
  native: Native,
): Expr {
  return bindAll('operand', values, (mentions) => {
    const any = (index: number): Expr => mentions[index]?.() ?? integer(0);
    return native({
      span,
      any,
      number: (index) => narrowed(span, any(index), 'integer'),
      text: (index) => narrowed(span, any(index), 'string'),
      holds: (index) => isTrue(span, any(index)),
      makeVoid,
    });
  });
}

const binary =
  (name: SimpleName): Native =>
  ({ span, number }) =>
    operate(span, name, number(0), number(1));
const boolText = (condition: Expr): Expr => ifElse(condition, string('True'), string('False'));

/** `.str` on any `Stringable`. The numbers are not among those, so an integer is a Bool. */
export function stringOf(span: Span, value: Expr): Expr {
  return bind('stringable', value, (it) =>
    ifElse(
      is(it(), { kind: 'string' }),
      it(),
      ifElse(is(it(), { kind: 'integer' }), boolText(isTrue(span, it())), send(span, it(), keyOf('.str', 0))),
    ),
  );
}

function assertEqual(
  operand: 'number' | 'text',
  print: (span: Span, value: Expr) => Expr,
): Record<string, Native> {
  const check = (operands: Operands, ...heading: Expr[]): Expr => {
    const { span, [operand]: value, makeVoid } = operands;
    const message = operate(
      span,
      'text',
      ...heading,
      string('Expected: '),
      print(span, value(0)),
      string('\nActual: '),
      print(span, value(1)),
    );
    return ifElse(operate(span, 'equal', value(0), value(1)), makeVoid(), operate(span, 'abort', message));
  };
  return {
    '.assertEq/1': (operands) => check(operands),
    '.assertEq/2': (operands) => check(operands, operands.text(2), string('\n')),
  };
}

function numberMethods(
  divide: SimpleName,
  remainder: SimpleName,
  shiftRight: SimpleName,
  print: SimpleName,
): Record<string, Native> {
  return {
    '+/1': binary('offset'),
    '-/1': binary('wrappingSubtract'),
    '*/1': binary('wrappingMultiply'),
    '//1': binary(divide),
    '%/1': binary(remainder),
    '.bitwiseAnd/1': binary('bitAnd'),
    '.bitwiseOr/1': binary('bitOr'),
    '.xor/1': binary('bitXor'),
    '.shiftLeft/1': binary('shiftLeft'),
    '.shiftRight/1': binary(shiftRight),
    '.nat/0': ({ number }) => number(0),
    '.int/0': ({ number }) => number(0),
    '.str/0': ({ span, number }) => operate(span, print, number(0)),
    ...assertEqual('number', (span, value) => operate(span, print, value)),
  };
}

function equalities(operand: 'number' | 'text'): Record<string, Native> {
  const equal: Native = ({ span, [operand]: value }) => operate(span, 'equal', value(0), value(1));
  return { '==/1': equal, '!=/1': (operands) => not(equal(operands)) };
}

function comparisons(less: SimpleName): Record<string, Native> {
  const ordered =
    (low: number, high: number): Native =>
    ({ span, number }) =>
      operate(span, less, number(low), number(high));
  return {
    ...equalities('number'),
    '</1': ordered(0, 1),
    '>/1': ordered(1, 0),
    '<=/1': (operands) => not(ordered(1, 0)(operands)),
    '>=/1': (operands) => not(ordered(0, 1)(operands)),
  };
}

function assertion(span: Span, holds: Expr, next: Expr, message = string('Assertion failed :(')): Expr {
  return ifElse(holds, next, operate(span, 'abort', message));
}

const resultOf = (span: Span, thunk: Expr): Expr => send(span, thunk, keyOf('#', 0));

/** A block that has returned accepts any claim, without computing it. */
const blockAccepts = ({ span, any }: Operands): Expr =>
  isTrue(span, send(span, any(0), keyOf('._accepts', 1), any(1)));

/** By the type that declares the method, and then by `keyOf`. */
type Table = Readonly<Record<string, Readonly<Record<string, Native>> | undefined>>;

const TESTS: Table = {
  'base.Nat': comparisons('unsignedLess'),
  'base.Int': comparisons('less'),
  'base.Str': equalities('text'),
  'base.Bool': { '.not/0': ({ holds }) => not(holds(0)) },
};

const METHODS: Table = {
  'base.Nat': numberMethods('unsignedDivide', 'unsignedRemainder', 'unsignedShiftRight', 'unsignedText'),
  'base.Int': numberMethods('divide', 'remainder', 'shiftRight', 'text'),
  'base.Str': {
    '+/1': ({ span, text, any }) => operate(span, 'text', text(0), stringOf(span, any(1))),
    '.size/0': ({ span, text }) => operate(span, 'textLength', text(0)),
    '._unitAt/1': ({ span, text, number }) =>
      operate(span, 'codeUnit', operate(span, 'codeUnits', text(0)), number(1)),
    '.str/0': ({ text }) => text(0),
    ...assertEqual('text', (_, value) => value),
  },
  'base.Bool': {
    '&&/1': binary('bitAnd'),
    '.and/1': binary('bitAnd'),
    '||/1': binary('bitOr'),
    '.or/1': binary('bitOr'),
    '.str/0': ({ holds }) => boolText(holds(0)),
    '?/1': ({ span, holds, any }) =>
      ifElse(holds(0), send(span, any(1), keyOf('.then', 0)), send(span, any(1), keyOf('.else', 0))),
  },
  // These are instructions so that a failure is reported at the call, and not inside `base`.
  'base.Assert': {
    '!/1': ({ span, holds, makeVoid }) => assertion(span, holds(1), makeVoid()),
    '!/2': ({ span, holds, any }) => assertion(span, holds(1), resultOf(span, any(2))),
    '!/3': ({ span, holds, any, text }) => assertion(span, holds(1), resultOf(span, any(3)), text(2)),
  },
  'base.Block': {
    '.assert/1': (operands) => assertion(operands.span, blockAccepts(operands), operands.any(0)),
    '.assert/2': (operands) =>
      assertion(operands.span, blockAccepts(operands), operands.any(0), operands.text(2)),
  },
  'base.Abort': { '!/0': ({ span }) => operate(span, 'abort', string('The program was aborted')) },
};
