// The IR. Every expression yields a stream of values; most streams are known to hold exactly one.
import type { Cause, Mark } from './annotations.js';
import { Count } from './count.js';
import type { FieldTypes } from './field-types.js';
import type { Interval } from './interval.js';
import type { Label } from './label.js';
import type { DeclaredTypes, Operation } from './operations/index.js';
import type { Test } from './pattern.js';
import type { Span } from './source.js';
import type { TypeTest } from './type-test.js';
import type { Type } from './type.js';

/** What inference has proved about a stream. Until it has run, nothing is. */
export interface Facts {
  type: Type;
  count: Count;
}

/** A variable holds a stream, so "not set" needs no value of its own: it is the empty stream. */
export interface Variable extends Facts {
  readonly name: string;
  /** Bound by a `scope` and changed by `set`. All other variables are bound once. */
  readonly mutable: boolean;
  /** For a mutable variable: whether it may be read before it is first set. */
  startsEmpty: boolean;
  /** If source text can name it. A definition is set once each time its scope is entered. */
  readonly holds?: 'definition' | 'state' | 'input';
}

export interface Routine {
  readonly name: string;
  readonly span: Span;
  parameters: Variable[];
  body: Expr;
  result: Facts;
  /** Its calls are among those that a failure shows. Other routines count as part of their caller. */
  isShown?: true;
  /** For a check: it tests its first operand against the declared type of this name, and is meant to return. */
  readonly testsType?: string;
  /** How that test bears on others. Only `drop-proved-tests` asks, before anything is copied. */
  typeTest?: TypeTest;
  /** A piece of an entry, which like the entry runs once and has no long loop. */
  runsOnce?: true;
}

/** Processors, templates passed as values and lenses are all objects, closed over their class's scope. */
export interface Class {
  readonly id: number;
  readonly name: string;
  readonly methods: Map<string, Routine>;
  /** Nothing compares its objects, so those that hold nothing may all be one. */
  readonly lacksIdentity?: true;
}

export interface Program {
  /** The main routine, or one for each inline test. An entry runs at most once. */
  readonly entries: readonly { readonly routine: Routine; readonly testName?: string }[];
  readonly start: Span;
  readonly kind: 'statements' | 'tests' | 'library';
  /** From inference: what each field holds, and which classes have instances. */
  fields: FieldTypes;
  classes: ReadonlySet<Class>;
}

export type Constant = Readonly<
  | { kind: 'boolean'; value: boolean }
  | { kind: 'integer'; value: bigint; label: Label }
  | { kind: 'float'; value: number; label: Label }
  | { kind: 'string'; value: string; label: Label }
  | { kind: 'symbol'; set: string; value: string }
>;

/** Ties a `repeat` to its `loop`. */
export interface LoopHead {
  readonly name: string;
  /** The loop is known to end, so it can go if it has no effects. */
  readonly isFinite?: true;
}

/**
 * How `each` interleaves its source and body. The language finishes the source first (`buffered`); that
 * needs no buffer if it yields at most one value (`once`), and cannot be told from `fused` if their effects
 * are independent.
 */
export type Schedule = 'buffered' | 'once' | 'fused';

/** What the range analysis has found for an operation. It holds only where the operation stands. */
export interface Proof {
  readonly cannotFail: boolean;
  /** If they are all integers. */
  readonly operands?: readonly Interval[];
  /** Of a range's values, a position before its check, or the elements of an array that is made or changed. */
  readonly result?: Interval;
  /** Of a comparison that always has the same. */
  readonly outcome?: boolean;
}

interface Annotations {
  /** Only in a program that was lowered to be analysed. */
  marks?: readonly Mark[];
  /** Likewise, once a fault in it has been found: what it is taken to yield instead. */
  standIn?: Facts;
  /** Only on `fail` and `expect`. */
  cause?: Cause;
  /** Likewise. It follows the message if the first value is tagged, with the tag as `{0}`. */
  tagAdvice?: string;
}

type Node<Kind extends string, Fields> = { readonly kind: Kind } & Facts & Annotations & Fields;

export type Expr =
  | Node<'constant', { constant: Constant }>
  /** `readAt` is for the warning about copies, which is found after optimizing and so cannot use marks. */
  | Node<'get', { variable: Variable; readAt?: Span | undefined }>
  | Node<'set', { variable: Variable; value: Expr }>
  | Node<'let', { variable: Variable; value: Expr; body: Expr }>
  /** Declares mutable variables, routines and classes, all visible to each other and to the body. */
  | Node<'scope', { variables: Variable[]; routines: Routine[]; classes: Class[]; body: Expr }>
  /** The items' streams, one after another. */
  | Node<'sequence', { items: Expr[] }>
  | Node<'each', { variable: Variable; source: Expr; body: Expr; schedule: Schedule }>
  | Node<'if', { condition: Expr; then: Expr; otherwise: Expr }>
  | Node<'loop', { head: LoopHead; variables: Variable[]; operands: Expr[]; body: Expr }>
  /** Starts its loop's body again with new values. Only in tail position. */
  | Node<'repeat', { head: LoopHead; operands: Expr[] }>
  | Node<'call', { routine: Routine; operands: Expr[]; span: Span }>
  | Node<'object', { class: Class }>
  /** Calls a method, which the receiver must have. */
  | Node<'send', { receiver: Expr; method: string; operands: Expr[]; span: Span }>
  | Node<'operation', { operation: Operation; operands: Expr[]; span: Span; proof?: Proof }>
  | Node<'is', { value: Expr; test: Test }>
  /** The value if it passes the test. Otherwise fails, with the value as `{0}` of the message. */
  | Node<'expect', { value: Expr; test: Test; message: string; span: Span }>
  /** The stream's only value. Fails with one of the messages if there is none, or more, unless that `isSure` not to be. */
  | Node<'single', { value: Expr; ifNone: string; ifSeveral: string; span: Span; isSure?: true }>
  /**
   * Autotyping: tags and checks a value stored under `key`. The slot holds a sample of the key's type.
   * An implied one only stands for a key that the code may turn out to use.
   */
  | Node<
      'admit',
      {
        slot: Variable;
        key: string;
        value: Expr;
        declared: DeclaredTypes | undefined;
        span: Span;
        isImplied?: true;
        /** Another value has just been admitted under the key. */
        isNeverFirst?: true;
        /** Nothing looks at the slot afterwards. */
        isLast?: true;
      }
    >
  /**
   * With `blamesCaller`, it is reported at the call of the templates that it is in, with its own span as a note.
   * That call is found on the stack, unless `caller` gives it.
   */
  | Node<'fail', { message: string; operands: Expr[]; span: Span; blamesCaller?: true; caller?: Span }>;

export type ExprOf<K extends Expr['kind']> = Extract<Expr, { kind: K }>;

export const diverges = ({ count }: Facts): boolean => count === Count.never;

export function integerConstant(expr: Expr): bigint | undefined {
  return expr.kind === 'constant' && expr.constant.kind === 'integer' ? expr.constant.value : undefined;
}

export function stringConstant(expr: Expr): string | undefined {
  return expr.kind === 'constant' && expr.constant.kind === 'string' ? expr.constant.value : undefined;
}

export function numberConstant(expr: Expr): bigint | number | undefined {
  return expr.kind === 'constant' && expr.constant.kind === 'float'
    ? expr.constant.value
    : integerConstant(expr);
}
