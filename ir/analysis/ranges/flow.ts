// One visit of a routine. It follows the code in order, and goes round each loop once: what later passes may bring
// is in the loop's summaries.
import { cached } from '../../cache.js';
import { Count, isAtMostOne, mayYield } from '../../count.js';
import { isEmpty } from '../../interval.js';
import { present } from '../../invariant.js';
import {
  diverges,
  type Expr,
  type ExprOf,
  type LoopHead,
  type Proof,
  type Routine,
  type Variable,
} from '../../nodes.js';
import { behaviourOf } from '../../operations/index.js';
import { forEachChild } from '../../traverse.js';
import { isOnly, membersOf } from '../../type.js';
import { Bindings, type Changes } from './bindings.js';
import { joinExtents, UNKNOWN } from './extent.js';
import { anyOfType, Operations } from './operations.js';
import {
  anyIn,
  either,
  estimateOf,
  exactly,
  extentOfValues,
  intervalOf,
  isAtMost,
  isSameTerm,
  NO_VALUES,
  Ordering,
  type Estimate,
  type Relation,
  type Value,
  type Values,
} from './ordering.js';
import type { Surroundings } from './surroundings.js';
import type { Summaries } from './summaries.js';

/** A loop that is being followed, with what its variables hold at the start of a pass. */
interface Pass {
  readonly loop: Expr;
  readonly starts: ReadonlyMap<Variable, Values>;
}

interface Branch {
  readonly values: Values;
  readonly estimate: Estimate;
  readonly changes: Changes;
  readonly estimates: ReadonlyMap<Variable, Estimate>;
}

const hasMeasure = ({ type, count }: Variable): boolean =>
  count === Count.one && (isOnly(type, 'integer') || isOnly(type, 'array'));

/** Whether what follows it is never reached. */
function leaves(expr: Expr): boolean {
  if (diverges(expr) || expr.kind === 'repeat') return true;
  if (expr.kind === 'let' || expr.kind === 'scope') return leaves(expr.body);
  if (expr.kind === 'if') return leaves(expr.then) && leaves(expr.otherwise);
  return expr.kind === 'sequence' && expr.items.slice(-1).some(leaves);
}

export class Flow {
  private readonly ordering = new Ordering();
  private readonly bindings = new Bindings();
  private readonly passes = new Map<LoopHead, Pass & { readonly variables: readonly Variable[] }>();
  /** Immutable variables of the routines around this one. */
  private readonly captured = new Map<Variable, Values>();
  private readonly operations: Operations;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly summaries: Summaries,
    proofs: Map<ExprOf<'operation'>, Proof>,
  ) {
    this.operations = new Operations(this.ordering, proofs);
  }

  follow(routine: Routine): void {
    this.summaries.add(this.summaries.of(routine), extentOfValues(this.visit(routine.body)));
  }

  private readonly visit = (expr: Expr): Values => {
    switch (expr.kind) {
      case 'constant':
        if (expr.constant.kind === 'integer') return { term: exactly(expr.constant.value) };
        if (expr.constant.kind !== 'boolean') return NO_VALUES;
        return { term: exactly(0n), implies: { [String(expr.constant.value)]: [] } };
      case 'get':
        return this.read(expr.variable);
      case 'set':
        this.bindings.change(expr.variable, this.held(expr.variable, this.visit(expr.value)));
        return NO_VALUES;
      case 'let':
        this.declare(expr.variable, this.visit(expr.value));
        return this.visit(expr.body);
      case 'scope':
        for (const variable of expr.variables) this.bindings.declare(variable, NO_VALUES);
        return this.visit(expr.body);
      case 'sequence':
        return this.sequence(expr);
      case 'each':
        return this.each(expr);
      case 'if':
        return this.choice(expr);
      case 'loop':
        return this.loop(expr);
      case 'repeat': {
        const pass = present(this.passes.get(expr.head), 'loop');
        const next = expr.operands.map(this.visit);
        this.endPass(pass, new Map(pass.variables.map((variable, i) => [variable, next[i]])));
        return NO_VALUES;
      }
      case 'call':
      case 'send':
        return this.call(expr);
      case 'operation':
        return this.operation(expr);
      case 'expect':
      case 'single':
      case 'admit':
        return this.visit(expr.value);
      case 'object':
      case 'is':
      case 'fail':
        forEachChild(expr, this.visit);
        return NO_VALUES;
    }
  };

  private read(variable: Variable): Values {
    const { summaries, bindings } = this;
    if (this.surroundings.isElusive(variable)) return anyOfType(variable.type);
    const known = bindings.of(variable);
    if (known) return known;
    const any = (): Values => this.one(variable, anyIn(summaries.read(summaries.of(variable)).extent));
    if (!variable.mutable) return cached(this.captured, variable, any);
    const values = any();
    bindings.change(variable, values);
    return values;
  }

  private one({ count }: Variable, values: Values): Values {
    return count === Count.one ? this.ordering.named(values) : estimateOf(values);
  }

  private held(variable: Variable, values: Values): Values {
    if (variable.mutable || this.surroundings.isCaptured(variable))
      this.summaries.add(this.summaries.of(variable), extentOfValues(values));
    return this.one(variable, values);
  }

  private declare(variable: Variable, values: Values): void {
    this.bindings.declare(variable, this.held(variable, values));
  }

  private sequence({ items, count }: ExprOf<'sequence'>): Values {
    let yielded = NO_VALUES;
    for (const item of items) {
      const values = this.visit(item);
      if (item.count === Count.one && count === Count.one && item === items.at(-1)) return values;
      if (mayYield(item.count)) yielded = either(yielded, estimateOf(values));
    }
    return yielded;
  }

  private choice({ condition, then, otherwise }: ExprOf<'if'>): Values {
    const test = impliedBy(this.visit(condition));
    // What the only way on has learnt stays known.
    const [leavesIfTrue, leavesIfFalse] = [leaves(then), leaves(otherwise)];
    if (leavesIfTrue !== leavesIfFalse) {
      const [exit, rest] = leavesIfTrue ? [then, otherwise] : [otherwise, then];
      const { estimate } = this.branch(leavesIfTrue ? test.true : test.false, exit);
      for (const relation of (leavesIfTrue ? test.false : test.true) ?? []) this.ordering.assume(relation);
      const values = this.visit(rest);
      return mayYield(exit.count) ? either(estimate, estimateOf(values)) : values;
    }
    const [first, second] = [this.branch(test.true, then), this.branch(test.false, otherwise)];
    this.rejoin(first, second);
    if (!isOnly(then.type, 'boolean') || !isOnly(otherwise.type, 'boolean'))
      return either(first.estimate, second.estimate);
    const implied = (outcome: 'true' | 'false'): readonly Relation[] | undefined => {
      const [byFirst, bySecond] = [impliedBy(first.values)[outcome], impliedBy(second.values)[outcome]];
      if (byFirst && bySecond) return [];
      const [before, after] = byFirst ? [test.true, byFirst] : [test.false, bySecond];
      return before && after && [...before, ...after];
    };
    return { term: exactly(0n), implies: { true: implied('true'), false: implied('false') } };
  }

  private branch(assumed: readonly Relation[] | undefined, code: Expr | (() => Values)): Branch {
    return this.ordering.tentatively(() => {
      for (const relation of assumed ?? []) this.ordering.assume(relation);
      let values: Values = NO_VALUES;
      const changes = this.bindings.tentatively(
        () => (values = typeof code === 'function' ? code() : this.visit(code)),
      );
      const estimates = new Map<Variable, Estimate>();
      for (const [variable, held] of changes) if (held) estimates.set(variable, estimateOf(held));
      return { values, estimate: estimateOf(values), changes, estimates };
    });
  }

  private rejoin(...branches: [Branch, Branch]): void {
    for (const variable of new Set(branches.flatMap(({ changes }) => [...changes.keys()]))) {
      const before = this.bindings.of(variable);
      const [a, b] = branches.map(({ changes }) => (changes.has(variable) ? changes.get(variable) : before));
      if (!before || !a || !b) {
        this.bindings.change(variable, undefined);
        continue;
      }
      const [first, second] = branches.map(({ estimates }) => estimates.get(variable));
      const joined = either(first ?? estimateOf(a), second ?? estimateOf(b));
      const isSame = 'term' in a && 'term' in b && isSameTerm(a.term, b.term);
      this.bindings.change(
        variable,
        isSame ? { term: a.term, parts: joined.extent.parts } : this.one(variable, joined),
      );
    }
  }

  private each(each: ExprOf<'each'>): Values {
    const { variable, source, body } = each;
    const run = (values: Values): Values => {
      this.declare(variable, values);
      return this.visit(body);
    };
    if (source.count === Count.one) return run(this.visit(source));
    const values = this.stream(source);
    if (isAtMostOne(source.count)) {
      const ran = this.branch([], () => run(values));
      this.rejoin(
        ran,
        this.branch([], () => NO_VALUES),
      );
      return ran.estimate;
    }
    return this.ordering.repeatedly(() => {
      const pass = this.startPass(each, body, new Map());
      return this.branch([], () => {
        const counter = this.ordering.named(values);
        // There is a value, so whatever bounds it is at least as large.
        if (hasMeasure(variable))
          for (const [quantity, offset] of values.ceilings)
            this.ordering.assumeAtMost(exactly(values.extent.interval.least), { quantity, offset });
        const yielded = run(counter);
        this.endPass(pass, new Map());
        return yielded;
      }).estimate;
    });
  }

  /** Its consumer may be fused with it, and so can count on nothing that it finds out after its first value. */
  private stream(source: Expr): Estimate {
    const { estimate, changes } = this.branch([], source);
    for (const [variable, after] of changes) {
      const before = this.bindings.of(variable);
      const isSame =
        before && after && 'term' in before && 'term' in after && isSameTerm(before.term, after.term);
      const isOnlyRead = !this.surroundings.writtenBy(source).includes(variable);
      this.bindings.change(variable, isSame || isOnlyRead ? after : undefined);
    }
    return estimate;
  }

  private loop(loop: ExprOf<'loop'>): Values {
    const { head, variables, operands, body } = loop;
    const first = new Map(
      operands.map((operand, i) => [present(variables[i], 'variable'), this.visit(operand)]),
    );
    return this.ordering.repeatedly(() => {
      this.passes.set(head, { ...this.startPass(loop, body, first), variables });
      return this.visit(body);
    });
  }

  /** `own` has the first values of the loop's own variables. */
  private startPass(loop: Expr, body: Expr, own: ReadonlyMap<Variable, Values>): Pass {
    const starts = new Map<Variable, Values>();
    for (const variable of [...own.keys(), ...this.surroundings.writtenBy(body)]) {
      const first = own.get(variable) ?? this.bindings.of(variable);
      if (!first) continue;
      const start = this.onAnyPass(loop, variable, this.one(variable, first));
      starts.set(variable, start);
      if (own.has(variable)) this.declare(variable, start);
      else this.bindings.change(variable, start);
    }
    return { loop, starts };
  }

  private onAnyPass(loop: Expr, variable: Variable, first: Values): Values {
    const { extent: later, rises, falls } = this.summaries.read(this.summaries.around(loop, variable));
    const extent = joinExtents(extentOfValues(first), later);
    if (!('term' in first) || !hasMeasure(variable) || isEmpty(intervalOf(first.term)))
      return this.one(variable, anyIn(extent));
    if (!rises && !falls) return { term: first.term, parts: extent.parts };
    const start = this.ordering.below([], extent);
    if (!rises) this.ordering.assumeAtMost(start.term, first.term);
    if (!falls) this.ordering.assumeAtMost(first.term, start.term);
    return start;
  }

  private endPass({ loop, starts }: Pass, own: ReadonlyMap<Variable, Values | undefined>): void {
    for (const [variable, start] of starts) {
      const end = this.one(variable, own.get(variable) ?? this.read(variable));
      const isOrdered = (low: Values, high: Values): boolean =>
        'term' in low && 'term' in high && hasMeasure(variable) && isAtMost(low.term, high.term);
      this.summaries.add(this.summaries.around(loop, variable), extentOfValues(end), {
        rises: !isOrdered(end, start),
        falls: !isOrdered(start, end),
      });
    }
  }

  private call(call: ExprOf<'call' | 'send'>): Values {
    const { summaries, surroundings } = this;
    if (call.kind === 'send') this.visit(call.receiver);
    const operands = call.operands.map((operand) => extentOfValues(this.visit(operand)));
    let result = estimateOf(
      call.kind === 'send' && mayBeForeign(call.receiver) ? anyOfType(call.type) : NO_VALUES,
    );
    for (const callee of surroundings.calleesOf(call)) {
      callee.parameters.forEach((parameter, i) =>
        summaries.add(summaries.of(parameter), operands[i] ?? UNKNOWN),
      );
      for (const variable of surroundings.writtenBy(callee)) this.bindings.change(variable, undefined);
      result = either(result, anyIn(summaries.read(summaries.of(callee)).extent));
    }
    return result;
  }

  private operation(node: ExprOf<'operation'>): Values {
    const operands = node.operands.map((operand) =>
      operand.count === Count.one ? this.visit(operand) : estimateOf(this.visit(operand)),
    );
    const [target] = node.operands;
    // The change shows through the variable that holds the container.
    if (behaviourOf(node.operation) === 'mutates' && target?.kind === 'get' && !target.variable.mutable)
      this.bindings.change(target.variable, anyOfType(target.type));
    return this.operations.apply(node, operands);
  }
}

function impliedBy(condition: Values): NonNullable<Value['implies']> {
  return ('term' in condition ? condition.implies : undefined) ?? { true: [], false: [] };
}

const mayBeForeign = ({ type }: Expr): boolean =>
  !isOnly(type, 'object') || membersOf(type, 'object').some((member) => !member.class);
