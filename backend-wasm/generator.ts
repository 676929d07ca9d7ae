// The core of code generation: it gets an expression's values to a destination in the cheapest way that their
// count allows. Control flow and operations have files of their own, which call back here for their parts.
import { get, newVariable } from '../ir/build.js';
import { Count, isAtMostOne, mayYield } from '../ir/count.js';
import {
  stringConstant,
  type Expr,
  type Facts,
  type LoopHead,
  type Routine,
  type Variable,
} from '../ir/nodes.js';
import type { Span } from '../ir/source.js';
import { replaceTails } from '../ir/traverse.js';
import type { Type } from '../ir/type.js';
import type { Site } from '../runtime/abi.js';
import { DEFAULT_ORIGIN, forEachElement } from './buffers.js';
import { gathered, gatheredFromCalls } from './gathering.js';
import { generateNode } from './control.js';
import { DISCARD, passive, resultIn, typeFor, type Consumer, type Destination } from './destination.js';
import { Locals } from './locals.js';
import { MethodCopies } from './method-copies.js';
import type { ModuleBuilder } from './module.js';
import { planChecks, type Check } from './operations/calculations.js';
import type { Forms } from './operations/floats.js';
import {
  BOXED,
  wasmType,
  zeroOf,
  type Holding,
  type Layout,
  type Representation,
  type Value,
} from './representation.js';
import type { Tables } from './tables.js';
import { support, supportGlobal } from './support/library.js';
import {
  fatal,
  i32,
  ifElse,
  isNull,
  not,
  NOTHING,
  nullOf,
  sequence,
  statements,
  UNREACHABLE,
  when,
  type Slot,
} from './wasm/build.js';
import type { Code, Name, Signature, ValueType } from './wasm/tree.js';

export class Generator {
  readonly locals: Locals;

  readonly layout: Layout;
  readonly tables: Tables;
  /** The loops being generated: where each starts, and where its next values wait. */
  readonly loops = new Map<LoopHead, { readonly start: Name; readonly next: readonly Variable[] }>();

  /** The expressions after which the routine has nothing left to do. */
  readonly tails = new Set<Expr>();

  readonly callees = new Set<Routine>();

  /** The `unit` of the value that each loop variable is bound to. */
  readonly units = new Map<Variable, Code | undefined>();

  readonly methodCopies: MethodCopies;

  readonly floatChecks = new Map<Expr, Check>();
  /** Those that have been generated, for the check that covers them. */
  readonly calculations = new Map<Expr, Forms>();

  constructor(
    readonly module: ModuleBuilder,
    readonly routine: Routine,
    signature: Signature,
  ) {
    this.prepare(routine.body, true);
    const isEntry = module.program.entries.some((entry) => entry.routine === routine);
    this.methodCopies = new MethodCopies(routine, module.level > 1 && !isEntry && !routine.runsOnce);
    this.locals = new Locals(module, routine, signature);
    this.layout = module.layout;
    this.tables = module.tables;
  }

  /** Looks over the routine's body, or code that is put into it, before that is generated. */
  prepare(body: Expr, isLast: boolean): void {
    if (isLast) replaceTails(body, (tail) => (this.tails.add(tail), tail));
    const isLocal = (variable: Variable): boolean => this.module.frames.homeOf(variable).kind === 'local';
    for (const [node, check] of planChecks(body, isLocal)) this.floatChecks.set(node, check);
  }

  emit(expr: Expr, destination: Destination): Code {
    if (!mayYield(expr.count)) {
      const ending = expr.count === Count.never ? UNREACHABLE : this.nothing(destination);
      return sequence(typeFor(destination), this.node(expr, DISCARD), ending);
    }
    if (destination.kind === 'result' || destination.isPassive || !isAtMostOne(expr.count))
      return this.node(expr, destination);
    // A consumer that does real work is generated once, and runs after the expression has finished.
    if (expr.count === Count.one) return destination.accept(this.value(expr));
    return this.ifPresent(expr, undefined, destination.accept, NOTHING);
  }

  private node(expr: Expr, destination: Destination): Code {
    const code = generateNode(this, expr, destination);
    return 'span' in expr ? this.module.at(expr.span, code) : code;
  }

  effects(expr: Expr): Code {
    return this.emit(expr, DISCARD);
  }

  value(expr: Expr): Value {
    const as = this.layout.of(expr.type);
    return { type: expr.type, as, code: this.emit(expr, resultIn(as)) };
  }

  /** An operand in the form that its user needs. A bare integer or string comes without its label. */
  operand(expr: Expr, as: Representation): Code {
    const text = as.kind === 'string' && as.isHosts ? stringConstant(expr) : undefined;
    return text === undefined ? this.layout.convert(this.value(expr), as) : this.tables.string(text);
  }

  boxed(value: Value): Code {
    return this.layout.convert(value, BOXED);
  }

  /** A value of the given type, from code that is known to produce it in some other representation. */
  typed(code: Code, as: Representation, type: Type): Value {
    return this.layout.normalized({ code, as, type });
  }

  /** Keeps the value in a local, so that its code can be used more than once. */
  keep(value: Value): [setUp: Code, kept: Value] {
    if (value.code.kind === 'integer' || value.code.kind === 'float') return [NOTHING, value];
    const slot = this.locals.freshFor(value.as);
    return [slot.set(value.code), { ...value, code: slot.get }];
  }

  /** Evaluates a stream now, for use later, as often as needed. */
  evaluated(expr: Expr): [setUp: Code, mention: Expr] {
    const variable = { ...newVariable('t', expr.count), type: expr.type };
    return [this.assign(variable, expr), get(variable)];
  }

  deliver(value: Value, destination: Destination): Code {
    return destination.kind === 'stream'
      ? destination.accept(value)
      : this.layout.convert(value, destination.as);
  }

  nothing(destination: Destination): Code {
    return destination.kind === 'stream' ? NOTHING : zeroOf(destination.as);
  }

  /** The stream as one Wasm value. */
  hold(expr: Expr, holding: Holding): Code {
    if (holding.kind === 'nothing') return this.effects(expr);
    if (holding.kind !== 'many') return this.emit(expr, resultIn(holding.as));
    if (!mayYield(expr.count))
      return sequence(wasmType(holding.as), this.effects(expr), supportGlobal('$EMPTY_STREAM'));
    // A buffer is never changed once it is full, so variables can share it.
    if (expr.kind === 'get' && this.layout.holding(expr.variable).kind === 'many')
      return this.slot(expr.variable).get;
    return gathered(this, DEFAULT_ORIGIN, expr.type, expr);
  }

  /** A fresh array of what `fill` yields. */
  collect(element: Type, fill: (buffer: Consumer) => Code): Code {
    return gatheredFromCalls(this, DEFAULT_ORIGIN, element, fill);
  }

  /** Delivers a stream that `code` leaves as one Wasm value. `facts` may know more than the holding does. */
  release(code: Code, holding: Holding, { type, count }: Facts, destination: Destination): Code {
    if (holding.kind === 'nothing') return sequence(typeFor(destination), code, this.nothing(destination));
    const held = { code, type, as: holding.as };
    if (holding.kind === 'many') return forEachElement(this, code, type, destination);
    if (holding.kind === 'one' || count === Count.one)
      return this.deliver(this.layout.normalized(held), destination);
    if (destination.kind === 'result') return this.layout.convert(held, destination.as);
    const [setUp, kept] = this.keep(held);
    return statements(setUp, when(not(isNull(kept.code)), destination.accept(this.layout.normalized(kept))));
  }

  /** Branches on whether a stream of at most one value has it, without boxing the value. */
  ifPresent(expr: Expr, type: ValueType | undefined, then: (value: Value) => Code, otherwise: Code): Code {
    const as = this.layout.of(expr.type);
    if (as.kind === 'reference' && (expr.kind === 'get' || expr.kind === 'call')) {
      const [setUp, kept] = this.keep({ code: this.emit(expr, resultIn(as)), type: expr.type, as });
      return sequence(type, setUp, ifElse(type, not(isNull(kept.code)), then(kept), otherwise));
    }
    const [slot, isPresent] = [this.locals.fresh(wasmType(as)), this.locals.fresh('i32', 'present')];
    const store = passive((value) =>
      statements(slot.set(this.layout.convert(value, as)), isPresent.set(i32(1))),
    );
    const branch = ifElse(type, isPresent.get, then({ code: slot.get, type: expr.type, as }), otherwise);
    return sequence(type, isPresent.set(i32(0)), this.emit(expr, store), branch);
  }

  /** A variable that holds nothing has a slot that only runs code. */
  slot(variable: Variable): Slot {
    const holding = this.layout.holding(variable);
    return holding.kind === 'nothing'
      ? { get: NOTHING, set: (code) => code }
      : this.locals.slotOf(variable, holding.as);
  }

  assign(variable: Variable, expr: Expr): Code {
    return this.slot(variable).set(this.hold(expr, this.layout.holding(variable)));
  }

  site(span: Span): Code {
    return this.tables.siteCode(span);
  }

  fail(
    span: Span,
    message: string,
    details: readonly Code[] = [],
    { blames, tagAdvice }: { blames?: Site; tagAdvice?: string } = {},
  ): Code {
    const [first, second = nullOf('any')] = details;
    const [site, text] = [this.tables.siteCode(span, { blames }), this.tables.string(message)];
    if (!first) return fatal(support('$fail', site, text));
    if (tagAdvice === undefined) return fatal(support('$fail_with', site, text, first, second));
    return fatal(support('$fail_about_tag', site, text, first, second, this.tables.string(tagAdvice)));
  }
}
