// Finds the states that are tables: arrays of numbers, or of rows of numbers, that are made by a literal and then only
// read and written element by element. Nothing else ever holds one, and none changes its length.
import { lazy } from '../cache.js';
import { Count } from '../count.js';
import { integerConstant, type Expr, type ExprOf, type Program, type Variable } from '../nodes.js';
import { operandType } from '../operations/index.js';
import { childrenOf, contains, isLoop, isOperation, walkProgram, yieldsOf } from '../traverse.js';
import { isOnly, soleLabel, soleMember, type MemberOf, type Type } from '../type.js';
import { EffectAnalysis } from './effects.js';
import { Uses } from './uses.js';

type Operation = ExprOf<'operation'>;

export interface FixedArray {
  readonly state: Variable;
  /** Outermost first. */
  readonly levels: readonly MemberOf<'array'>[];
  /** The expressions and variables that are the array or one of its rows, each with its level. */
  readonly views: Map<Expr | Variable, number>;
  /** Of the array and of its rows. */
  readonly literals: Map<Operation, number>;
  /** Each has a `putElement` for each level. */
  readonly writes: Map<ExprOf<'set'>, Operation[]>;
  /** The views that are needed as ordinary values. That is seldom enough for a copy to cost no more than the literal. */
  readonly escapes: Set<Expr>;
}

const MOST_LEVELS = 2;

export function findFixedArrays(program: Program): FixedArray[] {
  const uses = new Uses(program);
  const effects = lazy(() => new EffectAnalysis(program));
  const found: FixedArray[] = [];
  walkProgram(program, (node) => {
    for (const state of node.kind === 'scope' ? node.variables : []) {
      const levels = state.count === Count.one ? levelsOf(state.type) : undefined;
      const search = levels && new Search(state, levels, uses, effects);
      if (search?.succeeds()) found.push(search);
    }
  });
  return found;
}

function levelsOf(type: Type, most = MOST_LEVELS): MemberOf<'array'>[] | undefined {
  const member = soleMember(type);
  if (member?.kind === 'integer' || member?.kind === 'float')
    return member.label === undefined || most === MOST_LEVELS ? undefined : [];
  if (member?.kind !== 'array' || most === 0) return undefined;
  const inner = levelsOf(member.element, most - 1);
  return inner && member.origin.first !== undefined && member.origin.label !== undefined
    ? [member, ...inner]
    : undefined;
}

/** As `[0, 2..$n -> 1]` is: some constants, and one for each integer of a range. */
export function fillOf({
  operands: [, items],
}: Operation): { before: Expr[]; source: Expr; value: Expr } | undefined {
  const before = items?.kind === 'sequence' ? items.items.slice(0, -1) : [];
  const last = items?.kind === 'sequence' ? items.items.at(-1) : items;
  if (last?.kind !== 'each' || ![...before, last.body].every(({ kind }) => kind === 'constant'))
    return undefined;
  const range = resultOf(last.source);
  const step = isOperation(range, 'range') ? range.operands[2] : undefined;
  const yieldsNoOther = yieldsOf(last.source).length === 1;
  return yieldsNoOther && step && integerConstant(step) === 1n
    ? { before, source: last.source, value: last.body }
    : undefined;
}

/** What an expression ends with, always. */
export function resultOf(expr: Expr): Expr {
  const last = expr.kind === 'let' ? expr.body : expr.kind === 'sequence' ? expr.items.at(-1) : undefined;
  return last ? resultOf(last) : expr;
}

/** It changes at most who owns its operand. */
export const onlyTransfers = (expr: Expr): expr is Operation =>
  isOperation(expr, 'own') || isOperation(expr, 'adopt') || isOperation(expr, 'snapshot');

/** Whether a loop may start again after the child has run, by way of its parent's other parts. */
function leadsToRepeat(parent: Expr, child: Expr): boolean {
  if (parent.kind === 'repeat') return true;
  if (parent.kind === 'if' && parent.condition !== child) return false;
  const children = childrenOf(parent);
  return children
    .slice(children.indexOf(child) + 1)
    .some((later) => contains(later, ({ kind }) => kind === 'repeat'));
}

class Search implements FixedArray {
  readonly views = new Map<Expr | Variable, number>();
  readonly literals = new Map<Operation, number>();
  readonly writes = new Map<ExprOf<'set'>, Operation[]>();
  readonly escapes = new Set<Expr>();
  private readonly puts = new Set<Expr>();

  constructor(
    readonly state: Variable,
    readonly levels: readonly MemberOf<'array'>[],
    private readonly uses: Uses,
    private readonly effects: () => EffectAnalysis,
  ) {}

  succeeds(): boolean {
    const { state, uses, views } = this;
    const isRepeated = (node: Expr): boolean => uses.isRepeated(node, state);
    const sets = uses.of(state).filter((use) => use.kind === 'set');
    if (!sets.every((write) => this.isWrite(write) || this.isMade(write.value, 0))) return false;
    if (![...this.writes.keys()].some(isRepeated)) return false;
    // Any other literal is made twice.
    const isCheap = ([literal, level]: [Operation, number]): boolean =>
      level > 0 || this.levels.length > 1 || fillOf(literal) !== undefined || !isRepeated(literal);
    if (![...this.literals].every(isCheap)) return false;
    views.set(state, 0);
    for (const use of uses.of(state)) if (use.kind !== 'set') this.follow(use, 0);
    const putsIntoViews = [...this.writes.values()].every((puts) =>
      puts.every(({ operands: [array] }, level) => array && views.get(array) === level),
    );
    return putsIntoViews && ![...this.escapes].some((view) => this.mayRecur(view));
  }

  /** As `isRepeated`, but the way out of a loop is taken just once. */
  private mayRecur(use: Expr): boolean {
    const parent = this.uses.parentOf(use);
    if (parent === this.uses.binderOf(this.state)) return false;
    if (!parent || (parent.kind === 'each' && parent.body === use && isLoop(parent))) return true;
    return this.mayRecur(parent) || (parent.kind !== 'loop' && leadsToRepeat(parent, use));
  }

  /** Whether the value comes straight from a literal that computes each element. */
  private isMade(value: Expr, level: number): boolean {
    if (value.count !== Count.one || value.type.name !== this.typeNameAt(level)) return false;
    const source = this.sourceOf(value, level);
    if (source) return this.views.set(value, level) && this.isMade(source, level);
    const [origin, items] = isOperation(value, 'array') ? value.operands : [];
    if (value.kind !== 'operation' || origin?.kind !== 'constant' || !items) return false;
    const isRow = (part: Expr): boolean => this.isMade(part, level + 1);
    const isComputed = (part: Expr): boolean => part.count === Count.one || isOperation(part, 'range');
    this.literals.set(value, level);
    return yieldsOf(items).every(level + 1 < this.levels.length ? isRow : isComputed);
  }

  /** The expression whose value this one only hands on. */
  private sourceOf(value: Expr, level: number): Expr | undefined {
    if (onlyTransfers(value)) return value.operands[0];
    if (value.kind === 'let') return value.body;
    if (value.kind !== 'get' || this.uses.of(value.variable).length > 1) return undefined;
    const binder = this.uses.binderOf(value.variable);
    if (
      !binder ||
      !('kind' in binder) ||
      binder.kind !== 'let' ||
      this.uses.isRepeated(value, value.variable)
    )
      return undefined;
    this.views.set(value.variable, level);
    return binder.value;
  }

  private typeNameAt(level: number): string | undefined {
    return (level === 0 ? this.state.type : this.levels[level - 1]?.element)?.name;
  }

  /** Whether it changes one number, and puts each row back where it came from. */
  private isWrite(write: ExprOf<'set'>): boolean {
    const puts: Operation[] = [];
    let change: Expr | undefined = write.value;
    while (puts.length < this.levels.length) {
      if (change?.kind !== 'let') return false;
      const [origin] = onlyTransfers(change.value) ? change.value.operands : [change.value];
      const put = resultOf(change);
      if (!isOperation(put, 'putElement') || !origin || !this.isPlace(origin, puts.at(-1))) return false;
      if (put.operands[0]?.kind !== 'get' || put.operands[0].variable !== change.variable) return false;
      puts.push(put);
      change = put.operands[2];
    }
    for (const put of puts) this.puts.add(put);
    this.writes.set(write, puts);
    return true;
  }

  private isPlace(expr: Expr, around: Operation | undefined): boolean {
    if (!around) return expr.kind === 'get' && expr.variable === this.state;
    const isSame = (operand: Expr, index: number): boolean => {
      const other = around.operands[index];
      if (operand.kind === 'constant')
        return other !== undefined && integerConstant(operand) === integerConstant(other);
      return (
        operand.kind === 'get' &&
        !operand.variable.mutable &&
        other?.kind === 'get' &&
        operand.variable === other.variable
      );
    };
    return isOperation(expr, 'element') && expr.operands.every(isSame);
  }

  private follow(view: Expr, level: number): void {
    this.views.set(view, level);
    const user = this.uses.parentOf(view);
    const isUndisturbed = (code: Expr): boolean => !this.effects().writes(code, this.state);
    if (user?.kind === 'let' && user.value === view) {
      if (this.uses.isCaptured(user.variable) || !isUndisturbed(user.body))
        return void this.escapes.add(view);
      this.views.set(user.variable, level);
      for (const use of this.uses.of(user.variable)) this.follow(use, level);
    } else if (
      user &&
      (isOperation(user, 'own') ||
        (user.count === Count.one && user !== resultOf(user) && resultOf(user) === resultOf(view)))
    ) {
      this.follow(user, level);
    } else if (
      user?.kind !== 'operation' ||
      user.operands[0] !== view ||
      !isUndisturbed(user) ||
      !this.isAccess(user, level)
    ) {
      this.escapes.add(view);
    } else if (isOperation(user, 'element') && level + 1 < this.levels.length) {
      this.follow(user, level + 1);
    }
  }

  private isAccess(user: Operation, level: number): boolean {
    switch (user.operation.name) {
      case 'length':
      case 'lastIndex':
      case 'element':
        return true;
      case 'position': {
        const index = operandType(user, 1);
        return isOnly(index, 'integer') && soleLabel(index) === this.levels[level]?.origin.label;
      }
      case 'deconstruct':
        return level + 1 === this.levels.length;
      default:
        return this.puts.has(user);
    }
  }
}
