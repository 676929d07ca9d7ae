// From a check that must fail to what users are told: what was found, where it came from, and what to do.
import type { Check, Failure } from '../../../ir/analysis/certain-failures.js';
import type { KeyConflict } from '../../../ir/analysis/key-conflicts.js';
import type { Cause } from '../../../ir/annotations.js';
import { isArithmetic, UNIT_CLASHES, type ArithmeticOperator } from '../../../ir/arithmetic.js';
import { mayYield } from '../../../ir/count.js';
import { present } from '../../../ir/invariant.js';
import { isUnit, keyInMessage, labelName, PLAIN, spelled } from '../../../ir/label.js';
import { diverges, type Expr, type ExprOf, type Program } from '../../../ir/nodes.js';
import { textOf, wordIn, type Span } from '../../../ir/source.js';
import { childrenOf } from '../../../ir/traverse.js';
import { integerType, isOnlyNumbers, membersOf, numbersOf } from '../../../ir/type.js';
import type { Advice, DiagnosticCode, Note } from '../../diagnostic.js';
import { didYouMean } from '../../spelling.js';
import { definedAsItself } from '../lower/types/type-cycles.js';
import type { Name } from '../syntax.js';
import { fieldsOf, messagesOf } from './members.js';
import { tagOf, type Provenance } from './provenance.js';
import { inWords, mayBeFromOutside, withTypes } from './type-words.js';

export interface Fault extends Advice {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly span: Span;
  /** Lowering has given an error for it already. */
  readonly isReported?: true;
  /** The language has no other way to fail a run, so it may be meant. */
  readonly mayBeMeant?: true;
}

const UNKNOWN = {
  parameter: 'wrong-parameters',
  rule: 'unknown-rule',
  symbol: 'unknown-symbol',
  state: 'unknown-state',
} as const;

const ENDING_A_CYCLE = 'A type can name itself only for a part of the value, such as a field or an element';

/** For a cycle that no value is known to go round. */
export const possibleCycle = ({ text, span }: Name): Fault => ({
  code: 'cyclic-type',
  message: `The type ${keyInMessage(text)} is defined as itself, so testing some values against it never ends`,
  span,
  help: ENDING_A_CYCLE,
});

export class Explainer {
  constructor(
    private readonly program: Program,
    private readonly provenance: Provenance,
  ) {}

  failure({ check, calls }: Failure): Fault {
    switch (check.kind) {
      case 'single':
        return {
          code: 'value-count',
          message: mayYield(check.value.count) ? check.ifSeveral : check.ifNone,
          span: check.span,
        };
      case 'operation':
        return this.operation(check);
      case 'call': {
        const tested = check.operands.slice(0, 1);
        const key = present(check.routine.testsType, 'type');
        const message = withTypes(
          definedAsItself(key),
          tested.map(({ type }) => type),
        );
        return {
          code: 'cyclic-type',
          message,
          span: check.span,
          notes: this.provenance.notesOn(tested, check.span),
          help: ENDING_A_CYCLE,
        };
      }
      case 'expect':
      case 'fail': {
        const values = childrenOf(check);
        const message = withTypes(
          check.message,
          values.map(({ type }) => type),
        );
        const code = values.length > 0 ? 'wrong-type' : 'certain-failure';
        const fault: Fault = { code, message, span: check.span, notes: this.notesOn(check) };
        if (check.kind === 'fail' && check.blamesCaller) return this.breach(fault, values, calls);
        const explained = check.cause ? this.caused(check.cause, fault, values) : fault;
        const [value] = values;
        const tag = value && mayBeFromOutside(value.type) && tagOf(value);
        if (!tag || check.tagAdvice === undefined) return explained;
        return { ...explained, help: check.tagAdvice.replace('{0}', () => spelled(labelName(tag))) };
      }
    }
  }

  conflict({ typing, failing }: KeyConflict): Fault {
    const { key, span, value } = failing;
    const here = inWords(value.type);
    const there = inWords(typing.value.type);
    // One place can be given both types, by different callers.
    const notes: Note[] =
      typing.span === span
        ? this.provenance.notesOn([value, typing.value], span)
        : [
            { span: typing.span, message: `Here ${key} is given ${there}` },
            ...this.provenance.notesOn([value], span),
          ];
    return {
      code: 'key-conflict',
      message: `The key ${key} is given ${here} here, but ${there} elsewhere`,
      span,
      notes,
      help: `A key keeps the type of its first value. Use another key, or declare one type for both, as in: data ${spelled(key)} <…|…>`,
    };
  }

  private notesOn(check: Check): Note[] {
    return this.provenance.notesOn(childrenOf(check), check.span);
  }

  private caused(cause: Cause, fault: Fault, values: readonly Expr[]): Fault {
    const [value] = values;
    switch (cause.kind) {
      case 'reported':
        return { ...fault, isReported: true };
      case 'arithmetic':
        return value && (isOnlyNumbers(value.type) || (mayBeFromOutside(value.type) && tagOf(value)))
          ? { ...fault, ...untagging(fault.span), code: 'tagged-arithmetic' }
          : fault;
      case 'comparison':
        return { ...fault, code: 'incomparable', help: comparisonHelp(values) };
      case 'declaration':
        return {
          ...fault,
          notes: [{ span: cause.at, message: 'It is defined here' }, ...(fault.notes ?? [])],
        };
      case 'parameters':
        return {
          ...fault,
          code: 'wrong-parameters',
          notes: cause.of && [{ span: cause.of, message: 'It is defined here' }],
        };
      case 'message':
        return this.unknownMessage(cause, fault, present(value, 'receiver'));
      case 'unknown': {
        const span = withoutSigil(cause.at);
        const listed = cause.what === 'symbol' ? undefined : listing(`${cause.what}s`, cause.known);
        return {
          ...fault,
          code: UNKNOWN[cause.what],
          span,
          ...(didYouMean(textOf(span), cause.known) ?? listed),
        };
      }
      case 'contract':
        return { ...fault, code: 'broken-contract' };
    }
  }

  /** A call through a processor or a parameter passes generated code on the way, which has no mark. */
  private breach(fault: Fault, values: readonly Expr[], calls: Failure['calls']): Fault {
    const { span } =
      calls.find((call, i) => call.kind === 'send' || calls[i + 1]?.kind !== 'send' || call.marks) ?? fault;
    const notes = [{ span: fault.span, message: 'Required here' }, ...this.provenance.notesOn(values, span)];
    return { ...fault, code: 'broken-contract', span, notes };
  }

  private unknownMessage(
    { name, at }: Extract<Cause, { kind: 'message' }>,
    fault: Fault,
    receiver: Expr,
  ): Fault {
    const messages = messagesOf(receiver.type, this.program);
    const namesake = messages.find((message) => message.name === name);
    if (namesake) {
      const wanted =
        namesake.parameters.length > 0 ? `the parameters ${namesake.parameters.join(', ')}` : 'no parameters';
      return { code: 'wrong-parameters', message: `The message ${name} takes ${wanted}`, span: fault.span };
    }
    const names = messages.map((message) => message.name);
    const advice = didYouMean(name, names) ?? listing('messages', names);
    return { ...fault, code: 'unknown-message', span: wordIn(at, name), ...advice };
  }

  private operation(check: ExprOf<'operation'>): Fault {
    const { operation, operands, span } = check;
    const [first, second] = [present(operands[0], 'operand'), operands[1]];
    const notes = this.notesOn(check);
    if (operation.name === 'field') {
      const { key } = operation;
      const known = fieldsOf(first.type, this.program);
      const message = membersOf(first.type, 'structure').some(({ shape }) => !shape)
        ? `No structure in the program has a field called ${key}`
        : withTypes(`{0} has no field called ${key}`, [first.type]);
      return { code: 'unknown-field', message, span: wordIn(span, key), notes, ...didYouMean(key, known) };
    }
    if (!isArithmetic(operation.name)) return wrongIndex(span, first, present(second, 'index'), notes);
    if (!diverges(check))
      return { code: 'certain-failure', message: 'Division by zero', span, mayBeMeant: true };
    const message = withTypes(
      UNIT_CLASHES[operation.name],
      operands.map(({ type }) => type),
    );
    return { code: 'mixed-units', message, span, notes, help: unitHelp(operation.name, operands) };
  }
}

function wrongIndex(span: Span, indexed: Expr, index: Expr, notes: readonly Note[]): Fault {
  const label = membersOf(indexed.type, 'array')[0]?.origin.label ?? PLAIN;
  const help =
    label === PLAIN
      ? 'Drop the tag or unit with ::raw'
      : `Write the index like the array's first one, as in ${isUnit(label) ? `1${label}` : `${label}1`}`;
  const message = `The index must be ${inWords(integerType(label))}, but this is ${inWords(index.type)}`;
  return { code: 'wrong-index', message, span, notes, help };
}

function untagging(span: Span): Advice {
  const text = textOf(span);
  const replacement = /^[$§]/.test(text) && !text.includes('::') ? `${text}::raw` : undefined;
  return {
    help: `A tagged number is an identifier. For a quantity, give it a unit where it is made, as in 1"1". Or drop the tag with ${replacement ?? '::raw'}`,
    replacement,
  };
}

function unitHelp(operator: ArithmeticOperator, operands: readonly Expr[]): string | undefined {
  if (operator !== 'add' && operator !== 'subtract') return undefined;
  const labels = operands.map(({ type }) => numbersOf(type)[0]?.label);
  const unit = labels.find((label) => label !== PLAIN) ?? '';
  return labels.includes(PLAIN)
    ? `Give the raw number the same unit, as in 1${unit}`
    : `Convert one side and name the unit of the result, as in (…)${unit}`;
}

function comparisonHelp(values: readonly Expr[]): string | undefined {
  const [tag] = values.flatMap((value) => tagOf(value) ?? []);
  return (
    tag &&
    `Tag both sides alike, as in ${labelName(tag)}´1, or drop tags with ::raw. A unit, as in 1"1", keeps a number from being tagged`
  );
}

function listing(what: string, known: readonly string[]): Advice {
  return { help: known.length > 0 ? `The ${what} here are: ${[...new Set(known)].join(', ')}` : undefined };
}

const withoutSigil = (span: Span): Span => wordIn(span, textOf(span).replace(/^[$^]*@|#$/g, ''));
