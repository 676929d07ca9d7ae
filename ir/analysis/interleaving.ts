// Whether a stage can take each value as it comes, without anyone being able to tell.
import { cached } from '../cache.js';
import { isAtMostOne, mayYield } from '../count.js';
import { PLAIN, tagLabel } from '../label.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import { traitsOf } from '../operations/index.js';
import { contains, isOperation, variableUsedBy, walkProgram } from '../traverse.js';
import { isOnly } from '../type.js';
import { isUniform, tagsIn, typesKey } from './autotypes.js';
import { calleesOf } from './call-graph.js';
import {
  bothEffects,
  conflicts,
  EffectAnalysis,
  NO_EFFECTS,
  type Effects,
  type Resource,
} from './effects.js';

type Each = ExprOf<'each'>;

export class Interleaving {
  readonly effects: EffectAnalysis;
  private readonly commuting: bigint;
  private readonly settled: bigint;

  /** With `foresees`, the program is not optimized yet, and is judged as it will be: inlined and fused. */
  constructor(
    private readonly program: Program,
    private readonly foresees = false,
  ) {
    this.effects = new EffectAnalysis(program);
    const admits = new Map<Variable, ExprOf<'admit'>[]>();
    walkProgram(program, (node) => node.kind === 'admit' && cached(admits, node.slot, () => []).push(node));
    const slotsWhere = (holds: (slot: Variable, admits: ExprOf<'admit'>[]) => boolean): bigint =>
      [...admits].reduce((set, [slot, all]) => (holds(slot, all) ? set | this.effects.bit(slot) : set), 0n);
    this.commuting = slotsWhere(isOrderFree);
    this.settled = foresees ? slotsWhere(({ type }) => isUniform(type)) : 0n;
  }

  /** Whether the stream goes on drawing on an input, which may be too long for a buffer. */
  isEndless(stream: Expr): boolean {
    return (this.afterFirstValue(stream).reads & this.effects.bit('records')) !== 0n;
  }

  /** What keeps the stage from being fused. */
  obstacles({ source, body }: Each): Resource[] {
    return this.between(this.afterFirstValue(source), body, this.isEndless(source));
  }

  /** The same for the effects of one earlier stage. */
  between(earlier: Effects, body: Expr, isEndless: boolean): Resource[] {
    const shared = conflicts(earlier, this.effects.of(body), isEndless ? this.commuting : 0n) & ~this.settled;
    return shared === 0n ? [] : this.effects.resourcesIn(shared);
  }

  /** What a stream may still do once it has handed over a value. A call has finished by then. */
  private afterFirstValue(expr: Expr): Effects {
    const { effects } = this;
    const later = (part: Expr): Effects => this.afterFirstValue(part);
    if (isAtMostOne(expr.count)) return NO_EFFECTS;
    switch (expr.kind) {
      case 'sequence': {
        const [first, ...rest] = expr.items.slice(expr.items.findIndex(({ count }) => mayYield(count)));
        return rest.map((item) => effects.of(item)).reduce(bothEffects, first ? later(first) : NO_EFFECTS);
      }
      case 'if':
        return bothEffects(later(expr.then), later(expr.otherwise));
      case 'each':
        if (isAtMostOne(expr.source.count)) return later(expr.body);
        return bothEffects(
          effects.of(expr.body),
          expr.schedule === 'fused' || this.foresees ? later(expr.source) : NO_EFFECTS,
        );
      case 'let': {
        // A stage that writes to an array while a part of it is walked would copy the whole. A buffer costs less.
        const inBody = later(expr.body);
        const isEndless = (inBody.reads & effects.bit('records')) !== 0n;
        return !this.foresees && !isEndless && isWalked(expr)
          ? bothEffects(inBody, { reads: effects.of(expr.value).reads, writes: 0n })
          : inBody;
      }
      case 'scope':
        return later(expr.body);
      case 'loop':
        return effects.of(expr.body);
      case 'operation':
        return traitsOf(expr.operation).isLazy ? effects.of(expr) : NO_EFFECTS;
      case 'call':
        return this.foresees
          ? calleesOf(expr, this.program).map(effects.ofRoutine).reduce(bothEffects)
          : NO_EFFECTS;
      default:
        return NO_EFFECTS;
    }
  }
}

/** Whether it names a container that stays where it is, and whose elements or positions its body yields one by one. */
function isWalked({ variable, value, body }: ExprOf<'let'>): boolean {
  const isPlace = (expr: Expr): boolean =>
    expr.kind === 'let'
      ? isPlace(expr.body)
      : expr.kind === 'get' || (expr.kind === 'operation' && traitsOf(expr.operation).selects === true);
  const isElement = (part: Expr): boolean =>
    (isOperation(part, 'element') || isOperation(part, 'position')) &&
    part.operands.some((operand) => variableUsedBy(operand) === variable);
  return isOnly(variable.type, 'array') && isPlace(value) && contains(body, isElement);
}

/**
 * Whether it makes no difference which value types the key: two that differ fail in either order. It does if a raw
 * value may take another key's tag, if that tag's declaration has a say, or if some values give no type.
 */
function isOrderFree(slot: Variable, admits: readonly ExprOf<'admit'>[]): boolean {
  return (
    slot.type.members.every(typesKey) &&
    admits.every(({ key, value, declared, isNeverFirst }) => {
      const otherTags = tagsIn(slot.type).filter((tag) => tag !== tagLabel(key));
      const mayBeRaw = value.type.members.some(
        (member) => 'label' in member && (member.label ?? PLAIN) === PLAIN,
      );
      return otherTags.every((tag) => (isNeverFirst || !mayBeRaw) && !(tag && declared?.tags.has(tag)));
    })
  );
}
