// Tailspin can only look a tuple up, add it or remove it by way of a relation of that one tuple, and the answer is a
// relation too. This leaves out those that are only made to be taken apart again.
import { Uses } from '../analysis/uses.js';
import { get, ifElse, integer, letIn, newVariable, not, operate, sequenceOf, withFacts } from '../build.js';
import { cloneExpr } from '../clone.js';
import { Count, mayYield } from '../count.js';
import type { Expr, ExprOf, Program, Variable } from '../nodes.js';
import type { SimpleName } from '../operations/index.js';
import { childrenOf, isOperation, replaceChildren, routinesOf, walkProgram } from '../traverse.js';
import { elementType, isOnly, membersOf } from '../type.js';

type Operation = ExprOf<'operation'>;

export function unwrapRelations(program: Program): void {
  const uses = new Uses(program);
  const takenApart = new Set<Variable>();
  const makers: Expr[] = [];
  walkProgram(program, (node) => {
    if (node.kind === 'operation' && isOnly(node.type, 'relation')) makers.push(node);
    if (node.kind !== 'let' || !isOnly(node.value.type, 'relation')) return;
    const { variable, body } = node;
    if (isTakenApartFirst(variable, body) && uses.of(variable).length === 1) takenApart.add(variable);
  });
  if (makers.length === 0) return;
  const unwrapper = new Unwrapper(takenApart);
  for (const { routine } of program.entries) routine.body = unwrapper.visit(routine.body);
}

class Unwrapper {
  /** What takes the place of each use of a variable. */
  private readonly meanings = new Map<Variable, Expr>();

  constructor(private readonly takenApart: ReadonlySet<Variable>) {}

  readonly visit = (expr: Expr): Expr => {
    const meaning = expr.kind === 'get' && this.meanings.get(expr.variable);
    if (meaning) return cloneExpr(meaning);
    if (expr.kind === 'let' && isOnly(expr.value.type, 'relation')) {
      const value = this.visit(expr.value);
      const bound = atResult(value, expr, (relation) => this.withoutBinding(expr, relation));
      return bound ?? { ...expr, value, body: this.visit(expr.body) };
    }
    if (expr.kind === 'scope')
      for (const routine of routinesOf(expr)) routine.body = this.visit(routine.body);
    replaceChildren(expr, this.visit);
    const simpler = expr.kind === 'operation' ? unwrapped(expr) : expr.kind === 'each' && unwrappedJoin(expr);
    return simpler ? withFacts(simpler, expr) : expr;
  };

  /** Moves the making of a relation to its uses, where it may turn out to be needless. */
  private withoutBinding({ variable, body }: ExprOf<'let'>, relation: Expr): Expr | undefined {
    const tuple = soleTuple(relation);
    if (tuple && isOperation(relation, 'relation')) {
      const held = { ...newVariable('tuple'), type: tuple.type };
      this.meanings.set(variable, { ...relation, operands: [arrayOf(relation, get(held))] });
      return letIn(held, tuple, this.visit(body));
    }
    if (!this.takenApart.has(variable) || !listedTuples(relation)) return undefined;
    this.meanings.set(variable, relation);
    return this.visit(body);
  }
}

/** Makes a replacement for `original` inside the definitions and checks that lead up to a value, if `use` has one. */
function atResult(expr: Expr, original: Expr, use: (result: Expr) => Expr | undefined): Expr | undefined {
  if (expr.kind === 'let') {
    const body = atResult(expr.body, original, use);
    return body && withFacts({ ...expr, body }, original);
  }
  const before = expr.kind === 'sequence' ? [...expr.items] : [];
  const last = before.pop();
  if (!last || before.some(({ count }) => mayYield(count))) return use(expr);
  const ending = atResult(last, original, use);
  return ending && withFacts(sequenceOf([...before, ending]), original);
}

/** Whether the first thing that `expr` does is to stream or count the relation. */
function isTakenApartFirst(relation: Variable, expr: Expr): boolean {
  if (expr.kind === 'loop') return false;
  const children = childrenOf(expr);
  const first = expr.kind === 'operation' ? children.find(({ kind }) => kind !== 'constant') : children[0];
  if (first?.kind !== 'get') return first !== undefined && isTakenApartFirst(relation, first);
  return first.variable === relation && (isOperation(expr, 'deconstruct') || isOperation(expr, 'tupleCount'));
}

const arrayOf = ({ span }: Operation, items: Expr): Expr => operate(span, 'array', integer(1), items);

function itemsOf(array: Expr | undefined): Expr | undefined {
  const [origin, items] = isOperation(array, 'array') ? array.operands : [];
  return origin?.kind === 'constant' ? items : undefined;
}

/** The tuple of a literal that has just one. */
function soleTuple(relation: Expr | undefined): Expr | undefined {
  const items = isOperation(relation, 'relation') ? itemsOf(relation.operands[0]) : undefined;
  return items?.count === Count.one ? items : undefined;
}

/** Such an operand may be repeated, moved or left out. */
const isNamed = (relation: Expr): boolean => (soleTuple(relation) ?? relation).kind === 'get';

/** The stream that a relation is made of, if that has no repeats. */
function listedTuples(relation: Expr): Expr | undefined {
  if (!isOperation(relation, 'subrelation') && !isOperation(relation, 'joinedRelation'))
    return soleTuple(relation);
  const [tuples, ...sources] = relation.operands;
  return sources.every(isNamed) ? itemsOf(tuples) : undefined;
}

function unwrapped(node: Operation): Expr | undefined {
  const { span, operation, operands } = node;
  const [first, second] = operands;
  if (first && second) return operands.every(isNamed) ? withOneTuple(node, first, second) : undefined;
  if (!first) return undefined;
  switch (operation.name) {
    case 'relationOfParts':
      return membersOf(elementType(first.type), 'relation').length === 0
        ? operate(span, { name: 'relation', heading: undefined }, first)
        : undefined;
    case 'deconstruct':
      return atResult(first, node, listedTuples);
    case 'tupleCount':
      return atResult(first, node, (relation) => countOf(node, listedTuples(relation)));
    default:
      return undefined;
  }
}

/** An operator with a single tuple on either side. */
function withOneTuple(node: Operation, left: Expr, right: Expr): Expr | undefined {
  const [one, other] = [soleTuple(left), soleTuple(right)];
  const on = (name: SimpleName, relation: Expr, tuple: Expr): Expr =>
    operate(node.span, name, relation, tuple);
  const part = (tuples: Expr): Expr =>
    operate(node.span, 'subrelation', arrayOf(node, tuples), cloneExpr(left));
  const kept = (tuple: Expr, ifFound: boolean): Expr => {
    const isFound = on('hasPartner', right, cloneExpr(tuple));
    return part(ifElse(ifFound ? isFound : not(isFound), tuple));
  };
  switch (node.operation.name) {
    case 'sameHeading':
      return other ? on('allowsTuple', left, other) : one && on('allowsTuple', right, one);
    case 'union':
      return other ? on('withTuple', left, other) : one && on('withFirstTuple', right, one);
    case 'matching':
      return one ? kept(one, true) : other && part(on('partners', left, other));
    case 'notMatching':
      return one ? kept(one, false) : other && on('withoutPartners', left, other);
    case 'minus':
      return one ? kept(one, false) : other && on('withoutTuple', left, other);
    default:
      return undefined;
  }
}

function countOf({ span }: Operation, tuples: Expr | undefined): Expr | undefined {
  if (isOperation(tuples, 'partners')) return operate(span, 'partnerCount', ...tuples.operands);
  if (tuples?.kind !== 'if' || tuples.then.kind !== 'get' || tuples.then.count !== Count.one)
    return undefined;
  const isFilter = tuples.otherwise.kind === 'sequence' && tuples.otherwise.items.length === 0;
  return isFilter ? ifElse(tuples.condition, integer(1), integer(0)) : undefined;
}

/** A join goes through the candidates on its left, and through the partners of each on its right. */
function unwrappedJoin(outer: ExprOf<'each'>): Expr | undefined {
  const { source, body: inner } = outer;
  const [candidates] = isOperation(source, 'deconstruct') ? source.operands : [];
  if (!isOperation(candidates, 'joinCandidates') || !candidates.operands.every(isNamed)) return undefined;
  const [left, right] = candidates.operands;
  const [one, other] = [soleTuple(left), soleTuple(right)];
  if (one) return letIn(outer.variable, one, inner);
  if (!left || !other || inner.kind !== 'each' || !isOperation(inner.source, 'partners')) return undefined;
  const partners = operate(candidates.span, 'partners', left, other);
  return { ...outer, source: partners, body: letIn(inner.variable, cloneExpr(other), inner.body) };
}
