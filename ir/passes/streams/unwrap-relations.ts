// Tailspin can only look a tuple up, add it or remove it by way of a relation of that one tuple, and the answer is a
// relation too. This leaves out those that are only made to be taken apart again.
import { Uses } from '../../analysis/uses.js';
import {
  bindAll,
  each,
  get,
  ifElse,
  integer,
  letIn,
  newVariable,
  not,
  operate,
  sequenceOf,
  withFacts,
} from '../../build.js';
import { cloneExpr } from '../../clone.js';
import { Count, mayYield } from '../../count.js';
import { present } from '../../invariant.js';
import { integerConstant, type Expr, type ExprOf, type Program, type Variable } from '../../nodes.js';
import { operandType, type SimpleName } from '../../operations/index.js';
import {
  childrenOf,
  isOperation,
  replaceChildren,
  replaceYields,
  routinesOf,
  walkProgram,
  yieldsOf,
} from '../../traverse.js';
import { elementType, isOnly, membersOf } from '../../type.js';

type Operation = ExprOf<'operation'>;

/** To look a tuple up again is quicker than to keep the answer. */
const MOST_REPEATED_LOOKUPS = 3;
/** In nodes. */
const FARTHEST_READ = 200;

export function unwrapRelations(program: Program): void {
  const uses = new Uses(program);
  const takenApart = new Map<Variable, number>();
  const makers: Expr[] = [];
  walkProgram(program, (node) => {
    if (node.kind === 'operation' && isOnly(node.type, 'relation')) makers.push(node);
    if (node.kind !== 'let' || !isOnly(node.value.type, 'relation')) return;
    const count = uses.of(node.variable).length;
    if (promptReads(node.variable, node.body) === count) takenApart.set(node.variable, count);
  });
  if (makers.length === 0) return;
  const unwrapper = new Unwrapper(takenApart);
  for (const { routine } of program.entries) routine.body = unwrapper.visit(routine.body);
}

class Unwrapper {
  /** What takes the place of each use of a variable. */
  private readonly meanings = new Map<Variable, Expr>();

  /** `takenApart` has the relations that are only streamed and counted, at once, and how many times. */
  constructor(private readonly takenApart: ReadonlyMap<Variable, number>) {}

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
    const simpler = simplified(expr);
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
    const tuples = listedTuples(relation);
    const mostReads = tuples && isLookup(tuples) ? MOST_REPEATED_LOOKUPS : 1;
    if (!tuples || (this.takenApart.get(variable) ?? Infinity) > mostReads) return undefined;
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

const takesApart = (expr: Expr): expr is Operation =>
  isOperation(expr, 'deconstruct') || isOperation(expr, 'tupleCount');

function reads(expr: Expr, variable: Variable): expr is Operation {
  const [operand] = takesApart(expr) ? expr.operands : [];
  return operand?.kind === 'get' && operand.variable === variable;
}

/**
 * How many places stream or count the relation once, before anything can have changed the relations that it comes from.
 * Later, their stores would have to go back.
 */
function promptReads(relation: Variable, body: Expr): number {
  let [count, budget] = [0, FARTHEST_READ];
  const isQuiet = (expr: Expr): boolean => {
    if (budget-- <= 0 || expr.kind === 'loop') return false;
    if (reads(expr, relation)) count++;
    if (expr.kind === 'if')
      return isQuiet(expr.condition) && [expr.then, expr.otherwise].map(isQuiet).every(Boolean);
    if (expr.kind === 'each') {
      isQuiet(expr.source);
      return false;
    }
    return childrenOf(expr).every(isQuiet) && !['set', 'call', 'send', 'admit'].includes(expr.kind);
  };
  isQuiet(body);
  return count;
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

function simplified(expr: Expr): Expr | undefined {
  if (expr.kind === 'each') return unwrappedJoin(expr) ?? readAtSource(expr);
  if (expr.kind === 'let') return testedForAny(expr);
  return expr.kind === 'operation' ? unwrapped(expr) : undefined;
}

/** A stage that only streams or counts each relation moves to where those are made. */
function readAtSource({ variable, source, body }: ExprOf<'each'>): Expr | undefined {
  if (!reads(body, variable) || !yieldsOf(source).some(listedTuples)) return undefined;
  return replaceYields(source, (relations) => {
    const read = (relation: Expr): Operation => ({ ...body, operands: [relation] });
    return unwrapped(read(relations)) ?? each('relation', relations, (relation) => read(relation()));
  });
}

/** A count that is only told from zero need not go on after the first partner. */
function testedForAny(named: ExprOf<'let'>): Expr | undefined {
  const { variable, value, body } = named;
  if (body.kind !== 'operation') return undefined;
  const sides = body.operands.map((side) =>
    side.kind === 'get' && side.variable === variable ? 'count' : integerConstant(side),
  );
  if (!TESTS_FOR_ANY.includes(`${body.operation.name} ${sides.join(' ')}`)) return undefined;
  return atResult(value, named, (count) => {
    if (!isOperation(count, 'partnerCount')) return undefined;
    const found = operate(count.span, 'hasPartner', ...count.operands);
    return { ...named, value: withFacts(ifElse(found, integer(1), integer(0)), count) };
  });
}

const TESTS_FOR_ANY = [
  'equal count 0',
  'lessOrEqual count 0',
  'less count 1',
  'less 0 count',
  'lessOrEqual 1 count',
];

function unwrapped(node: Operation): Expr | undefined {
  const { span, operation, operands } = node;
  const [first, second] = operands;
  if (first && second) return operands.every(isNamed) ? withOneTuple(node, first, second) : undefined;
  if (!first) return undefined;
  switch (operation.name) {
    case 'relationOfParts':
      return membersOf(elementType(first.type), 'relation').length === 0
        ? operate(span, { name: 'relation', heading: undefined }, first)
        : extension(node, first);
    case 'distinct':
      return isOneRelation(itemsOf(first)) ? first : undefined;
    case 'deconstruct':
      return atResult(first, node, listedTuples);
    case 'tupleCount':
      return atResult(first, node, (relation) => countOf(node, listedTuples(relation)));
    default:
      return undefined;
  }
}

/** Whether the stream is the tuples of a relation, and so has no repeats. */
function isOneRelation(stream: Expr | undefined): boolean {
  if (stream?.kind === 'let') return isOneRelation(stream.body);
  return isOperation(stream, 'deconstruct') && isOnly(operandType(stream, 0), 'relation');
}

/** `{|$r..., x|}` and `{|x, $r...|}` */
function extension(literal: Operation, parts: Expr): Expr | undefined {
  const stream = itemsOf(parts);
  const items = stream?.kind === 'sequence' ? stream.items : [];
  const at = items.findIndex(({ type }) => isOnly(type, 'relation'));
  const isPair = items.length === 2 && items.every(({ count }) => count === Count.one);
  if (!isPair || at < 0 || !items.some(({ type }) => isOnly(type, 'structure'))) return undefined;
  return bindAll('part', items, (mentions) => {
    const both = (): Expr[] => mentions.map((mention) => mention());
    const on = (name: SimpleName): Expr =>
      operate(literal.span, name, ...(at === 0 ? both() : both().reverse()));
    const whole = operate(literal.span, 'deconstruct', present(both()[at], 'relation'));
    const tuples = arrayOf(literal, sequenceOf(both().with(at, whole)));
    const general = operate(literal.span, { name: 'relation', heading: undefined }, tuples);
    return ifElse(on('allowsTuple'), on(at === 0 ? 'withTuple' : 'withFirstTuple'), general);
  });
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

/** Whether the stream is a tuple's partners, or that tuple if it passes a test. */
function isLookup(tuples: Expr): boolean {
  if (tuples.kind !== 'if') return isOperation(tuples, 'partners');
  const { then, otherwise } = tuples;
  return (
    then.kind === 'get' &&
    then.count === Count.one &&
    otherwise.kind === 'sequence' &&
    otherwise.items.length === 0
  );
}

function countOf({ span }: Operation, tuples: Expr | undefined): Expr | undefined {
  if (!tuples || !isLookup(tuples)) return undefined;
  return tuples.kind === 'if'
    ? ifElse(tuples.condition, integer(1), integer(0))
    : operate(span, 'partnerCount', ...childrenOf(tuples));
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
