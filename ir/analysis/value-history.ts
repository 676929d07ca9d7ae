// Follows a value back to where it was made, to tell users where its type comes from.
import { cached } from '../cache.js';
import { mayYield } from '../count.js';
import type { Label } from '../label.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { traitsOf } from '../operations/index.js';
import type { Span } from '../source.js';
import { childrenOf } from '../traverse.js';
import type { Type } from '../type.js';
import { calleesOf } from './call-graph.js';

export type Tagging = ExprOf<'admit' | 'operation'>;

export class ValueHistory {
  /** What is put in each variable, and under each key. */
  private readonly stored = new Map<Variable | string, Expr[]>();
  private readonly taggings = new Map<Label | undefined, Tagging>();

  constructor(
    private readonly program: Program,
    visited: Iterable<Expr>,
  ) {
    for (const expr of visited) this.record(expr);
  }

  /** The earliest source text that has the value with its present type. */
  placeOf(value: Expr): Span | undefined {
    return this.trail(value)
      .flatMap(({ marks = [] }) => marks.filter(({ role }) => role === 'value').slice(0, 1))
      .at(-1)?.span;
  }

  /** Where the value gets its tag or, if the trail is lost, where some other value gets the same. */
  taggingOf(value: Expr, tag: Label): Tagging | undefined {
    const maker = this.trail(value).at(-1);
    return maker && givesTag(maker) ? maker : this.taggings.get(tag);
  }

  private trail(value: Expr): Expr[] {
    const trail = new Set([value]);
    for (const step of trail) {
      const earlier = this.sourcesOf(step).find(
        (source) => !trail.has(source) && mayYield(source.count) && source.type.name === value.type.name,
      );
      if (earlier) trail.add(earlier);
    }
    return [...trail];
  }

  private sourcesOf(expr: Expr): readonly Expr[] {
    switch (expr.kind) {
      case 'get':
        return this.stored.get(expr.variable) ?? [];
      case 'let':
      case 'each':
      case 'loop':
        return [expr.body];
      case 'call':
      case 'send':
        return calleesOf(expr, this.program).map(({ body }) => body);
      case 'operation':
        if (expr.operation.name === 'field') return this.stored.get(expr.operation.key) ?? [];
        return traitsOf(expr.operation).passesOn ? expr.operands : [];
      default:
        return childrenOf(expr);
    }
  }

  private record(expr: Expr): void {
    const store = (place: Variable | string | undefined, value: Expr | undefined): void => {
      if (place !== undefined && value) cached(this.stored, place, () => []).push(value);
    };
    if (expr.kind === 'set' || expr.kind === 'let') store(expr.variable, expr.value);
    if (expr.kind === 'each') store(expr.variable, expr.source);
    if (expr.kind === 'call' || expr.kind === 'send') {
      for (const { parameters } of calleesOf(expr, this.program))
        parameters.forEach((parameter, i) => store(parameter, expr.operands[i]));
    }
    if (expr.kind === 'operation' && expr.operation.name === 'structure')
      expr.operation.keys.forEach((key, i) => store(key, expr.operands[i]));
    if (givesTag(expr)) for (const label of labelsOf(expr.type)) cached(this.taggings, label, () => expr);
  }
}

const labelsOf = ({ members }: Type): (Label | undefined)[] =>
  members.flatMap((member) => ('label' in member ? [member.label] : []));

function givesTag(expr: Expr): expr is Tagging {
  const isCandidate =
    expr.kind === 'admit' || (expr.kind === 'operation' && expr.operation.name === 'relabel');
  return isCandidate && childrenOf(expr).some(({ type }) => labelsOf(type).includes(''));
}
